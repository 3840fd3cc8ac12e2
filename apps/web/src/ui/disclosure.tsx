import { ChevronRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

interface DisclosureProps {
  label: ReactNode;
  /** Opens it, as when a field inside has a fault. The reader can still close it. */
  open?: boolean;
  children: ReactNode;
}

export function Disclosure({ label, open, children }: DisclosureProps): ReactElement {
  return (
    <details open={open} className="group/disclosure">
      <summary className="-ml-1 flex h-control w-fit list-none items-center gap-1 rounded font-medium text-muted hover:text-ink [&::-webkit-details-marker]:hidden">
        <ChevronRight className="size-4 group-open/disclosure:rotate-90" />
        {label}
      </summary>
      <div className="pt-2">{children}</div>
    </details>
  );
}
