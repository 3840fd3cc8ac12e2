import { type ReactElement, type ReactNode, useId } from 'react';
import { cn } from './cn.ts';

interface CardProps {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** Lets a table or a list reach the edges. */
  flush?: boolean;
  className?: string;
  children: ReactNode;
}

export function Card({ title, description, actions, flush, className, children }: CardProps): ReactElement {
  const titleId = useId();
  const hasHeader = Boolean(title || actions);
  return (
    <section
      aria-labelledby={title ? titleId : undefined}
      className={cn(
        'flex min-w-0 flex-col overflow-clip rounded-lg border bg-surface shadow-card',
        className,
      )}
    >
      {hasHeader && (
        <div
          className={cn(
            'flex min-h-12 flex-wrap items-center justify-between gap-x-4 gap-y-2 px-4 py-2.5',
            flush && 'border-b',
          )}
        >
          {title && (
            <div className="min-w-0 flex-1 basis-44">
              <h2 id={titleId} className="wrap-anywhere font-semibold">
                {title}
              </h2>
              {description && <p className="text-muted text-xs">{description}</p>}
            </div>
          )}
          {actions && (
            <div className={cn('flex flex-wrap items-center gap-2', !title && 'flex-1')}>{actions}</div>
          )}
        </div>
      )}
      <div className={cn('min-h-0 flex-1', !flush && 'p-4', !flush && hasHeader && 'pt-1')}>{children}</div>
    </section>
  );
}
