import type { Evaluation, Problem } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo, useRef, useState } from 'react';
import { Card } from '../../ui/card.tsx';
import { blockIndexAt } from '../results/drawing/layout.ts';
import { sceneOf } from '../results/drawing/scene.ts';
import { SequencePicture } from '../results/sequence-picture.tsx';
import { useSkidsBefore } from '../results/skid-numbers.ts';
import { applyEdit, rangeOf } from './arrangement.ts';
import { BlockList } from './block-list.tsx';
import { EditToolbar } from './edit-toolbar.tsx';
import { EditorKeys } from './editor-keys.tsx';
import type { EditorAction, EditorState } from './editor-state.ts';
import type { Command } from './keys.ts';
import { LiveFigures } from './live-figures.tsx';
import { NumberDialog } from './number-dialog.tsx';

interface EditorProps {
  problem: Problem;
  state: EditorState;
  before: Evaluation;
  now: Evaluation;
  dispatch: (action: EditorAction) => void;
}

export function Editor({ problem, state, before, now, dispatch }: EditorProps): ReactElement {
  const t = useTranslations('adjust');
  const list = useRef<HTMLDivElement>(null);
  const [asking, setAsking] = useState<'split' | 'position'>();
  const firstNumber = useSkidsBefore() + 1;
  const { present } = state;
  const { blocks, fixed, selection } = present;
  const scene = useMemo(() => sceneOf(problem, blocks, now.violations), [problem, blocks, now]);
  const { starts, skids } = scene.layout;
  const range = rangeOf(selection);
  const span = { start: starts[range.start], end: starts[range.end] ?? skids };

  function obey(command: Command): void {
    // The keys go on working after a click on the toolbar or the picture.
    if (!asking) list.current?.focus({ preventScroll: true });
    if (command.type !== 'ask') {
      setAsking(undefined);
      dispatch(command);
    } else if (
      command.about === 'split'
        ? applyEdit(present, { type: 'split', skids: 1 }) !== present
        : range.start >= fixed
    ) {
      setAsking(command.about);
    }
  }

  function pick(position: number): void {
    const index = blockIndexAt(scene.layout, position);
    obey({ type: 'select', selection: { anchor: index, focus: index } });
  }

  const focused = blocks[selection.focus];
  const lastStart = skids - (span.end - span.start) + firstNumber;
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[minmax(29rem,5fr)_6fr] lg:grid-rows-[auto_1fr]">
      <div className="min-w-0 lg:col-start-2">
        <LiveFigures problem={problem} sequence={blocks} before={before} now={now} onPick={pick} />
      </div>
      <Card
        flush
        className="lg:row-span-2 lg:row-start-1"
        actions={<EditToolbar state={state} onCommand={obey} />}
      >
        <BlockList ref={list} problem={problem} arrangement={present} scene={scene} onCommand={obey} />
        <EditorKeys isPlan={problem.kind === 'plan'} />
      </Card>
      <div className="min-w-0">
        <SequencePicture
          title={t('picture')}
          problem={problem}
          sequence={blocks}
          violations={now.violations}
          selection={span}
          onPick={pick}
        />
      </div>
      {asking === 'split' && (
        <NumberDialog
          title={t('split.title')}
          label={t('split.label')}
          hint={t('split.hint', { skids: focused.skids })}
          submitLabel={t('split.submit')}
          initial={Math.floor(focused.skids / 2)}
          min={1}
          max={focused.skids - 1}
          onSubmit={(count) => obey({ type: 'split', skids: count })}
          onClose={() => setAsking(undefined)}
        />
      )}
      {asking === 'position' && (
        <NumberDialog
          title={t('position.title')}
          label={t('position.label')}
          hint={t('position.hint', { first: scene.frozen + firstNumber, last: lastStart })}
          submitLabel={t('position.submit')}
          initial={span.start + firstNumber}
          min={scene.frozen + firstNumber}
          max={lastStart}
          onSubmit={(number) => obey({ type: 'moveToPosition', position: number - firstNumber })}
          onClose={() => setAsking(undefined)}
        />
      )}
    </div>
  );
}
