import { LIMITS } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useState } from 'react';
import { useLabels } from '../../../i18n/use-labels.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { ButtonLink } from '../../../ui/button.tsx';
import { Callout } from '../../../ui/callout.tsx';
import { Field } from '../../../ui/field.tsx';
import { Input, NamedOptions, NumberInput, Select } from '../../../ui/input.tsx';
import { Segmented } from '../../../ui/segmented.tsx';
import type { Choice, Circumstances, Source } from './use-source.ts';

export function SourceFields({ source }: { source: Source }): ReactElement {
  const t = useTranslations('runs.start');
  const plant = usePlant();
  const options = (['order', 'file'] as const).map((value) => ({ value, label: t(`from.${value}`) }));
  const hasNoOrder = source.from === 'order' && source.order.options.length === 0;
  return (
    <>
      <Segmented label={t('from.label')} value={source.from} onChange={source.setFrom} options={options} />
      {hasNoOrder ? (
        <Callout
          title={t('noOrders')}
          actions={<ButtonLink href={plant.path('orders')}>{t('toOrders')}</ButtonLink>}
        >
          {t('noOrdersHint')}
        </Callout>
      ) : (
        <>
          {source.from === 'order' ? (
            <>
              <ChoiceField
                label={t('order')}
                none={source.order.id ? undefined : t('chooseOrder')}
                choice={source.order}
              />
              <ChoiceField label={t('ruleSet')} none={t('noRuleSet')} choice={source.ruleSet} />
            </>
          ) : (
            <ProblemFileField onRead={source.setProblem} />
          )}
          <ChoiceField label={t('line')} none={t('noLine')} choice={source.line} />
        </>
      )}
    </>
  );
}

function ChoiceField({
  label,
  none,
  choice,
}: {
  label: string;
  none?: string;
  choice: Choice;
}): ReactElement {
  return (
    <Field label={label}>
      <Select value={choice.id ?? ''} onChange={({ target }) => choice.set(target.value || null)}>
        {none && <option value="">{none}</option>}
        <NamedOptions of={choice.options} />
      </Select>
    </Field>
  );
}

function ProblemFileField({ onRead }: { onRead: (problem: unknown) => void }): ReactElement {
  const t = useTranslations('runs.start.file');
  const [error, setError] = useState<string>();

  async function read(file: File | undefined): Promise<void> {
    onRead(undefined);
    setError(undefined);
    if (!file) return;
    if (file.size > LIMITS.fileBytes)
      return setError(t('tooLarge', { name: file.name, limit: LIMITS.fileBytes / 2 ** 20 }));
    try {
      const problem: unknown = JSON.parse(await file.text());
      onRead(problem ?? {});
    } catch {
      setError(t('notJson', { name: file.name }));
    }
  }

  return (
    <Field label={t('label')} hint={t('hint')} error={error}>
      <Input
        type="file"
        accept=".json,application/json"
        className="cursor-pointer pl-0 file:mr-3 file:h-full file:cursor-pointer file:border-border-strong file:border-r file:bg-sunken file:px-3 file:font-medium"
        onChange={({ target }) => read(target.files?.[0])}
      />
    </Field>
  );
}

/** Cells for a grid: what this run alone does otherwise than its order, line and rule set say. */
export function CircumstanceFields({ source }: { source: Source }): ReactNode {
  const t = useTranslations('runs.start');
  const labels = useLabels();
  const words = useTranslations('results');
  if (source.from === 'file') return null;
  const { topology, previous, laps, fixtureChangeCost } = source.circumstances;
  const update = (fields: Circumstances): void =>
    source.setCircumstances({ ...source.circumstances, ...fields });
  const ahead = previous ?? { category: '', colour: '' };
  return (
    <>
      {source.isPlan && (
        <>
          <Field label={words('field.laps')}>
            <NumberInput
              min={1}
              max={LIMITS.skids}
              placeholder={t('asOrder')}
              value={laps ?? null}
              onChange={(next) => update({ laps: next })}
            />
          </Field>
          <Field label={labels.fixtureChangeCost}>
            <NumberInput
              min={0}
              step="any"
              placeholder={t('asRuleSet')}
              value={fixtureChangeCost ?? null}
              onChange={(next) => update({ fixtureChangeCost: next })}
            />
          </Field>
        </>
      )}
      {!source.isPlan && (
        <Field label={labels.topology} className="col-span-2">
          <Select
            value={topology ?? ''}
            onChange={({ target }) =>
              update({ topology: (target.value || null) as Circumstances['topology'], previous: null })
            }
          >
            <option value="">{t('asLine')}</option>
            <option value="RING">{words('value.ring')}</option>
            <option value="OPEN">{words('value.open')}</option>
          </Select>
        </Field>
      )}
      {(source.isPlan || topology === 'OPEN') &&
        (['category', 'colour'] as const).map((subject) => (
          <Field key={subject} label={t(`previous.${subject}`)}>
            <Input
              value={ahead[subject]}
              onChange={({ target }) => update({ previous: { ...ahead, [subject]: target.value } })}
            />
          </Field>
        ))}
    </>
  );
}
