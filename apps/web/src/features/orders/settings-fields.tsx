import { isPlantTime, LIMITS, startInstant, wallTime } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, NumberInput, Select } from '../../ui/input.tsx';
import { namesOf } from '../editing/names.ts';
import type { Capacity } from './capacity.ts';
import type { Kind, Settings } from './rows.ts';

export const choicesFragment = graphql(`
  fragment OrderChoices on Plant @_unmask {
    lines(includeArchived: true) {
      id
      name
      archivedAt
      secondsPerSkid
      skidsPerLap
      partsPerSkid
      primerSkids
    }
    categories(includeArchived: true) {
      name
      code
      nameEn
      nameZh
      aliases
      archivedAt
      partsPerSkid
      fixtureStock
    }
    ruleSets(includeArchived: true) {
      id
      name
      archivedAt
    }
  }
`);

export type Choices = ResultOf<typeof choicesFragment>;

/** A plant with one line and one rule set should never have to choose them. */
export function defaultSettings({ lines, ruleSets }: Choices): Settings {
  const [lineId, ruleSetId] = [lines, ruleSets].map((all) => {
    const inUse = all.filter(({ archivedAt }) => !archivedAt);
    return inUse.length === 1 ? inUse[0].id : null;
  });
  return { kind: 'SEQUENCE', laps: null, start: null, lineId, ruleSetId };
}

export function hasClock({ lines }: Choices, { lineId }: Settings): boolean {
  return lines.some(({ id, secondsPerSkid }) => id === lineId && secondsPerSkid !== null);
}

export function capacityOf({ lines, categories }: Choices, { lineId }: Settings): Capacity {
  const {
    skidsPerLap = null,
    partsPerSkid = null,
    primerSkids = 0,
  } = lines.find(({ id }) => id === lineId) ?? {};
  const { spell } = namesOf(categories);
  const byName = new Map(categories.map((category) => [category.name, category]));
  return { skidsPerLap, partsPerSkid, primerSkids, categoryOf: (name) => byName.get(spell(name)) };
}

interface SettingsFieldsProps {
  choices: Choices;
  settings: Settings;
  onChange: (fields: Partial<Settings>) => void;
}

/** The fields alone, for the caller to lay out. */
export function SettingsFields({
  choices,
  settings,
  onChange,
  proposedLaps,
}: SettingsFieldsProps & { proposedLaps?: number }): ReactElement {
  const t = useTranslations('orders.settings');

  const choice = (field: 'lineId' | 'ruleSetId', all: Choices['ruleSets']): ReactElement => (
    <Field label={t(field)}>
      <Select
        value={settings[field] ?? ''}
        onChange={({ target }) => onChange({ [field]: target.value || null })}
      >
        <option value="">{t(`none.${field}`)}</option>
        {all
          .filter(({ id, archivedAt }) => !archivedAt || id === settings[field])
          .map(({ id, name, archivedAt }) => (
            <option key={id} value={id}>
              {archivedAt ? t('archived', { name }) : name}
            </option>
          ))}
      </Select>
    </Field>
  );

  return (
    <>
      <Field label={t('kind')}>
        <Select value={settings.kind} onChange={({ target }) => onChange({ kind: target.value as Kind })}>
          <option value="SEQUENCE">{t('SEQUENCE')}</option>
          <option value="PLAN">{t('PLAN')}</option>
        </Select>
      </Field>
      {choice('lineId', choices.lines)}
      {choice('ruleSetId', choices.ruleSets)}
      {settings.kind === 'PLAN' && (
        <Field
          label={t('laps')}
          hint={proposedLaps && settings.laps === null && t('proposedLaps', { count: proposedLaps })}
        >
          <NumberInput
            min={1}
            max={LIMITS.skids}
            placeholder={proposedLaps?.toString()}
            value={settings.laps}
            onChange={(laps) =>
              onChange({ laps: laps && Math.min(Math.abs(Math.trunc(laps)), LIMITS.skids) })
            }
          />
        </Field>
      )}
    </>
  );
}

/** Only a line with a clock has a use for a start. */
export function StartField({ choices, settings, onChange }: SettingsFieldsProps): ReactNode {
  const t = useTranslations('orders.settings');
  const { timeZone } = usePlant();
  if (!hasClock(choices, settings)) return null;
  const { start } = settings;
  // A year passes through 0002 and 0020 while it is typed, and the field must be left as it is meanwhile.
  const shown = start && isPlantTime(start) ? wallTime(startInstant(start, timeZone), timeZone) : start;
  return (
    <Field label={t('start')} hint={t(start ? 'startHint' : 'noStartHint')}>
      <Input
        type="datetime-local"
        className="max-w-60"
        max="2199-12-31T23:59"
        value={shown ?? ''}
        onChange={({ target }) => onChange({ start: target.value || null })}
      />
    </Field>
  );
}

/** The same for someone who cannot change them. */
export function SettingsSummary({ choices, settings }: Omit<SettingsFieldsProps, 'onChange'>): ReactElement {
  const t = useTranslations('orders.settings');
  const values = useSettingTexts(choices)(settings);
  const applies = { laps: settings.kind === 'PLAN', start: hasClock(choices, settings) };
  return (
    <dl className="flex flex-wrap gap-x-10 gap-y-3">
      {SETTING_NAMES.filter((name) => Reflect.get(applies, name) ?? true).map((name) => (
        <div key={name}>
          <dt className="text-muted text-xs">{t(name)}</dt>
          <dd className="font-medium">{values[name]}</dd>
        </div>
      ))}
    </dl>
  );
}

export const SETTING_NAMES = ['kind', 'lineId', 'ruleSetId', 'laps', 'start'] as const;

export function useSettingTexts({
  lines,
  ruleSets,
}: Choices): (settings: Settings) => Record<keyof Settings, string> {
  const t = useTranslations('orders.settings');
  const format = useFormat();
  const { timeZone } = usePlant();
  return ({ kind, laps, start, lineId, ruleSetId }) => ({
    kind: t(kind),
    lineId: lines.find(({ id }) => id === lineId)?.name ?? t('none.lineId'),
    ruleSetId: ruleSets.find(({ id }) => id === ruleSetId)?.name ?? t('none.ruleSetId'),
    laps: String(laps ?? '–'),
    start: start && isPlantTime(start) ? format.dateTime(startInstant(start, timeZone)) : t('none.start'),
  });
}
