import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { usePlant } from '../../shell/plant.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, Select } from '../../ui/input.tsx';
import { RadioCards } from '../../ui/radio-cards.tsx';
import { SecretDialog } from './secret-dialog.tsx';

const createApiKey = graphql(
  `
    mutation CreateApiKey($plantId: ID!, $name: String!, $scope: KeyScope!, $expiresAt: DateTime) {
      createApiKey(plantId: $plantId, name: $name, scope: $scope, expiresAt: $expiresAt) {
        __typename
        ...Failure
        ... on CreatedApiKey {
          secret
        }
      }
    }
  `,
  [failureFragment],
);

const SCOPES = ['READ', 'WRITE'] as const;
const LIFETIMES_IN_DAYS = [7, 30, 90, 365];
const DAY_MS = 24 * 60 * 60 * 1000;

export function NewKeyDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useTranslations();
  const plantId = usePlant().id;
  const create = useAction(createApiKey);
  const [name, setName] = useState('');
  const [scope, setScope] = useState<(typeof SCOPES)[number]>('READ');
  const [days, setDays] = useState('365');
  const [secret, setSecret] = useState<string>();

  async function submit(): Promise<void> {
    const expiresAt = days ? new Date(Date.now() + Number(days) * DAY_MS).toISOString() : null;
    setSecret((await create.run({ plantId, name, scope, expiresAt }))?.secret);
  }

  if (secret) {
    return (
      <SecretDialog
        title={t('admin.keys.created')}
        description={t('admin.keys.shownOnce')}
        label={t('admin.keys.key')}
        value={secret}
        hint={t('admin.keys.usage', { url: `${location.origin}/graphql` })}
        onClose={onClose}
      />
    );
  }
  return (
    <FormDialog
      title={t('admin.keys.new')}
      submitLabel={t('admin.keys.create')}
      pending={create.pending}
      onSubmit={submit}
      onClose={onClose}
    >
      <Field label={t('common.name')} hint={t('admin.keys.nameHint')} error={create.faultAt('name')}>
        <Input required value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
      <RadioCards
        label={t('admin.keys.scope')}
        value={scope}
        onChange={setScope}
        options={SCOPES.map((value) => ({
          value,
          label: t(`admin.keys.scopes.${value}`),
          description: t(`admin.keys.can.${value}`),
        }))}
      />
      <Field label={t('admin.expires')}>
        <Select value={days} onChange={({ target }) => setDays(target.value)}>
          {LIFETIMES_IN_DAYS.map((lifetime) => (
            <option key={lifetime} value={lifetime}>
              {t('admin.keys.afterDays', { days: lifetime })}
            </option>
          ))}
          <option value="">{t('admin.keys.noExpiry')}</option>
        </Select>
      </Field>
      <FailureNotice failure={create.failure} fields={['name']} />
    </FormDialog>
  );
}
