import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../../graphql/failure.tsx';
import { graphql } from '../../../graphql/graphql.ts';
import { FormDialog } from '../../../ui/dialog.tsx';
import { Checkbox } from '../../../ui/input.tsx';
import { SETTINGS_PATHS, type SettingsDraft, SettingsFields } from '../start/settings-fields.tsx';
import { startedFragment, useStart } from '../use-start.ts';

const rerunMutation = graphql(
  `
    mutation Rerun($parentId: ID!, $fromBest: Boolean!, $settings: SettingsInput, $idempotencyKey: String!) {
      rerun(parentId: $parentId, fromBest: $fromBest, settings: $settings, idempotencyKey: $idempotencyKey) {
        __typename
        ...Failure
        ...Started
      }
    }
  `,
  [failureFragment, startedFragment],
);

interface RerunDialogProps {
  parentId: string;
  hasSequence: boolean;
  onClose: () => void;
}

export function RerunDialog({ parentId, hasSequence, onClose }: RerunDialogProps): ReactElement {
  const t = useTranslations('runs');
  const rerun = useStart(rerunMutation);
  const [settings, setSettings] = useState<SettingsDraft>({});
  const [fromBest, setFromBest] = useState(false);
  return (
    <FormDialog
      title={t('action.rerun')}
      description={t('rerun.description')}
      submitLabel={t('start.submit')}
      pending={rerun.pending}
      onSubmit={() => rerun.run({ parentId, fromBest, settings })}
      onClose={onClose}
    >
      {hasSequence && <Checkbox label={t('rerun.fromBest')} checked={fromBest} onChange={setFromBest} />}
      <div className="grid grid-cols-2 gap-4">
        <SettingsFields value={settings} onChange={setSettings} failure={rerun.failure} />
      </div>
      <FailureNotice failure={rerun.failure} fields={SETTINGS_PATHS} />
    </FormDialog>
  );
}
