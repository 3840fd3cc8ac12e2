import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { type FragmentOf, graphql } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { type Role, usePlant } from '../../shell/plant.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { RadioCards } from '../../ui/radio-cards.tsx';
import { LinkDialog, linkDialogFragment } from './link-dialog.tsx';
import { ROLES } from './roles.ts';

const inviteMember = graphql(
  `
    mutation InviteMember($plantId: ID!, $email: String!, $role: Role!) {
      inviteMember(plantId: $plantId, email: $email, role: $role) {
        __typename
        ...Failure
        ...LinkDialog
      }
    }
  `,
  [failureFragment, linkDialogFragment],
);

export function InviteDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useTranslations();
  const plantId = usePlant().id;
  const invite = useAction(inviteMember);
  const [email, setEmail] = useState('');
  const [role, setRole] = useState<Role>('PLANNER');
  const [link, setLink] = useState<FragmentOf<typeof linkDialogFragment>>();

  if (link)
    return <LinkDialog title={t('admin.members.invited')} email={email} link={link} onClose={onClose} />;
  return (
    <FormDialog
      title={t('admin.members.invite')}
      submitLabel={t('admin.members.createLink')}
      pending={invite.pending}
      onSubmit={async () => setLink(await invite.run({ plantId, email, role }))}
      onClose={onClose}
    >
      <Field label={t('auth.email')} error={invite.faultAt('email')}>
        <Input
          required
          type="email"
          autoComplete="off"
          value={email}
          onChange={({ target }) => setEmail(target.value)}
        />
      </Field>
      <RadioCards
        label={t('admin.members.role')}
        value={role}
        onChange={setRole}
        options={ROLES.map((value) => ({
          value,
          label: t(`shell.roles.${value}`),
          description: t(`admin.members.can.${value}`),
        }))}
      />
      <FailureNotice failure={invite.failure} fields={['email']} />
    </FormDialog>
  );
}
