import { KeyRound, UserRoundX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { useViewer } from '../../shell/viewer.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { ActionsMenu, MenuItem } from '../../ui/menu.tsx';
import { toast } from '../../ui/toast.tsx';
import { LinkDialog, linkDialogFragment } from './link-dialog.tsx';

export const memberMenuFragment = graphql(`
  fragment MemberMenu on Member {
    id
    person {
      id
      name
      email
    }
  }
`);

const createPasswordReset = graphql(
  `
    mutation CreatePasswordReset($memberId: ID!) {
      createPasswordReset(memberId: $memberId) {
        __typename
        ...Failure
        ...LinkDialog
      }
    }
  `,
  [failureFragment, linkDialogFragment],
);

const removeMember = graphql(
  `
    mutation RemoveMember($memberId: ID!) {
      removeMember(memberId: $memberId) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

export function MemberMenu({ member }: { member: FragmentOf<typeof memberMenuFragment> }): ReactElement {
  const t = useTranslations();
  const { id: memberId, person } = readFragment(memberMenuFragment, member);
  const { name, email } = person;
  const isOwn = person.id === useViewer().id;
  const reset = useAction(createPasswordReset, { toastFailure: true, refresh: false });
  const remove = useAction(removeMember, { refresh: !isOwn });
  const [link, setLink] = useState<FragmentOf<typeof linkDialogFragment>>();
  const [isRemoving, setRemoving] = useState(false);

  async function confirmRemoval(): Promise<void> {
    if (!(await remove.run({ memberId }))) return;
    if (isOwn) location.assign('/');
    else toast(t('admin.members.removed', { name }));
  }

  function keep(): void {
    setRemoving(false);
    remove.reset();
  }

  return (
    <>
      <ActionsMenu label={t('common.actionsFor', { name })}>
        <MenuItem icon={KeyRound} onSelect={async () => setLink(await reset.run({ memberId }))}>
          {t('admin.members.resetPassword')}
        </MenuItem>
        <MenuItem danger icon={UserRoundX} onSelect={() => setRemoving(true)}>
          {t('admin.members.remove')}
        </MenuItem>
      </ActionsMenu>
      {link && (
        <LinkDialog
          title={t('admin.members.resetLink')}
          email={email}
          link={link}
          onClose={() => setLink(undefined)}
        />
      )}
      {isRemoving && (
        <FormDialog
          danger
          title={t('admin.members.removeTitle', { name })}
          description={t('admin.members.removeHint')}
          submitLabel={t('admin.members.remove')}
          pending={remove.pending}
          onSubmit={confirmRemoval}
          onClose={keep}
        >
          <FailureNotice failure={remove.failure} />
        </FormDialog>
      )}
    </>
  );
}
