import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { useAction } from '../../graphql/use-action.ts';
import { usePlant } from '../../shell/plant.tsx';
import { NameDialog } from '../editing/name-dialog.tsx';
import { inputOf } from './rows.ts';
import { type Choices, defaultSettings, SettingsFields } from './settings-fields.tsx';
import { createOrder, useOrderActions } from './use-order-actions.ts';

export function NewOrderDialog({
  choices,
  onClose,
}: {
  choices: Choices;
  onClose: () => void;
}): ReactElement {
  const t = useTranslations();
  const plantId = usePlant().id;
  const [settings, setSettings] = useState(defaultSettings(choices));
  const creating = useAction(createOrder, { refresh: false });
  const { open } = useOrderActions();
  return (
    <NameDialog
      title={t('orders.new')}
      submitLabel={t('editing.create')}
      saving={creating}
      onClose={onClose}
      onSubmit={async (name) => {
        const order = await creating.run({ plantId, input: inputOf({ ...settings, name, rows: [] }, []) });
        if (!order) return;
        onClose();
        open(order);
      }}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <SettingsFields
          choices={choices}
          settings={settings}
          onChange={(fields) => setSettings({ ...settings, ...fields })}
        />
      </div>
    </NameDialog>
  );
}
