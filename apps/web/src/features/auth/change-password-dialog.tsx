import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice } from '../../graphql/failure.tsx';
import { sessionExpired } from '../../graphql/session.ts';
import { FormDialog } from '../../ui/dialog.tsx';
import { toast } from '../../ui/toast.tsx';
import { PasswordField } from './password-field.tsx';
import { useAuthRequest } from './use-auth-request.ts';

export function ChangePasswordDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useTranslations('auth');
  const { send, pending, failure } = useAuthRequest('change-password');
  const [currentPassword, setCurrentPassword] = useState('');
  const [newPassword, setNewPassword] = useState('');

  async function submit(): Promise<void> {
    if (!(await send({ currentPassword, newPassword }))) return;
    // The old session's streams may have been refused before the new cookie arrived.
    sessionExpired.set(false);
    toast(t('passwordChanged'));
    onClose();
  }

  return (
    <FormDialog
      size="sm"
      title={t('changePassword')}
      description={t('reset.description')}
      submitLabel={t('changePassword')}
      pending={pending}
      onSubmit={submit}
      onClose={onClose}
    >
      <PasswordField label={t('currentPassword')} value={currentPassword} onChange={setCurrentPassword} />
      <PasswordField isNew label={t('newPassword')} value={newPassword} onChange={setNewPassword} />
      <FailureNotice failure={failure} />
    </FormDialog>
  );
}
