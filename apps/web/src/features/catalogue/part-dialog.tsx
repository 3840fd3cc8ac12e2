import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, NamedOptions, Select } from '../../ui/input.tsx';
import { RecordDialog } from './record-dialog.tsx';

export const partDialogFragment = graphql(`
  fragment PartDialog on Part {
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
  part: FragmentOf<typeof partDialogFragment> | null;
  onClose: () => void;
}

/** Asks for the part itself, since a colleague's save may take it off the list's page. */
function StoredPartDialog({ id, part, onClose }: PartDialogProps & { id: string }): ReactElement {
  const latest = useData(latestQuery, { id }).data?.node;
  return <PartForm part={latest?.__typename === 'Part' ? latest : part} onClose={onClose} />;
}

export function PartDialog(props: PartDialogProps): ReactElement {
  const part = readFragment(partDialogFragment, props.part);
  return part ? <StoredPartDialog id={part.id} {...props} /> : <PartForm {...props} />;
}

function PartForm(props: PartDialogProps): ReactElement {
  const t = useTranslations();
  const part = readFragment(partDialogFragment, props.part);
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
      onClose={props.onClose}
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
            label={t('catalogue.parts.category')}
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
          <Field label={t('catalogue.parts.colour')} error={errorOf('colourId')}>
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
