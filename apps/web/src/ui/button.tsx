import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { cn } from './cn.ts';
import { Link, type LinkProps } from './link.tsx';

const VARIANTS = {
  primary: 'border-transparent bg-accent text-on-accent shadow-card hover:bg-accent-hover',
  secondary: 'border-border-strong bg-surface shadow-card hover:bg-sunken',
  ghost: 'border-transparent text-muted hover:bg-sunken hover:text-ink',
  danger: 'border-transparent bg-danger text-surface shadow-card hover:bg-danger/90',
};

const SIZES = {
  sm: 'h-7 px-2 text-xs pointer-coarse:h-9',
  md: 'h-control px-3',
  lg: 'h-10 px-4',
};

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
}

function buttonClasses({ variant = 'secondary', size = 'md' }: Look, className?: string): string {
  return cn(
    'inline-flex shrink-0 items-center justify-center gap-1.5 whitespace-nowrap rounded-md border font-medium',
    'disabled:pointer-events-none disabled:opacity-50 [&_svg]:size-4 [&_svg]:shrink-0',
    VARIANTS[variant],
    SIZES[size],
    className,
  );
}

type ButtonProps = ComponentProps<'button'> &
  Look & {
    /** Shows a spinner and ignores clicks. The button keeps the focus, which a disabled one would lose. */
    pending?: boolean;
  };

export function Button({
  variant,
  size,
  icon: Icon,
  pending,
  className,
  children,
  onClick,
  ...props
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      aria-disabled={pending || undefined}
      className={buttonClasses({ variant, size }, className)}
      onClick={pending ? (event) => event.preventDefault() : onClick}
      {...props}
    >
      {pending ? <LoaderCircle className="animate-spin" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className,
  ...props
}: ButtonProps & { icon: LucideIcon; label: string }): ReactElement {
  return (
    <Button
      variant="ghost"
      aria-label={label}
      title={label}
      className={cn('aspect-square px-0', className)}
      {...props}
    />
  );
}

export function ButtonLink({
  variant,
  size,
  icon: Icon,
  className,
  children,
  ...props
}: LinkProps & Look): ReactElement {
  return (
    <Link className={buttonClasses({ variant, size }, className)} {...props}>
      {Icon && <Icon />}
      {children}
    </Link>
  );
}
