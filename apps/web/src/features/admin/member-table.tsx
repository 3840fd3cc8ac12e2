import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { useViewer } from '../../shell/viewer.tsx';
import { Badge } from '../../ui/badge.tsx';
import { DataTable } from '../../ui/data-table.tsx';
import { MemberMenu, memberMenuFragment } from './member-menu.tsx';
import { RoleSelect, roleSelectFragment } from './role-select.tsx';

export const memberTableFragment = graphql(
  `
    fragment MemberTable on Member {
      id
      createdAt
      person {
        id
        name
        email
      }
      ...RoleSelect
      ...MemberMenu
    }
  `,
  [roleSelectFragment, memberMenuFragment],
);

export function MemberTable({
  members,
}: {
  members: readonly FragmentOf<typeof memberTableFragment>[];
}): ReactElement {
  const t = useTranslations();
  const format = useFormat();
  const viewer = useViewer();
  return (
    <DataTable
      label={t('admin.members.title')}
      rows={readFragment(memberTableFragment, members)}
      rowKey={({ id }) => id}
      columns={[
        {
          id: 'name',
          header: t('admin.members.name'),
          sortBy: ({ person }) => person.name,
          cell: ({ person }) => (
            <span className="flex items-center gap-2 font-medium">
              {person.name}
              {person.id === viewer.id && <Badge>{t('admin.members.you')}</Badge>}
            </span>
          ),
        },
        {
          id: 'email',
          header: t('auth.email'),
          sortBy: ({ person }) => person.email,
          cell: ({ person }) => person.email,
          className: 'wrap-anywhere',
        },
        {
          id: 'role',
          header: t('admin.members.role'),
          cell: (member) => <RoleSelect member={member} />,
          className: 'py-1.5',
        },
        {
          id: 'joined',
          header: t('admin.members.joined'),
          sortBy: ({ createdAt }) => createdAt,
          cell: ({ createdAt }) => format.date(createdAt),
          className: 'whitespace-nowrap',
        },
        {
          id: 'actions',
          header: t('common.actions'),
          hideHeader: true,
          className: 'w-0',
          cell: (member) => <MemberMenu member={member} />,
        },
      ]}
    />
  );
}
