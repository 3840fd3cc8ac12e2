import { LIMITS } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { Field } from '../../ui/field.tsx';
import { NumberInput } from '../../ui/input.tsx';
import { RecordDialog } from '../editing/record-dialog.tsx';
import { EntryFields } from './entry-fields.tsx';
import { nameFieldsOf, namesInput } from './entry-names.ts';

export const categoryDialogFragment = graphql(`
  fragment CategoryDialog on Category @_unmask {
    id
    name
    code
    nameEn
    nameZh
    aliases
    version
    fixtureStock
    partsPerSkid
  }
`);

const createCategory = graphql(
  `
    mutation CreateCategory($plantId: ID!, $input: CategoryInput!) {
      createCategory(plantId: $plantId, input: $input) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const updateCategory = graphql(
  `
    mutation UpdateCategory($id: ID!, $baseVersion: Int!, $input: CategoryInput!) {
      updateCategory(id: $id, baseVersion: $baseVersion, input: $input) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

interface CategoryDialogProps {
  /** Null for a new one. */
  category: ResultOf<typeof categoryDialogFragment> | null;
  onClose: () => void;
}

export function CategoryDialog({ category, onClose }: CategoryDialogProps): ReactElement {
  const t = useTranslations('catalogue.categories');

  return (
    <RecordDialog
      kind="category"
      record={category}
      title={t(category ? 'edit' : 'add')}
      saved={{
        ...nameFieldsOf(category),
        fixtureStock: category?.fixtureStock ?? null,
        partsPerSkid: category?.partsPerSkid ?? null,
      }}
      toInput={(fields) => ({ ...fields, ...namesInput(fields) })}
      create={useAction(createCategory)}
      update={useAction(updateCategory)}
      onClose={onClose}
    >
      {({ value, update }, errorOf) => (
        <>
          <EntryFields value={value} onChange={update} errorOf={errorOf} />
          <div className="grid grid-cols-2 gap-3">
            <Field label={t('fixtureStock')} hint={t('fixtureStockHint')} error={errorOf('fixtureStock')}>
              <NumberInput
                min={0}
                max={LIMITS.parts}
                placeholder={t('unlimited')}
                value={value.fixtureStock}
                onChange={(fixtureStock) => update({ fixtureStock })}
              />
            </Field>
            <Field label={t('partsPerSkid')} hint={t('partsPerSkidHint')} error={errorOf('partsPerSkid')}>
              <NumberInput
                min={1}
                max={LIMITS.parts}
                placeholder={t('asLine')}
                value={value.partsPerSkid}
                onChange={(partsPerSkid) => update({ partsPerSkid })}
              />
            </Field>
          </div>
        </>
      )}
    </RecordDialog>
  );
}
