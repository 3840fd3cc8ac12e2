import { cutText, LIMITS } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useState } from 'react';
import { type Failure, FailureNotice, faultAt } from '../../graphql/failure.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';

interface NameDialogProps {
  title: string;
  submitLabel: string;
  initial?: string;
  saving?: { pending: boolean; failure: Failure | undefined };
  onSubmit: (name: string) => void;
  onClose: () => void;
  /** Further fields. */
  children?: ReactNode;
}

export function NameDialog({
  initial = '',
  saving,
  onSubmit,
  children,
  ...dialog
}: NameDialogProps): ReactElement {
  const t = useTranslations('common');
  const [name, setName] = useState(initial);
  return (
    <FormDialog {...dialog} pending={saving?.pending} onSubmit={() => onSubmit(name.trim())}>
      <Field label={t('name')} error={faultAt(saving?.failure, 'name')}>
        <Input
          required
          pattern=".*\S.*"
          maxLength={LIMITS.nameLength}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      {children}
      <FailureNotice failure={saving?.failure} fields={['name']} />
    </FormDialog>
  );
}

/** Shortens the name, not the word that marks the copy, to keep within the limit. */
export function useCopyName(): (name: string) => string {
  const t = useTranslations('editing');
  return (name) => t('copyOf', { name: cutText(name, LIMITS.nameLength - t('copyOf', { name: '' }).length) });
}
