import { DEFAULT_TIME_LIMIT_SECONDS } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { type Failure, faultAt } from '../../../graphql/failure.tsx';
import type { graphql } from '../../../graphql/graphql.ts';
import { Field } from '../../../ui/field.tsx';
import { NumberInput, Select } from '../../../ui/input.tsx';

export type SettingsDraft = NonNullable<ReturnType<typeof graphql.scalar<'SettingsInput'>>>;

const NUMBERS = {
  timeLimitSeconds: { min: 0, step: 'any' },
  seed: { min: 0, placeholder: '1' },
  generations: { min: 0 },
  population: { min: 2 },
  target: { min: 0, step: 'any' },
  threads: { min: 1, placeholder: '1' },
};
const NUMBER_NAMES = Object.keys(NUMBERS) as (keyof typeof NUMBERS)[];
const WEIGHTS = ['changeover', 'colourRules', 'categoryRules'] as const;
/** GraphQL refuses a larger whole number in terms that no planner should have to read. */
const LARGEST = 2 ** 31 - 1;

/** The paths whose faults these fields show themselves. */
export const SETTINGS_PATHS = NUMBER_NAMES.map((name) => `settings.${name}`);

interface SettingsFieldsProps {
  value: SettingsDraft;
  onChange: (value: SettingsDraft) => void;
  failure: Failure | undefined;
}

/** Cells for a grid. Every one may be left empty. */
export function SettingsFields({ value, onChange, failure }: SettingsFieldsProps): ReactElement {
  const t = useTranslations('runs.settings');
  const words = useTranslations('results');
  const isPaper = value.algorithm === 'PAPER';
  const usualTime = value.generations == null ? String(DEFAULT_TIME_LIMIT_SECONDS) : undefined;
  return (
    <>
      <Field label={words('field.algorithm')} hint={t(isPaper ? 'paper' : 'memetic')} className="col-span-2">
        <Select
          value={value.algorithm ?? 'MEMETIC'}
          onChange={({ target }) =>
            onChange({ ...value, algorithm: target.value === 'PAPER' ? 'PAPER' : 'MEMETIC', weights: null })
          }
        >
          <option value="MEMETIC">{words('value.memetic')}</option>
          <option value="PAPER">{words('value.paper')}</option>
        </Select>
      </Field>
      {NUMBER_NAMES.map((name) => (
        <Field
          key={name}
          label={words(`field.${name}`)}
          hint={t(name)}
          error={faultAt(failure, `settings.${name}`)}
        >
          <NumberInput
            placeholder={name === 'timeLimitSeconds' ? usualTime : undefined}
            max={LARGEST}
            {...NUMBERS[name]}
            value={value[name] ?? null}
            onChange={(number) => onChange({ ...value, [name]: number })}
          />
        </Field>
      ))}
      {isPaper && (
        <WeightFields value={value.weights} onChange={(weights) => onChange({ ...value, weights })} />
      )}
    </>
  );
}

interface WeightFieldsProps {
  value: SettingsDraft['weights'];
  onChange: (value: SettingsDraft['weights']) => void;
}

export function WeightFields({ value, onChange }: WeightFieldsProps): ReactElement[] {
  const t = useTranslations('results.field');
  return WEIGHTS.map((name) => (
    <Field key={name} label={t(name)}>
      <NumberInput
        min={0}
        step="any"
        placeholder="1"
        value={value?.[name] ?? null}
        onChange={(weight) => onChange({ ...value, [name]: weight })}
      />
    </Field>
  ));
}
