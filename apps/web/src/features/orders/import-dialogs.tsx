import { LIMITS } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Field } from '../../ui/field.tsx';
import { Checkbox, Input, Select } from '../../ui/input.tsx';
import type { Edit } from '../editing/use-edit.ts';
import { nameFrom } from '../imports/use-sheet.ts';
import { useSetRows } from './grid/use-commands.ts';
import { OrderImport } from './order-import.tsx';
import { type OrderContent, rowOf } from './rows.ts';
import { type Choices, defaultSettings } from './settings-fields.tsx';
import { useImportSettings } from './use-import-settings.tsx';
import { useOrderActions } from './use-order-actions.ts';

const importOrder = graphql(
  `
    mutation ImportOrder($plantId: ID!, $name: String!, $source: SheetInput!, $order: OrderImportInput!, $addNewNames: Boolean!) {
      importOrder(plantId: $plantId, name: $name, source: $source, order: $order, addNewNames: $addNewNames) {
        __typename
        ...Failure
        ... on Order {
          id
        }
      }
    }
  `,
  [failureFragment],
);

export function ImportOrderDialog({
  choices,
  onClose,
}: {
  choices: Choices;
  onClose: () => void;
}): ReactElement {
  const t = useTranslations();
  const plantId = usePlant().id;
  const { sheet, settings, onPlanSign, fieldsFor, lapsFor } = useImportSettings(
    choices,
    defaultSettings(choices),
  );
  const [typedName, setTypedName] = useState('');
  const [addNewNames, setAddNewNames] = useState(false);
  const saving = useAction(importOrder);
  const { open } = useOrderActions();
  const defaultName = nameFrom(sheet) || t('orders.import.pastedName');
  return (
    <OrderImport
      title={t('orders.import.title')}
      sheet={sheet}
      settings={settings}
      saving={saving}
      onPlanSign={onPlanSign}
      onClose={onClose}
      forNewNames={
        <Checkbox label={t('orders.import.addNewNames')} checked={addNewNames} onChange={setAddNewNames} />
      }
      onImport={async ({ source, items, ...read }) => {
        const order = { ...read.order, laps: lapsFor(items) };
        const name = typedName.trim() || defaultName;
        const imported = await saving.run({ plantId, name, source, order, addNewNames });
        if (!imported) return;
        onClose();
        open(imported);
      }}
    >
      {(items) => (
        <>
          <Field label={t('common.name')}>
            <Input
              maxLength={LIMITS.nameLength}
              placeholder={defaultName}
              value={typedName}
              onChange={({ target }) => setTypedName(target.value)}
            />
          </Field>
          {fieldsFor(items)}
        </>
      )}
    </OrderImport>
  );
}

interface ImportRowsDialogProps {
  edit: Edit<OrderContent>;
  choices: Choices;
  pasted: string | undefined;
  /** Told the place of the first row that came in. */
  onImported: (row: number) => void;
  onClose: () => void;
}

/** Puts a sheet's items into the open order, as an edit that can be undone. An empty order is set up as a new one is. */
export function ImportRowsDialog({
  edit,
  choices,
  pasted,
  onImported,
  onClose,
}: ImportRowsDialogProps): ReactElement {
  const t = useTranslations('orders.import');
  const { sheet, settings, onPlanSign, fieldsFor, lapsFor } = useImportSettings(
    choices,
    edit.content,
    pasted,
  );
  const setRows = useSetRows(edit);
  const [mode, setMode] = useState('append');
  const { rows } = edit.content;
  return (
    <OrderImport
      title={t('intoTitle')}
      sheet={sheet}
      settings={settings}
      onPlanSign={rows.length === 0 ? onPlanSign : undefined}
      onClose={onClose}
      onImport={({ items }) => {
        const kept = mode === 'append' ? rows : [];
        if (rows.length === 0) edit.update({ ...settings, laps: lapsFor(items), rows: items.map(rowOf) });
        else if (!setRows([...kept, ...items.map(rowOf)])) return;
        onClose();
        onImported(kept.length);
      }}
    >
      {(items) =>
        rows.length === 0 ? (
          fieldsFor(items)
        ) : (
          <Field label={t('existing')}>
            <Select value={mode} onChange={({ target }) => setMode(target.value)}>
              <option value="append">{t('append')}</option>
              <option value="replace">{t('replace')}</option>
            </Select>
          </Field>
        )
      }
    </OrderImport>
  );
}
