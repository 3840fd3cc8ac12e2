import NextLink from 'next/link';
import type { ComponentProps, ReactElement } from 'react';
import { cn } from './cn.ts';

export type LinkProps = ComponentProps<typeof NextLink>;

/** Pages fetch their own data, so prefetching every link of a table would only load the server. */
export function Link(props: LinkProps): ReactElement {
  return <NextLink prefetch={false} {...props} />;
}

/** A link within a sentence. */
export function TextLink({ className, ...props }: LinkProps): ReactElement {
  return (
    <Link
      className={cn(
        'text-accent underline decoration-accent/40 underline-offset-2 hover:decoration-accent',
        className,
      )}
      {...props}
    />
  );
}

/** The name by which a row of a table or a list is opened. */
export function RowLink({ className, ...props }: LinkProps): ReactElement {
  return <Link className={cn('font-medium hover:text-accent hover:underline', className)} {...props} />;
}
