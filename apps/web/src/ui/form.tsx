import type { ComponentProps, ReactElement } from 'react';
import { cn } from './cn.ts';

type FormProps = Omit<ComponentProps<'form'>, 'onSubmit'> & { onSubmit: () => void };

/** A column of fields that Enter submits. */
export function Form({ onSubmit, className, ...props }: FormProps): ReactElement {
  return (
    <form
      className={cn('flex flex-col gap-4', className)}
      onSubmit={(event) => {
        event.preventDefault();
        // React carries events up through portals, so a dialog's form would submit the page's too.
        event.stopPropagation();
        onSubmit();
      }}
      {...props}
    />
  );
}
