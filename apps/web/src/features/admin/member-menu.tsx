import { KeyRound, Unlink, UserRoundX } from 'lucide-react';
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
    usesCompanySignIn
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

const unlinkCompanySignIn = graphql(
  `
    mutation UnlinkCompanySignIn($memberId: ID!) {
      unlinkCompanySignIn(memberId: $memberId) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

/** What must be confirmed, each named as its messages are. */
type Step = 'remove' | 'unlink';

const DONE = { remove: 'removed', unlink: 'unlinked' } as const;

export function MemberMenu({ member }: { member: FragmentOf<typeof memberMenuFragment> }): ReactElement {
  const t = useTranslations();
  const { id: memberId, person, usesCompanySignIn } = readFragment(memberMenuFragment, member);
  const { name, email } = person;
  const isOwn = person.id === useViewer().id;
  const reset = useAction(createPasswordReset, { toastFailure: true, refresh: false });
  const actions = {
    remove: useAction(removeMember, { refresh: !isOwn }),
    unlink: useAction(unlinkCompanySignIn, { refresh: !isOwn }),
  };
  const [link, setLink] = useState<FragmentOf<typeof linkDialogFragment>>();
  const [asked, setAsked] = useState<Step>();

  async function confirm(step: Step): Promise<void> {
    if (!(await actions[step].run({ memberId }))) return;
    if (isOwn) location.assign('/');
    else toast(t(`admin.members.${DONE[step]}`, { name }));
    close(step);
  }

  function close(step: Step): void {
    setAsked(undefined);
    actions[step].reset();
  }

  return (
    <>
      <ActionsMenu label={t('common.actionsFor', { name })}>
        <MenuItem icon={KeyRound} onSelect={async () => setLink(await reset.run({ memberId }))}>
          {t('admin.members.resetPassword')}
        </MenuItem>
        {usesCompanySignIn && (
          <MenuItem icon={Unlink} onSelect={() => setAsked('unlink')}>
            {t('admin.members.unlink')}
          </MenuItem>
        )}
        <MenuItem danger icon={UserRoundX} onSelect={() => setAsked('remove')}>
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
      {asked && (
        <FormDialog
          danger
          title={t(`admin.members.${asked}Title`, { name })}
          description={t(`admin.members.${asked}Hint`)}
          submitLabel={t(`admin.members.${asked}`)}
          pending={actions[asked].pending}
          onSubmit={() => confirm(asked)}
          onClose={() => close(asked)}
        >
          <FailureNotice failure={actions[asked].failure} />
        </FormDialog>
      )}
    </>
  );
}
