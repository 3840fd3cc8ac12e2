import { usePathname } from 'next/navigation';
import { Tabs as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { cn } from './cn.ts';
import { Link } from './link.tsx';

const LIST = 'flex gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--color-border)] print:hidden';
const TAB = cn(
  'inline-flex h-9 shrink-0 items-center gap-1.5 border-transparent border-b-2 font-medium text-muted pointer-coarse:h-11',
  'hover:text-ink focus-visible:-outline-offset-2 data-[state=active]:border-accent data-[state=active]:text-ink',
);

interface TabsProps<Value extends string> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  tabs: readonly { value: Value; label: ReactNode }[];
  /** The content of the chosen tab. */
  children: ReactNode;
}

export function Tabs<Value extends string>({
  label,
  value,
  onChange,
  tabs,
  children,
}: TabsProps<Value>): ReactElement {
  return (
    <Radix.Root
      value={value}
      onValueChange={(next) => onChange(next as Value)}
      className="flex min-w-0 flex-col gap-4"
    >
      <Radix.List aria-label={label} className={LIST}>
        {tabs.map((tab) => (
          <Radix.Trigger key={tab.value} value={tab.value} className={TAB}>
            {tab.label}
          </Radix.Trigger>
        ))}
      </Radix.List>
      <Radix.Content value={value} className="flex flex-col gap-4">
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}

interface LinkTabsProps {
  label: string;
  tabs: readonly { href: string; label: ReactNode }[];
}

/** Tabs that are pages of their own. */
export function LinkTabs({ label, tabs }: LinkTabsProps): ReactElement {
  const pathname = usePathname();
  return (
    <nav aria-label={label} className={LIST}>
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          className={TAB}
          {...(tab.href === pathname && { 'aria-current': 'page', 'data-state': 'active' })}
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
