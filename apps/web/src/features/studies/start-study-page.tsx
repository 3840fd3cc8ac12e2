'use client';

import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment, faultAt } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { usePlant } from '../../shell/plant.tsx';
import { RequireRole } from '../../shell/require-role.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, NumberInput, Select } from '../../ui/input.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { WeightFields } from '../runs/start/settings-fields.tsx';
import { CircumstanceFields } from '../runs/start/source-fields.tsx';
import { StartForm } from '../runs/start/start-form.tsx';
import { useSource } from '../runs/start/use-source.ts';
import { startedFragment, useStart } from '../runs/use-start.ts';

const orderMutation = graphql(
  `
    mutation StartStudy($source: RunSourceInput!, $settings: StudySettingsInput, $idempotencyKey: String!) {
      startStudy(source: $source, settings: $settings, idempotencyKey: $idempotencyKey) {
        __typename
        ...Failure
        ...Started
      }
    }
  `,
  [failureFragment, startedFragment],
);

const fileMutation = graphql(
  `
    mutation StartStudyFromProblem($plantId: ID!, $problem: JSON!, $lineId: ID, $settings: StudySettingsInput, $idempotencyKey: String!) {
      startStudyFromProblem(plantId: $plantId, problem: $problem, lineId: $lineId, settings: $settings, idempotencyKey: $idempotencyKey) {
        __typename
        ...Failure
        ...Started
      }
    }
  `,
  [failureFragment, startedFragment],
);

type StudyDraft = NonNullable<ReturnType<typeof graphql.scalar<'StudySettingsInput'>>>;

const ALGORITHMS = { both: ['PAPER', 'MEMETIC'], paper: ['PAPER'], memetic: ['MEMETIC'] } satisfies Record<
  string,
  StudyDraft['algorithms']
>;
const GRID = ['populations', 'generations'] as const;
const PATHS = ['seeds', ...GRID, 'timeLimitSeconds', 'optimum'].map((name) => `settings.${name}`);
/** Whole numbers between commas or spaces. None starts with 0, so "1,000" is refused and not read as 1 and 0. */
const LIST_PATTERN = String.raw`\s*([1-9]\d{0,8}([\s,，、]+|$))*`;

export function StartStudyPage(): ReactElement {
  return (
    <RequireRole needs="PLANNER">
      <StartStudy />
    </RequireRole>
  );
}

function StartStudy(): ReactElement {
  const t = useTranslations('studies');
  const words = useTranslations('results');
  const plant = usePlant();
  const source = useSource('SEQUENCE');
  const [fromOrder, fromFile] = [useStart(orderMutation), useStart(fileMutation)];
  const { pending, failure } = source.from === 'order' ? fromOrder : fromFile;
  const [algorithms, setAlgorithms] = useState<keyof typeof ALGORITHMS>('both');
  // Enough for the paper's algorithm to converge on a few hundred skids, so that the comparison is fair.
  const [lists, setLists] = useState({ populations: '200', generations: '5000' });
  const [draft, setDraft] = useState<StudyDraft>({ seeds: 30 });

  const [populations, generations] = GRID.map((name) => [...new Set(lists[name].match(/\d+/g))].map(Number));
  const settings = { ...draft, algorithms: ALGORITHMS[algorithms], populations, generations };
  const solves =
    (draft.seeds ?? 0) * settings.algorithms.length * (populations.length || 1) * (generations.length || 1);
  const optional = (name: 'timeLimitSeconds' | 'optimum'): ReactElement => (
    <Field
      label={t(`start.${name}`)}
      hint={t(`start.${name}Hint`)}
      error={faultAt(failure, `settings.${name}`)}
    >
      <NumberInput
        min={0}
        step="any"
        value={draft[name] ?? null}
        onChange={(value) => setDraft({ ...draft, [name]: value })}
      />
    </Field>
  );

  return (
    <>
      <PageHeader
        title={t('start.title')}
        description={t('description')}
        back={{ href: plant.path('studies'), label: t('title') }}
      />
      <StartForm
        source={source}
        submitLabel={t('start.submit', { solves })}
        onSubmit={(chosen) =>
          'source' in chosen ? fromOrder.run({ ...chosen, settings }) : fromFile.run({ ...chosen, settings })
        }
        pending={pending}
        failure={failure}
        paths={PATHS}
        advanced={
          <>
            <CircumstanceFields source={source} />
            {optional('timeLimitSeconds')}
            {optional('optimum')}
            {algorithms !== 'memetic' && (
              <WeightFields value={draft.weights} onChange={(weights) => setDraft({ ...draft, weights })} />
            )}
          </>
        }
      >
        <div className="grid grid-cols-2 gap-4">
          <Field label={t('start.algorithms')}>
            <Select
              value={algorithms}
              onChange={({ target }) => setAlgorithms(target.value as typeof algorithms)}
            >
              <option value="both">{t('start.both')}</option>
              <option value="paper">{words('value.paper')}</option>
              <option value="memetic">{words('value.memetic')}</option>
            </Select>
          </Field>
          <Field label={t('start.seeds')} error={faultAt(failure, 'settings.seeds')}>
            <NumberInput
              required
              min={1}
              max={1000}
              value={draft.seeds ?? null}
              onChange={(seeds) => setDraft({ ...draft, seeds })}
            />
          </Field>
          {GRID.map((name) => (
            <Field
              key={name}
              label={t(`start.${name}`)}
              hint={t(`start.${name}Hint`)}
              error={faultAt(failure, `settings.${name}`)}
            >
              <Input
                pattern={LIST_PATTERN}
                title={t(`start.${name}Hint`)}
                value={lists[name]}
                onChange={({ target }) => setLists({ ...lists, [name]: target.value })}
              />
            </Field>
          ))}
        </div>
      </StartForm>
    </>
  );
}
