'use client';

import { UserRoundPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { InvitationTable, invitationTableFragment } from './invitation-table.tsx';
import { InviteDialog } from './invite-dialog.tsx';
import { MemberTable, memberTableFragment } from './member-table.tsx';

const membersQuery = graphql(
  `
    query Members($plantId: ID!) {
      plant(id: $plantId) {
        members {
          ...MemberTable
        }
        invitations {
          ...InvitationTable
        }
      }
    }
  `,
  [memberTableFragment, invitationTableFragment],
);

export function MembersPage(): ReactElement {
  const t = useTranslations('admin.members');
  const query = useData(membersQuery, { plantId: usePlant().id });
  const [isInviting, setInviting] = useState(false);
  const invitations = query.data?.plant?.invitations ?? [];
  return (
    <>
      <Card
        flush
        title={t('title')}
        actions={
          <Button variant="primary" icon={UserRoundPlus} onClick={() => setInviting(true)}>
            {t('invite')}
          </Button>
        }
      >
        <Loaded query={query}>{({ plant }) => plant && <MemberTable members={plant.members} />}</Loaded>
      </Card>
      {invitations.length > 0 && (
        <Card flush title={t('invitations')}>
          <InvitationTable invitations={invitations} />
        </Card>
      )}
      {isInviting && <InviteDialog onClose={() => setInviting(false)} />}
    </>
  );
}
