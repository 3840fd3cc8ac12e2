import type { ReactElement } from 'react';
import { cn } from './cn.ts';

/** A patch of paint. Its outline keeps white visible on a light page and black on a dark one. */
export function Swatch({ swatch, className }: { swatch: string; className?: string }): ReactElement {
  return (
    <span
      aria-hidden
      className={cn(
        'inset-ring inset-ring-swatch-outline inline-block size-3.5 shrink-0 rounded-[3px]',
        className,
      )}
      style={{ backgroundColor: swatch }}
    />
  );
}

/** A colour as it is always shown: two whites differ by name, not to the eye. */
export function SwatchLabel({
  swatch,
  name,
  className,
}: {
  swatch: string;
  name: string;
  className?: string;
}): ReactElement {
  return (
    <span className={cn('inline-flex min-w-0 max-w-full items-center gap-2 align-top', className)}>
      <Swatch swatch={swatch} />
      <span className="truncate">{name}</span>
    </span>
  );
}
