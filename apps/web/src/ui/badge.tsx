import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { cn } from './cn.ts';
import { TONES, type Tone } from './tone.ts';

type BadgeProps = ComponentProps<'span'> & { tone?: Tone; icon?: LucideIcon };

export function Badge({
  tone = 'neutral',
  icon: Icon,
  className,
  children,
  ...props
}: BadgeProps): ReactElement {
  return (
    <span
      className={cn(
        'inline-flex h-5 shrink-0 items-center gap-1 whitespace-nowrap rounded px-1.5 align-middle font-medium text-xs [&_svg]:size-3',
        TONES[tone].fill,
        TONES[tone].text,
        className,
      )}
      {...props}
    >
      {Icon && <Icon />}
      {children}
    </span>
  );
}
