import { ChevronRight, Orbit } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { AccountMenu } from '../../shell/account-menu.tsx';
import { usePlant } from '../../shell/plant.tsx';
import { PlantMenu } from '../../shell/plant-menu.tsx';
import { useViewer } from '../../shell/viewer.tsx';
import { Link } from '../../ui/link.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { EmptyState } from '../../ui/states.tsx';

const linesQuery = graphql(`
  query StationChoice($plantId: ID!) {
    plant(id: $plantId) {
      lines {
        id
        name
      }
    }
  }
`);

/** What an operator gets in place of every page but a station. With nothing to choose, it opens the station. */
export function StationChoice(): ReactNode {
  const t = useTranslations('station.choice');
  const router = useRouter();
  const { id: plantId, path } = usePlant();
  const { plants } = useViewer();
  const query = useData(linesQuery, { plantId });
  const lines = query.data?.plant?.lines ?? [];
  const only = lines.length === 1 && plants.length === 1 ? path(`lines/${lines[0].id}/station`) : undefined;

  useEffect(() => {
    if (only) router.replace(only);
  }, [only, router]);

  if (only) return null;
  return (
    <main className="mx-auto flex max-w-xl flex-col gap-4 p-4">
      <div className="flex items-center justify-between gap-4">
        <PlantMenu />
        <AccountMenu />
      </div>
      <PageHeader title={t('title')} />
      <Loaded query={query}>
        {(): ReactElement =>
          lines.length === 0 ? (
            <EmptyState icon={Orbit} title={t('none')} description={t('noneHint')} />
          ) : (
            <ul className="flex flex-col gap-3">
              {lines.map(({ id, name }) => (
                <li key={id}>
                  <Link
                    href={path(`lines/${id}/station`)}
                    className="flex min-h-16 items-center justify-between gap-3 rounded-lg border bg-surface px-5 py-3 font-semibold text-2xl shadow-card hover:bg-sunken"
                  >
                    <span className="wrap-anywhere">{name}</span>
                    <ChevronRight className="shrink-0 text-muted" />
                  </Link>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </main>
  );
}
