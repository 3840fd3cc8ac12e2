import type { ReactElement } from 'react';

export function ProgressBar({ label, share }: { label: string; share: number }): ReactElement {
  // Whole, or the bar of a live run would be for ever in motion.
  const percent = Math.floor(100 * Math.min(1, share));
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="h-1.5 w-full overflow-clip rounded-full bg-border"
    >
      <div
        className="h-full bg-accent transition-[width] duration-300 ease-linear"
        style={{ width: `${percent}%` }}
      />
    </div>
  );
}
