import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { Button } from '../../ui/button.tsx';
import { DataTable } from '../../ui/data-table.tsx';

export const invitationTableFragment = graphql(`
  fragment InvitationTable on Invitation {
    id
    email
    role
    expiresAt
  }
`);

const revokeInvitation = graphql(
  `
    mutation RevokeInvitation($id: ID!) {
      revokeInvitation(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

export function InvitationTable({
  invitations,
}: {
  invitations: readonly FragmentOf<typeof invitationTableFragment>[];
}): ReactElement {
  const t = useTranslations();
  const format = useFormat();
  const revoke = useAction(revokeInvitation, { toastFailure: true });
  return (
    <DataTable
      label={t('admin.members.invitations')}
      rows={readFragment(invitationTableFragment, invitations)}
      rowKey={({ id }) => id}
      columns={[
        { id: 'email', header: t('auth.email'), cell: ({ email }) => email, className: 'wrap-anywhere' },
        { id: 'role', header: t('admin.members.role'), cell: ({ role }) => t(`shell.roles.${role}`) },
        { id: 'expires', header: t('admin.expires'), cell: ({ expiresAt }) => format.dateTime(expiresAt) },
        {
          id: 'actions',
          header: t('common.actions'),
          hideHeader: true,
          className: 'w-0',
          cell: ({ id }) => (
            <Button size="sm" onClick={() => revoke.run({ id })}>
              {t('admin.members.withdraw')}
            </Button>
          ),
        },
      ]}
    />
  );
}
