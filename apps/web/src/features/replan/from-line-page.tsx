'use client';

import { LIMITS } from '@paintloop/model';
import { Play } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { usePlant } from '../../shell/plant.tsx';
import { RequireRole } from '../../shell/require-role.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Field } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { NamedOptions, NumberInput, Select } from '../../ui/input.tsx';
import { NotFoundState } from '../../ui/not-found-state.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { RadioCards } from '../../ui/radio-cards.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { FixturesOut, fixturesOutFragment } from '../line-day/fixtures-out.tsx';
import { useRunName } from '../runs/run-name.ts';
import { SETTINGS_PATHS, type SettingsDraft, SettingsFields } from '../runs/start/settings-fields.tsx';
import { Advanced } from '../runs/start/start-form.tsx';
import { startedFragment, useStart } from '../runs/use-start.ts';
import { EarlierAttempt } from './earlier-attempt.tsx';
import { isUnfinished, TIMINGS, type Timing } from './from-line-address.ts';
import { FromLinePreview, useFromLinePreview } from './from-line-preview.tsx';
import { OrderChoice, orderChoiceFragment } from './order-choice.tsx';
import { useChoices } from './use-choices.ts';

const lineQuery = graphql(
  `
    query FromLine($id: ID!) {
      line(id: $id) {
        id
        name
        frozenSkids
        currentRelease {
          id
          skids
          loadedSkids
          run {
            number
            name
          }
        }
        queuedRelease {
          id
        }
        plant {
          id
          ruleSets {
            id
            name
          }
        }
        ...FromLineOrders
        ...FixturesOut
      }
    }
  `,
  [orderChoiceFragment, fixturesOutFragment],
);

const planMutation = graphql(
  `
    mutation PlanFromLine($source: FromLineInput!, $settings: SettingsInput, $idempotencyKey: String!) {
      planFromLine(source: $source, settings: $settings, idempotencyKey: $idempotencyKey) {
        __typename
        ...Failure
        ...Started
      }
    }
  `,
  [failureFragment, startedFragment],
);

const GOALS = ['little', 'best'] as const;

export function FromLinePage(): ReactElement {
  const { lineId } = useParams<{ lineId: string }>();
  const plant = usePlant();
  const query = useData(lineQuery, { id: lineId }, { live: true });
  return (
    <RequireRole needs="PLANNER">
      <Loaded query={query}>
        {({ line }) => (line?.plant.id === plant.id ? <FromLine line={line} /> : <NotFoundState />)}
      </Loaded>
    </RequireRole>
  );
}

function FromLine({ line }: { line: NonNullable<ResultOf<typeof lineQuery>['line']> }): ReactElement {
  const t = useTranslations('replan');
  const words = useTranslations();
  const labels = useLabels();
  const plant = usePlant();
  const runName = useRunName();
  const { currentRelease: current } = line;
  const [asked, setWhen] = useSearchParam<Timing>('when', 'NOW', TIMINGS);
  const [attempt] = useSearchParam('run', '');
  // With nothing left to load there is nothing to replan, and the next list begins where the line is.
  const isRunning = isUnfinished(current);
  const when = isRunning ? asked : 'AFTER_CURRENT';
  const { choices, update, reset } = useChoices(line.id, when, `${current?.id} ${line.queuedRelease?.id}`);
  // Sent as null, the rule set would be none at all.
  const source = { lineId: line.id, when, ...choices, ruleSetId: choices.ruleSetId ?? undefined };
  const { query, preview } = useFromLinePreview(source);
  const [settings, setSettings] = useState<SettingsDraft>({});
  const start = useStart(planMutation);
  // A refused preview must not take away the field that would mend it.
  const isPlan = preview?.kind !== 'SEQUENCE';

  function submit(): void {
    // An order that a link brought in has to be there on coming back, too.
    update({});
    start.run({ source, settings });
  }

  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('description')}
        back={{ href: plant.path(`lines/${line.id}`), label: line.name }}
        actions={reset && <Button onClick={reset}>{t('reset')}</Button>}
      />
      {attempt && <EarlierAttempt runId={attempt} />}
      <Form onSubmit={submit} className="grid grid-cols-1 items-start lg:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-4">
          {current && isRunning && (
            <Card>
              <RadioCards
                label={t('when.label')}
                value={when}
                onChange={setWhen}
                options={TIMINGS.map((value) => ({
                  value,
                  label: words(`lineDay.plan.${value}`),
                  description: t(`when.${value}_HINT`, { run: runName(current.run) }),
                }))}
              />
            </Card>
          )}
          <OrderChoice line={line} preview={preview} choices={choices} onChange={update} />
          {isPlan && <FixturesOut line={line} />}
          <Card>
            <div className="flex flex-col gap-4">
              {isPlan && when === 'NOW' && (
                <RadioCards
                  label={t('goal.label')}
                  value={choices.changeLittle ? 'little' : 'best'}
                  onChange={(goal) => update({ changeLittle: goal === 'little' })}
                  options={GOALS.map((value) => ({
                    value,
                    label: t(`goal.${value}`),
                    description: t(`goal.${value}Hint`),
                  }))}
                />
              )}
              <div className="grid grid-cols-2 gap-4">
                <Field label={words('runs.start.ruleSet')} className="col-span-2">
                  <Select
                    value={choices.ruleSetId ?? ''}
                    onChange={({ target }) => update({ ruleSetId: target.value || null })}
                  >
                    <option value="">{t('usualRules')}</option>
                    <NamedOptions of={line.plant.ruleSets} />
                  </Select>
                </Field>
                {when === 'NOW' && (
                  <Field label={labels.frozenSkids} hint={t('frozenHint')}>
                    <NumberInput
                      min={0}
                      max={LIMITS.skids}
                      placeholder={String(line.frozenSkids)}
                      value={choices.frozenSkids}
                      onChange={(frozenSkids) => update({ frozenSkids })}
                    />
                  </Field>
                )}
                {isPlan && (
                  <Field label={words('results.field.laps')} hint={t('lapsHint')}>
                    <NumberInput
                      min={1}
                      max={LIMITS.skids}
                      placeholder={preview?.laps?.toString()}
                      value={choices.laps}
                      onChange={(laps) => update({ laps })}
                    />
                  </Field>
                )}
              </div>
              <Advanced failure={start.failure}>
                {isPlan && (
                  <Field label={labels.fixtureChangeCost} className="col-span-2">
                    <NumberInput
                      min={0}
                      step="any"
                      placeholder={words('runs.start.asRuleSet')}
                      value={choices.fixtureChangeCost}
                      onChange={(fixtureChangeCost) => update({ fixtureChangeCost })}
                    />
                  </Field>
                )}
                <SettingsFields value={settings} onChange={setSettings} failure={start.failure} />
              </Advanced>
            </div>
          </Card>
        </div>
        {/* The button follows the warnings, so that nobody starts without passing them. */}
        <div className="flex min-w-0 flex-col gap-4 lg:sticky lg:top-4">
          <FromLinePreview query={query} />
          <FailureNotice failure={start.failure} fields={SETTINGS_PATHS} />
          <div className="flex items-center justify-end gap-4">
            <p className="text-muted text-xs">{t('notYetOnLine')}</p>
            <Button
              type="submit"
              variant="primary"
              size="lg"
              icon={Play}
              pending={start.pending}
              disabled={!preview}
              className="min-w-40"
            >
              {words('runs.start.submit')}
            </Button>
          </div>
        </div>
      </Form>
    </>
  );
}
