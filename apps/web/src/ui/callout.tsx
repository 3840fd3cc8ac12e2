import type { ReactElement, ReactNode } from 'react';
import { cn } from './cn.ts';
import { TONES, type Tone } from './tone.ts';

interface CalloutProps {
  tone?: Tone;
  title?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

/** A message that stays on the page. */
export function Callout({ tone = 'info', title, actions, className, children }: CalloutProps): ReactElement {
  const { icon: Icon, fill, text } = TONES[tone];
  return (
    <div
      role={tone === 'danger' ? 'alert' : 'status'}
      className={cn('flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg px-3 py-2.5', fill, className)}
    >
      <div className="flex min-w-0 flex-1 basis-56 gap-2.5">
        <Icon className={cn('mt-0.5 size-4 shrink-0', text)} />
        <div className="wrap-anywhere min-w-0 flex-1">
          {title && <p className="font-semibold">{title}</p>}
          {children}
        </div>
      </div>
      {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
    </div>
  );
}
