'use client';

import { type Block, carrySame, compileProblem, evaluate, mergeBlocks } from '@paintloop/model';
import { Save } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo, useState } from 'react';
import { useDraft } from '../../drafts/use-draft.ts';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { Button } from '../../ui/button.tsx';
import { FollowOnHeader, FollowOnPage } from '../runs/follow-on-page.tsx';
import type { RunContent } from '../runs/run-content.tsx';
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
  return (
    <FollowOnPage feature="adjust">
      {(run) => {
        const sequence = run.result?.sequence ?? run.result?.closest?.sequence;
        return sequence && <Adjustment run={run} sequence={sequence} />;
      }}
    </FollowOnPage>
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
      <FollowOnHeader
        feature="adjust"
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
