import type { ReactElement, ReactNode } from 'react';

/** A titled box within the preview. */
export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section aria-label={title} className="flex min-w-0 flex-col gap-1.5">
      <h3 className="font-semibold">{title}</h3>
      <div className="overflow-clip rounded-lg border">{children}</div>
    </section>
  );
}
