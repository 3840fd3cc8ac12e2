import type { ReactElement } from 'react';

export function ProgressBar({ label, share }: { label: string; share: number }): ReactElement {
  const percent = 100 * Math.min(1, share);
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={Math.round(percent)}
      className="h-1.5 w-full overflow-clip rounded-full bg-border"
    >
      <div
        className="h-full bg-accent transition-[width] duration-300 ease-linear"
        style={{ width: `${percent}%` }}
      />
    </div>
  );
}
