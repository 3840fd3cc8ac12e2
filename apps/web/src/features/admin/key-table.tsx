import { KeyRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { type FragmentOf, graphql, type ResultOf, readFragment } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { EmptyState } from '../../ui/states.tsx';

export const keyTableFragment = graphql(`
  fragment KeyTable on ApiKey {
    id
    name
    scope
    prefix
    expiresAt
    revokedAt
    lastUsedAt
    owner {
      name
    }
  }
`);

const revokeApiKey = graphql(
  `
    mutation RevokeApiKey($id: ID!) {
      revokeApiKey(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

type Key = ResultOf<typeof keyTableFragment>;

const STATE_TONES = { active: 'success', expired: 'warning', revoked: 'neutral' } as const;

function stateOf({ revokedAt, expiresAt }: Key): keyof typeof STATE_TONES {
  if (revokedAt) return 'revoked';
  return expiresAt && Date.parse(expiresAt) <= Date.now() ? 'expired' : 'active';
}

export function KeyTable({ keys }: { keys: readonly FragmentOf<typeof keyTableFragment>[] }): ReactElement {
  const t = useTranslations();
  const format = useFormat();
  const revoke = useAction(revokeApiKey, { toastFailure: true });
  const [revoking, setRevoking] = useState<Key>();

  const columns: Column<Key>[] = [
    {
      id: 'name',
      header: t('common.name'),
      sortBy: ({ name }) => name,
      cell: ({ name, prefix }) => (
        <>
          <span className="wrap-anywhere block font-medium">{name}</span>
          <code className="text-muted text-xs">{prefix}…</code>
        </>
      ),
    },
    { id: 'scope', header: t('admin.keys.scope'), cell: ({ scope }) => t(`admin.keys.scopes.${scope}`) },
    {
      id: 'owner',
      header: t('admin.keys.owner'),
      cell: ({ owner }) => owner.name,
      className: 'max-lg:hidden',
    },
    {
      id: 'used',
      header: t('admin.keys.lastUsed'),
      sortBy: ({ lastUsedAt }) => lastUsedAt,
      cell: ({ lastUsedAt }) => (lastUsedAt ? format.dateTime(lastUsedAt) : t('admin.keys.neverUsed')),
    },
    {
      id: 'expires',
      header: t('admin.expires'),
      sortBy: ({ expiresAt }) => expiresAt,
      cell: ({ expiresAt }) => (expiresAt ? format.date(expiresAt) : t('admin.keys.noExpiry')),
    },
    {
      id: 'state',
      header: t('admin.keys.state'),
      cell: (key) => <Badge tone={STATE_TONES[stateOf(key)]}>{t(`admin.keys.states.${stateOf(key)}`)}</Badge>,
    },
    {
      id: 'actions',
      header: t('common.actions'),
      hideHeader: true,
      className: 'w-0',
      cell: (key) =>
        stateOf(key) === 'active' && (
          <Button size="sm" onClick={() => setRevoking(key)}>
            {t('admin.keys.revoke')}
          </Button>
        ),
    },
  ];

  return (
    <>
      <DataTable
        label={t('admin.keys.title')}
        rows={readFragment(keyTableFragment, keys)}
        rowKey={({ id }) => id}
        columns={columns}
        empty={
          <EmptyState icon={KeyRound} title={t('admin.keys.none')} description={t('admin.keys.noneHint')} />
        }
      />
      {revoking && (
        <FormDialog
          danger
          title={t('admin.keys.revokeTitle', { name: revoking.name })}
          description={t('admin.keys.revokeHint')}
          submitLabel={t('admin.keys.revoke')}
          pending={revoke.pending}
          onSubmit={async () => (await revoke.run({ id: revoking.id })) && setRevoking(undefined)}
          onClose={() => setRevoking(undefined)}
        />
      )}
    </>
  );
}
