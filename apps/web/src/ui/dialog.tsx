import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog as Radix } from 'radix-ui';
import { type ReactElement, type ReactNode, useId, useState } from 'react';
import { Button, IconButton } from './button.tsx';
import { cn } from './cn.ts';
import { isFocusInUse } from './focus.ts';
import { Form } from './form.tsx';

const WIDTHS = { sm: 'max-w-sm', md: 'max-w-lg', lg: 'max-w-3xl' };

interface DialogProps {
  title: string;
  description?: ReactNode;
  size?: keyof typeof WIDTHS;
  /** Without it the dialog cannot be dismissed. */
  onClose?: () => void;
  footer?: ReactNode;
  children?: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({
  title,
  description,
  size = 'md',
  onClose,
  footer,
  children,
}: DialogProps): ReactElement {
  const t = useTranslations('common');
  const [opener] = useState(openingControl);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 flex animate-appear items-start justify-center bg-black/45 p-4 sm:pt-[10vh]">
          <Radix.Content
            {...(description ? {} : { 'aria-describedby': undefined })}
            // A stray tap beside a half-filled form must not throw it away.
            onInteractOutside={(event) => event.preventDefault()}
            onCloseAutoFocus={() => isFocusInUse() || opener?.focus()}
            className={cn(
              'relative flex max-h-full w-full flex-col rounded-xl border bg-surface shadow-overlay outline-none dark:border-border-strong',
              WIDTHS[size],
            )}
          >
            <div className="px-5 pt-4 pr-14 pb-3">
              <Radix.Title className="wrap-anywhere font-semibold text-base">{title}</Radix.Title>
              {description && (
                <Radix.Description className="mt-1 text-muted">{description}</Radix.Description>
              )}
            </div>
            {children && <div className="min-h-0 overflow-y-auto px-5 pt-1 pb-5">{children}</div>}
            {footer && (
              <div className="flex flex-wrap items-center justify-end gap-2 rounded-b-xl border-t bg-page px-5 py-3">
                {footer}
              </div>
            )}
            {onClose && (
              <IconButton icon={X} label={t('close')} onClick={onClose} className="absolute top-3 right-3" />
            )}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** Where the focus returns to. A menu is gone by then, so its button stands in for its item. */
function openingControl(): HTMLElement | null {
  const focused = document.activeElement;
  const menuButtonId = focused?.closest('[role="menu"]')?.getAttribute('aria-labelledby');
  if (menuButtonId) return document.getElementById(menuButtonId);
  return focused instanceof HTMLElement ? focused : null;
}

interface FormDialogProps extends Omit<DialogProps, 'footer' | 'onClose'> {
  submitLabel: string;
  /** For something that cannot be undone. */
  danger?: boolean;
  pending?: boolean;
  onSubmit: () => void;
  onClose: () => void;
}

/** A dialog with Cancel and one action. With no fields, it asks for a confirmation. */
export function FormDialog({
  submitLabel,
  danger,
  pending,
  onSubmit,
  children,
  ...dialog
}: FormDialogProps): ReactElement {
  const t = useTranslations('common');
  const formId = useId();
  return (
    <Dialog
      {...dialog}
      footer={
        <>
          <Button onClick={dialog.onClose}>{t('cancel')}</Button>
          <Button type="submit" form={formId} variant={danger ? 'danger' : 'primary'} pending={pending}>
            {submitLabel}
          </Button>
        </>
      }
    >
      <Form id={formId} onSubmit={onSubmit}>
        {children}
      </Form>
    </Dialog>
  );
}
