import type { NullableRow } from '@paintloop/model';
import { type ReactElement, useState } from 'react';
import { type Sheet, useSheet } from '../imports/use-sheet.ts';
import { canPlan, fittingLaps } from './capacity.ts';
import type { PlanSign } from './order-import.tsx';
import type { Settings } from './rows.ts';
import { type Choices, capacityOf, SettingsFields, StartField } from './settings-fields.tsx';

interface ImportSettings {
  sheet: Sheet;
  settings: Settings;
  onPlanSign: (sign: PlanSign) => void;
  fieldsFor: (items: readonly NullableRow[]) => ReactElement;
  lapsFor: (items: readonly NullableRow[]) => number | null;
}

/** Until the planner says otherwise, parts for a line with laps become a plan, of as many laps as they need. */
export function useImportSettings(choices: Choices, initial: Settings, pasted?: string): ImportSettings {
  const sheet = useSheet(pasted);
  const [chosen, setChosen] = useState<Partial<Settings>>({});
  const [sign, setSign] = useState<PlanSign>();
  const capacity = capacityOf(choices, { ...initial, ...chosen });
  const isPlan = sign === 'profile' || (sign === 'parts' && canPlan(capacity));
  const settings: Settings = { ...initial, ...(isPlan && { kind: 'PLAN' }), ...chosen };
  const fields = {
    choices,
    settings,
    onChange: (changed: Partial<Settings>) => setChosen({ ...chosen, ...changed }),
  };
  return {
    sheet: {
      ...sheet,
      choose(source, fileName) {
        setSign(undefined);
        sheet.choose(source, fileName);
      },
    },
    settings,
    onPlanSign: setSign,
    fieldsFor: (items) => (
      <>
        <SettingsFields {...fields} proposedLaps={fittingLaps(items, capacity)} />
        <StartField {...fields} />
      </>
    ),
    lapsFor: (items) =>
      settings.kind === 'PLAN' ? (settings.laps ?? fittingLaps(items, capacity) ?? null) : null,
  };
}
