import {
  ChartSpline,
  ClipboardList,
  House,
  ListChecks,
  type LucideIcon,
  Orbit,
  Play,
  Settings,
  SwatchBook,
} from 'lucide-react';
import { useSelectedLayoutSegment } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { cn } from '../ui/cn.ts';
import { Link } from '../ui/link.tsx';
import { AccountMenu } from './account-menu.tsx';
import { usePlant } from './plant.tsx';
import { PlantMenu } from './plant-menu.tsx';

const SECTIONS = {
  home: { icon: House, page: undefined, segments: [null] },
  orders: { icon: ClipboardList, page: 'orders', segments: ['orders'] },
  runs: { icon: Play, page: 'runs', segments: ['runs', 'compare'] },
  studies: { icon: ChartSpline, page: 'studies', segments: ['studies'] },
  ruleSets: { icon: ListChecks, page: 'rule-sets', segments: ['rule-sets'] },
  catalogue: { icon: SwatchBook, page: 'catalogue', segments: ['catalogue'] },
  lines: { icon: Orbit, page: 'lines', segments: ['lines'] },
  admin: { icon: Settings, page: 'admin/members', segments: ['admin'] },
} satisfies Record<string, { icon: LucideIcon; page?: string; segments: (string | null)[] }>;

type Section = keyof typeof SECTIONS;

/** A column on a desk, a narrow rail on a tablet and a bar along the top of a phone. */
export function Sidebar(): ReactElement {
  const t = useTranslations('shell');
  const groups: Section[][] = [
    ['home', 'orders', 'runs', 'studies'],
    ['ruleSets', 'catalogue', 'lines'],
  ];
  if (usePlant().isAdmin) groups.push(['admin']);
  return (
    <aside className="flex shrink-0 gap-2 bg-surface p-2 max-md:items-center max-md:border-b md:sticky md:top-0 md:h-dvh md:w-20 md:flex-col md:border-r md:px-1.5 xl:w-54 xl:p-2.5 print:hidden">
      <PlantMenu />
      <nav aria-label={t('navigation')} className="flex min-w-0 flex-1 gap-2 overflow-auto md:flex-col">
        {groups.map((group) => (
          <ul key={group[0]} className="flex gap-0.5 md:flex-col md:border-t md:pt-2">
            {group.map((section) => (
              <SectionLink key={section} section={section} />
            ))}
          </ul>
        ))}
      </nav>
      <AccountMenu />
    </aside>
  );
}

function SectionLink({ section }: { section: Section }): ReactElement {
  const t = useTranslations('shell.sections');
  const { icon: Icon, page, segments } = SECTIONS[section];
  const current = useSelectedLayoutSegment();
  const isCurrent = segments.some((segment) => segment === current);
  return (
    <li>
      <Link
        href={usePlant().path(page)}
        aria-current={isCurrent ? 'page' : undefined}
        className={cn(
          'flex items-center whitespace-nowrap rounded-md font-medium focus-visible:-outline-offset-2',
          'max-xl:flex-col max-xl:gap-1 max-xl:py-2 max-xl:text-[11px]/3.5 max-md:px-2 xl:h-control xl:gap-2.5 xl:px-2.5',
          isCurrent ? 'bg-accent-soft text-accent' : 'text-muted hover:bg-sunken hover:text-ink',
        )}
      >
        <Icon className="size-5 xl:size-4" strokeWidth={1.75} />
        {t(section)}
      </Link>
    </li>
  );
}
