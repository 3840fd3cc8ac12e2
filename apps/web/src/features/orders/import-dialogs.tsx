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
import { nameFrom, useSheet } from '../imports/use-sheet.ts';
import { useSetRows } from './grid/use-commands.ts';
import { OrderImport } from './order-import.tsx';
import { type OrderContent, rowOf, type Settings } from './rows.ts';
import { type Choices, defaultSettings, SettingsFields, StartField } from './settings-fields.tsx';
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
  const sheet = useSheet();
  const [settings, setSettings] = useState(defaultSettings(choices));
  const [typedName, setTypedName] = useState('');
  const [addNewNames, setAddNewNames] = useState(false);
  const saving = useAction(importOrder);
  const { open } = useOrderActions();
  const defaultName = nameFrom(sheet) || t('orders.import.pastedName');
  const fields = {
    choices,
    settings,
    onChange: (changed: Partial<Settings>) => setSettings({ ...settings, ...changed }),
  };
  return (
    <OrderImport
      title={t('orders.import.title')}
      sheet={sheet}
      settings={settings}
      saving={saving}
      onPlanProfile={() => fields.onChange({ kind: 'PLAN' })}
      onClose={onClose}
      forNewNames={
        <Checkbox label={t('orders.import.addNewNames')} checked={addNewNames} onChange={setAddNewNames} />
      }
      onImport={async ({ source, order }) => {
        const name = typedName.trim() || defaultName;
        const imported = await saving.run({ plantId, name, source, order, addNewNames });
        if (!imported) return;
        onClose();
        open(imported);
      }}
    >
      <Field label={t('common.name')}>
        <Input
          maxLength={LIMITS.nameLength}
          placeholder={defaultName}
          value={typedName}
          onChange={({ target }) => setTypedName(target.value)}
        />
      </Field>
      <SettingsFields {...fields} />
      <StartField {...fields} />
    </OrderImport>
  );
}

interface ImportRowsDialogProps {
  edit: Edit<OrderContent>;
  pasted: string | undefined;
  /** Told the place of the first row that came in. */
  onImported: (row: number) => void;
  onClose: () => void;
}

/** Puts a sheet's items into the open order, as an edit that can be undone. */
export function ImportRowsDialog({ edit, pasted, onImported, onClose }: ImportRowsDialogProps): ReactElement {
  const t = useTranslations('orders.import');
  const sheet = useSheet(pasted);
  const setRows = useSetRows(edit);
  const [mode, setMode] = useState('append');
  const { rows } = edit.content;
  return (
    <OrderImport
      title={t('intoTitle')}
      sheet={sheet}
      settings={edit.content}
      onClose={onClose}
      onImport={({ items }) => {
        const kept = mode === 'append' ? rows : [];
        if (!setRows([...kept, ...items.map(rowOf)])) return;
        onClose();
        onImported(kept.length);
      }}
    >
      {rows.length > 0 && (
        <Field label={t('existing')}>
          <Select value={mode} onChange={({ target }) => setMode(target.value)}>
            <option value="append">{t('append')}</option>
            <option value="replace">{t('replace')}</option>
          </Select>
        </Field>
      )}
    </OrderImport>
  );
}
