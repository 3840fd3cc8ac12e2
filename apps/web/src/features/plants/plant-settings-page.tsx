'use client';

import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useDraft } from '../../drafts/use-draft.ts';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { CopyField } from '../../ui/copy-field.tsx';
import { Field } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Input } from '../../ui/input.tsx';
import { toast } from '../../ui/toast.tsx';
import { TimeZoneField } from './time-zone-field.tsx';

const updatePlant = graphql(
  `
    mutation UpdatePlant($id: ID!, $input: PlantInput!) {
      updatePlant(id: $id, input: $input) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

export function PlantSettingsPage(): ReactElement {
  const t = useTranslations();
  const { id, name, timeZone } = usePlant();
  const draft = useDraft(`plant:${id}`, { name, timeZone });
  const save = useAction(updatePlant);

  async function submit(): Promise<void> {
    if (!(await save.run({ id, input: draft.value }))) return;
    draft.discard();
    toast(t('common.saved'));
  }

  return (
    <>
      <Card title={t('plants.settings')} className="max-w-xl">
        <Form onSubmit={submit}>
          <Field label={t('common.name')} error={save.faultAt('name')}>
            <Input
              required
              value={draft.value.name}
              onChange={({ target }) => draft.update({ name: target.value })}
            />
          </Field>
          <TimeZoneField
            value={draft.value.timeZone}
            error={save.faultAt('timeZone')}
            onChange={(next) => draft.update({ timeZone: next })}
          />
          <FailureNotice failure={save.failure} fields={['name', 'timeZone']} />
          <div className="flex gap-2">
            <Button type="submit" variant="primary" disabled={!draft.isDirty} pending={save.pending}>
              {t('common.save')}
            </Button>
            {draft.isDirty && <Button onClick={draft.discard}>{t('common.discard')}</Button>}
          </div>
        </Form>
      </Card>
      <Card className="max-w-xl">
        <CopyField label={t('plants.id')} value={id} hint={t('plants.idHint')} />
      </Card>
    </>
  );
}
