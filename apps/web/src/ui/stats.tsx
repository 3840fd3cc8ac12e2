import type { ReactElement, ReactNode } from 'react';
import { cn } from './cn.ts';

/** A row of headline figures. */
export function Stats({ className, children }: { className?: string; children: ReactNode }): ReactElement {
  return <dl className={cn('flex flex-wrap gap-x-10 gap-y-3', className)}>{children}</dl>;
}

export function Stat({
  label,
  value,
  note,
}: {
  label: string;
  value: ReactNode;
  note?: ReactNode;
}): ReactElement {
  return (
    <div>
      <dt className="text-muted text-xs">{label}</dt>
      <dd className="font-semibold text-xl tabular-nums tracking-tight">{value}</dd>
      {note && <dd className="text-muted text-xs">{note}</dd>}
    </div>
  );
}
