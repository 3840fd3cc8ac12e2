import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { plantPath, usePlant } from '../../shell/plant.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { TimeZoneField } from './time-zone-field.tsx';

const createPlant = graphql(
  `
    mutation CreatePlant($name: String!, $timeZone: String!) {
      createPlant(name: $name, timeZone: $timeZone) {
        __typename
        ...Failure
        ... on Plant {
          id
        }
      }
    }
  `,
  [failureFragment],
);

export function NewPlantDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useTranslations();
  const router = useRouter();
  const create = useAction(createPlant);
  const [name, setName] = useState('');
  const [timeZone, setTimeZone] = useState(usePlant().timeZone);

  async function submit(): Promise<void> {
    const plant = await create.run({ name, timeZone });
    if (!plant) return;
    onClose();
    router.push(plantPath(plant.id));
  }

  return (
    <FormDialog
      title={t('plants.new')}
      description={t('plants.newHint')}
      submitLabel={t('plants.create')}
      pending={create.pending}
      onSubmit={submit}
      onClose={onClose}
    >
      <Field label={t('common.name')} error={create.faultAt('name')}>
        <Input required value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
      <TimeZoneField value={timeZone} error={create.faultAt('timeZone')} onChange={setTimeZone} />
      <FailureNotice failure={create.failure} fields={['name', 'timeZone']} />
    </FormDialog>
  );
}
