import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { useData } from '../../graphql/use-data.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, NamedOptions, Select } from '../../ui/input.tsx';
import { RecordDialog } from '../editing/record-dialog.tsx';

export const partDialogFragment = graphql(`
  fragment PartDialog on Part @_unmask {
    id
    version
    number
    name
    category {
      id
    }
    colour {
      id
    }
  }
`);

const choicesQuery = graphql(`
  query PartChoices($plantId: ID!) {
    plant(id: $plantId) {
      categories(includeArchived: true) {
        id
        name
        archivedAt
      }
      colours(includeArchived: true) {
        id
        name
        archivedAt
      }
    }
  }
`);

const latestQuery = graphql(
  `
    query LatestPart($id: ID!) {
      node(id: $id) {
        __typename
        ...PartDialog
      }
    }
  `,
  [partDialogFragment],
);

const createPart = graphql(
  `
    mutation CreatePart($plantId: ID!, $input: PartInput!) {
      createPart(plantId: $plantId, input: $input) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const updatePart = graphql(
  `
    mutation UpdatePart($id: ID!, $baseVersion: Int!, $input: PartInput!) {
      updatePart(id: $id, baseVersion: $baseVersion, input: $input) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

/** An archived entry is offered only to the part that has it already. */
function optionsOf(
  entries: readonly { id: string; name: string; archivedAt: string | null }[] = [],
  keptId?: string,
): ReactElement {
  return <NamedOptions of={entries.filter(({ id, archivedAt }) => !archivedAt || id === keptId)} />;
}

interface PartDialogProps {
  /** Null for a new one. */
  part: ResultOf<typeof partDialogFragment> | null;
  onClose: () => void;
}

export function PartDialog({ part: listed, onClose }: PartDialogProps): ReactElement {
  const t = useTranslations();
  const labels = useLabels();
  // Asked for by itself, since a colleague's save may take it off the list's page.
  const latest = useData(latestQuery, { id: listed?.id ?? '' }, { pause: !listed }).data?.node;
  const part = latest?.__typename === 'Part' ? latest : listed;
  const choices = useData(choicesQuery, { plantId: usePlant().id }).data?.plant;
  return (
    <RecordDialog
      kind="part"
      record={part}
      title={t(part ? 'catalogue.parts.edit' : 'catalogue.parts.add')}
      saved={{
        number: part?.number ?? '',
        name: part?.name ?? '',
        categoryId: part?.category.id ?? '',
        colourId: part?.colour?.id ?? '',
      }}
      toInput={(fields) => ({
        ...fields,
        name: fields.name.trim() || null,
        colourId: fields.colourId || null,
      })}
      create={useAction(createPart)}
      update={useAction(updatePart)}
      onClose={onClose}
    >
      {({ value, update }, errorOf) => (
        <div className="grid grid-cols-2 gap-x-3 gap-y-4">
          <Field label={t('catalogue.parts.number')} error={errorOf('number')}>
            <Input
              required
              value={value.number}
              onChange={({ target }) => update({ number: target.value })}
            />
          </Field>
          <Field label={t('common.name')} error={errorOf('name')}>
            <Input
              placeholder={t('common.optional')}
              value={value.name}
              onChange={({ target }) => update({ name: target.value })}
            />
          </Field>
          <Field
            label={labels.category}
            hint={choices?.categories.length === 0 && t('catalogue.parts.needsCategory')}
            error={errorOf('categoryId')}
          >
            <Select
              required
              value={value.categoryId}
              onChange={({ target }) => update({ categoryId: target.value })}
            >
              <option value="">{t('catalogue.parts.choose')}</option>
              {optionsOf(choices?.categories, part?.category.id)}
            </Select>
          </Field>
          <Field label={labels.colour} error={errorOf('colourId')}>
            <Select value={value.colourId} onChange={({ target }) => update({ colourId: target.value })}>
              <option value="">{t('catalogue.parts.anyColour')}</option>
              {optionsOf(choices?.colours, part?.colour?.id)}
            </Select>
          </Field>
        </div>
      )}
    </RecordDialog>
  );
}
