'use client';

import {
  type Block,
  DEFAULT_PRICES,
  type Fault,
  InputError,
  localise,
  paintedPerItem,
  replan,
  type Schedule,
  sliceBlocks,
} from '@paintloop/model';
import { RefreshCw } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactElement, useDeferredValue, useId, useMemo, useState } from 'react';
import { useDraft } from '../../drafts/use-draft.ts';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { cn } from '../../ui/cn.ts';
import { Form } from '../../ui/form.tsx';
import { RadioCards } from '../../ui/radio-cards.tsx';
import { FollowOnHeader, FollowOnPage } from '../runs/follow-on-page.tsx';
import type { RunContent } from '../runs/run-content.tsx';
import { SETTINGS_PATHS, type SettingsDraft, SettingsFields } from '../runs/start/settings-fields.tsx';
import { Advanced } from '../runs/start/start-form.tsx';
import { startedFragment, useStart } from '../runs/use-start.ts';
import { FixtureStocks } from './fixture-stocks.tsx';
import { LoadedSkids } from './loaded-skids.tsx';
import { changedProblem, lineAt, type OrderChange, type Terms, unchanged } from './order-change.ts';
import { OrderLines } from './order-lines.tsx';

const replanMutation = graphql(
  `
    mutation ReplanRun($parentId: ID!, $loadedSkids: Int!, $problem: JSON!, $changeLittle: Boolean!, $settings: SettingsInput, $idempotencyKey: String!) {
      replanRun(parentId: $parentId, loadedSkids: $loadedSkids, problem: $problem, changeLittle: $changeLittle, settings: $settings, idempotencyKey: $idempotencyKey) {
        __typename
        ...Failure
        ...Started
      }
    }
  `,
  [failureFragment, startedFragment],
);

const pricesQuery = graphql(`
  query ReplanPrices($id: ID!) {
    run(id: $id) {
      ruleSetVersion {
        fixtureChangeCost
        lateCost
        holdingCost
        rushPriority
      }
    }
  }
`);

const GOALS = ['little', 'best'] as const;

export function ReplanPage(): ReactElement {
  return (
    <FollowOnPage feature="replan">
      {(run) => run.result?.sequence && <PricedReplan run={run} sequence={run.result.sequence} />}
    </FollowOnPage>
  );
}

interface ReplanProps {
  run: RunContent;
  sequence: Block[];
}

function PricedReplan(props: ReplanProps): ReactElement {
  return (
    <Loaded query={useData(pricesQuery, { id: props.run.id })}>
      {({ run }) => <Replan {...props} prices={run?.ruleSetVersion ?? DEFAULT_PRICES} />}
    </Loaded>
  );
}

function Replan({ run, sequence, prices }: ReplanProps & Pick<Terms, 'prices'>): ReactElement {
  const { timeZone } = usePlant();
  const terms = useMemo(() => ({ timeZone, prices }), [timeZone, prices]);
  const t = useTranslations();
  const locale = useLocale();
  const formId = useId();
  const { problem } = run;
  const start = useStart(replanMutation);
  const draft = useDraft(
    `replan:${run.id}`,
    useMemo(() => unchanged(problem), [problem]),
  );
  const [settings, setSettings] = useState<SettingsDraft>({});
  const change = draft.value;
  const loadedSkids = change.loadedSkids ?? 0;
  const loaded = useMemo(
    () => paintedPerItem(problem, sliceBlocks(sequence, 0, Math.floor(loadedSkids))),
    [problem, sequence, loadedSkids],
  );

  // Checking a large order takes longer than a keystroke.
  const checked = useDeferredValue(change);
  const faults = useMemo(
    () => faultsOf({ problem, sequence }, checked, terms),
    [problem, sequence, checked, terms],
  );
  const refusal = faults.length > 0 && {
    type: 'InputError',
    message: '',
    faults: faults.map((fault) => {
      const line = checked.lines[lineAt(checked, fault.path) ?? -1];
      const text = localise(fault, locale);
      return {
        path: fault.path,
        message: line && !text.includes(line.category) ? `${line.category} · ${line.colour}: ${text}` : text,
      };
    }),
  };

  async function submit(): Promise<void> {
    if (
      await start.run({
        parentId: run.id,
        loadedSkids,
        problem: changedProblem(problem, change, terms),
        changeLittle: !change.wantsBest,
        settings,
      })
    )
      draft.discard();
  }

  return (
    <>
      <FollowOnHeader feature="replan" run={run} isDirty={draft.isDirty} />
      {problem.kind === 'plan' && (
        <Card className="md:[&_fieldset]:flex-row [&_label]:flex-1">
          <RadioCards
            label={t('replan.goal.label')}
            value={change.wantsBest ? 'best' : 'little'}
            onChange={(goal) => draft.update({ wantsBest: goal === 'best' })}
            options={GOALS.map((value) => ({
              value,
              label: t(`replan.goal.${value}`),
              description: t(`replan.goal.${value}Hint`),
            }))}
          />
        </Card>
      )}
      <LoadedSkids problem={problem} sequence={sequence} change={change} onChange={draft.update} />
      <div
        className={cn(
          'grid items-start gap-4',
          problem.kind === 'plan' &&
            (problem.line.clock ? '2xl:grid-cols-[1fr_19rem]' : 'xl:grid-cols-[1fr_19rem]'),
        )}
      >
        <OrderLines
          problem={problem}
          lines={change.lines}
          loaded={loaded}
          linesAtFault={faults.map(({ path }) => lineAt(checked, path))}
          onChange={(lines) => draft.update({ lines })}
        />
        {problem.kind === 'plan' && (
          <FixtureStocks problem={problem} change={change} onChange={(stocks) => draft.update({ stocks })} />
        )}
      </div>
      <Form id={formId} onSubmit={submit}>
        <Advanced failure={start.failure}>
          <SettingsFields value={settings} onChange={setSettings} failure={start.failure} />
        </Advanced>
      </Form>
      <div className="sticky bottom-0 z-10 -mb-2 flex items-end justify-end gap-2 border-t bg-page py-3">
        <div className="max-h-32 min-w-0 flex-1 overflow-y-auto">
          <FailureNotice failure={refusal || start.failure} fields={SETTINGS_PATHS} />
        </div>
        <Button disabled={!draft.isDirty} onClick={draft.discard}>
          {t('common.discard')}
        </Button>
        <Button
          type="submit"
          form={formId}
          variant="primary"
          icon={RefreshCw}
          disabled={faults.length > 0}
          pending={start.pending}
        >
          {t('replan.submit')}
        </Button>
      </div>
    </>
  );
}

/** The server makes the same check, with the same function. */
function faultsOf(parent: Schedule, change: OrderChange, terms: Terms): readonly Fault[] {
  try {
    replan(parent, {
      loadedSkids: change.loadedSkids ?? 0,
      problem: changedProblem(parent.problem, change, terms),
    });
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
}
