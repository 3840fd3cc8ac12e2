import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import type { Role } from '../../shell/plant.tsx';
import { useViewer } from '../../shell/viewer.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Select } from '../../ui/input.tsx';
import { toast } from '../../ui/toast.tsx';
import { ROLES } from './roles.ts';

export const roleSelectFragment = graphql(`
  fragment RoleSelect on Member {
    id
    role
    person {
      id
      name
    }
  }
`);

const changeMemberRole = graphql(
  `
    mutation ChangeMemberRole($memberId: ID!, $role: Role!) {
      changeMemberRole(memberId: $memberId, role: $role) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

export function RoleSelect({ member }: { member: FragmentOf<typeof roleSelectFragment> }): ReactElement {
  const t = useTranslations();
  const { id: memberId, role, person } = readFragment(roleSelectFragment, member);
  const isOwn = person.id === useViewer().id;
  const change = useAction(changeMemberRole, { toastFailure: true });
  const [wanted, setWanted] = useState<Role>();

  async function save(next: Role): Promise<void> {
    if (await change.run({ memberId, role: next })) {
      toast(t('admin.members.roleChanged', { name: person.name, role: t(`shell.roles.${next}`) }));
    }
    setWanted(undefined);
  }

  function choose(next: Role): void {
    setWanted(next);
    // Admins cannot take back giving up their own role, so that is asked about first.
    if (!isOwn) void save(next);
  }

  return (
    <>
      <Select
        aria-label={t('admin.members.roleOf', { name: person.name })}
        className="w-32"
        value={wanted ?? role}
        onChange={({ target }) => choose(target.value as Role)}
      >
        {ROLES.map((value) => (
          <option key={value} value={value}>
            {t(`shell.roles.${value}`)}
          </option>
        ))}
      </Select>
      {isOwn && wanted && (
        <FormDialog
          danger
          title={t('admin.members.stepDownTitle')}
          description={t('admin.members.stepDown')}
          submitLabel={t('admin.members.changeRole')}
          pending={change.pending}
          onSubmit={() => save(wanted)}
          onClose={() => setWanted(undefined)}
        />
      )}
    </>
  );
}
