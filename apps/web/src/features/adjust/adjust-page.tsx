'use client';

import { type Block, carrySame, compileProblem, evaluate, mergeBlocks } from '@paintloop/model';
import { CircleSlash, Save } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { useDraft } from '../../drafts/use-draft.ts';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { usePlant } from '../../shell/plant.tsx';
import { RequireRole } from '../../shell/require-role.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { FirstSkidNumber } from '../results/skid-numbers.ts';
import { drawnSequence, LoadedRun, type RunContent } from '../runs/run-content.tsx';
import { runPage, useRunName } from '../runs/run-name.ts';
import { startedFragment, useStart } from '../runs/use-start.ts';
import { arrange } from './arrangement.ts';
import { Editor } from './editor.tsx';
import { type EditorAction, editorReducer, openEditor } from './editor-state.ts';

const saveMutation = graphql(
  `
    mutation SaveAdjustedRun($parentId: ID!, $sequence: JSON!, $idempotencyKey: String!) {
      saveAdjustedRun(parentId: $parentId, sequence: $sequence, idempotencyKey: $idempotencyKey) {
        __typename
        ...Failure
        ...Started
      }
    }
  `,
  [failureFragment, startedFragment],
);

export function AdjustPage(): ReactElement {
  const t = useTranslations('adjust');
  const { runId } = useParams<{ runId: string }>();
  return (
    <RequireRole needs="PLANNER">
      <LoadedRun id={runId}>
        {(run) => {
          const sequence = drawnSequence(run.result);
          return sequence ? (
            <FirstSkidNumber value={run.firstNumber}>
              <Adjustment run={run} sequence={sequence} />
            </FirstSkidNumber>
          ) : (
            <>
              <Header run={run} />
              <Card>
                <EmptyState icon={CircleSlash} title={t('nothing')} description={t('nothingHint')} />
              </Card>
            </>
          );
        }}
      </LoadedRun>
    </RequireRole>
  );
}

function Header({
  run,
  isDirty,
  actions,
}: {
  run: RunContent;
  isDirty?: boolean;
  actions?: ReactNode;
}): ReactElement {
  const t = useTranslations();
  const plant = usePlant();
  const runName = useRunName();
  return (
    <PageHeader
      title={t('adjust.title')}
      description={t('adjust.description')}
      back={{ href: plant.path(runPage(run)), label: runName(run) }}
      badges={isDirty && <Badge tone="warning">{t('common.unsaved')}</Badge>}
      actions={actions}
    />
  );
}

function Adjustment({ run, sequence }: { run: RunContent; sequence: Block[] }): ReactElement {
  const t = useTranslations('adjust');
  const { problem } = run;
  const save = useStart(saveMutation);
  const [original] = useState(() => arrange(problem, sequence));
  const draft = useDraft(`adjust:${run.id}`, original);
  const [state, setState] = useState(() => openEditor(draft.value));
  const { blocks } = state.present;

  const compiled = useMemo(() => compileProblem(problem), [problem]);
  const before = useMemo(() => evaluate(problem, sequence, compiled), [problem, sequence, compiled]);
  const now = useMemo(() => evaluate(problem, blocks, compiled), [problem, blocks, compiled]);
  const isChanged = useMemo(() => !paintSame(blocks, sequence), [blocks, sequence]);

  function dispatch(action: EditorAction): void {
    const next = editorReducer(state, action);
    setState(next);
    if (next.present.blocks === blocks) return;
    if (next.present.blocks === original.blocks) draft.discard();
    else draft.set(next.present);
  }

  async function submit(): Promise<void> {
    if (await save.run({ parentId: run.id, sequence: blocks })) draft.discard();
  }

  return (
    <>
      <Header
        run={run}
        isDirty={isChanged}
        actions={
          <>
            <Button
              disabled={blocks === original.blocks}
              onClick={() => dispatch({ type: 'replace', arrangement: original })}
            >
              {t('startAgain')}
            </Button>
            <Button
              variant="primary"
              icon={Save}
              disabled={!isChanged}
              pending={save.pending}
              onClick={submit}
            >
              {t('save')}
            </Button>
          </>
        }
      />
      <FailureNotice failure={save.failure} />
      <Editor problem={problem} state={state} before={before} now={now} dispatch={dispatch} />
    </>
  );
}

/** A split alone changes the blocks but not what is painted. */
function paintSame(first: readonly Block[], second: readonly Block[]): boolean {
  const [a, b] = [mergeBlocks(first), mergeBlocks(second)];
  return (
    a.length === b.length &&
    a.every((block, index) => block.skids === b[index].skids && carrySame(block, b[index]))
  );
}
