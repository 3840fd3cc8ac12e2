import type { ReactElement } from 'react';
import { cn } from './cn.ts';

/** A ring in three colours, as in app/icon.svg. */
export function Logo({ className }: { className?: string }): ReactElement {
  return (
    <svg
      aria-hidden="true"
      viewBox="0 0 32 32"
      fill="none"
      strokeWidth={7}
      className={cn('size-6 shrink-0', className)}
    >
      <path d="M17 4.04A12 12 0 0 1 17 27.96" stroke="#0d857e" />
      <path d="M15 27.96A12 12 0 0 1 4.04 15" stroke="#e8a020" />
      <path d="M4.38 13A12 12 0 0 1 15 4.04" stroke="#d1403f" />
    </svg>
  );
}
