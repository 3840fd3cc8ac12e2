import {
  type Block,
  fixtureChangePositions,
  isRing,
  type Problem,
  RULE_SUBJECTS,
  type RuleSubject,
  type Violation,
} from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo, useState } from 'react';
import { Card } from '../../ui/card.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { NameLegend, SymbolLegend } from './drawing/legend.tsx';
import { Ring } from './drawing/ring.tsx';
import { Rows } from './drawing/rows.tsx';
import { rowLength, type Span, sceneOf } from './drawing/scene.ts';
import { Strip } from './drawing/strip.tsx';
import { usePalette } from './drawing/use-palette.ts';

const SHAPES = ['ring', 'strip'] as const;
type Shape = (typeof SHAPES)[number];

interface SequencePictureProps {
  title: string;
  description?: string;
  problem: Problem;
  sequence: readonly Block[];
  violations?: readonly Violation[];
  selection?: Span;
  onPick?: (position: number) => void;
}

/** A card that draws a sequence as its line has it: a ring, a strip, or laps. */
export function SequencePicture(props: SequencePictureProps): ReactElement {
  const { title, description, problem, sequence, violations, selection, onPick } = props;
  const t = useTranslations('results.picture');
  const [shape, setShape] = useSearchParam<Shape>('shape', 'ring', SHAPES);
  const [chosenSubject, setSubject] = useSearchParam<RuleSubject>('by', 'colour', RULE_SUBJECTS);
  const by = problem.kind === 'plan' ? chosenSubject : 'colour';
  const { names, palette } = usePalette(problem.items, by);
  const [pressed, setPressed] = useState<string>();
  const emphasis = names.find((name) => name === pressed);

  const scene = useMemo(() => sceneOf(problem, sequence, violations), [problem, sequence, violations]);
  const fixtureChanges = useMemo(
    () => (problem.kind === 'plan' ? fixtureChangePositions(problem, sequence) : []),
    [problem, sequence],
  );
  const drawing = { scene, palette, emphasis, selection, onPick };
  // Chosen once, so that the picture keeps its height while a search or an editor changes the sequence.
  const [skidsPerRow] = useState(() => rowLength(scene));

  const choice =
    problem.kind === 'plan' ? (
      <Segmented
        label={t('colourBy')}
        value={by}
        onChange={setSubject}
        options={RULE_SUBJECTS.map((value) => ({ value, label: t(`by.${value}`) }))}
      />
    ) : (
      isRing(problem) && (
        <Segmented
          label={t('drawAs')}
          value={shape}
          onChange={setShape}
          options={SHAPES.map((value) => ({ value, label: t(`shape.${value}`) }))}
        />
      )
    );

  return (
    <Card title={title} description={description} actions={choice}>
      <div className="flex h-full flex-col justify-between gap-2">
        {isRing(problem) && shape === 'ring' ? (
          <Ring {...drawing} />
        ) : skidsPerRow ? (
          <Rows {...drawing} skidsPerRow={skidsPerRow} by={by} fixtureChanges={fixtureChanges} />
        ) : (
          <Strip {...drawing} />
        )}
        <div className="flex flex-col gap-1.5">
          <NameLegend names={names} palette={palette} emphasis={emphasis} onEmphasise={setPressed} />
          <SymbolLegend scene={scene} hasFixtureChanges={fixtureChanges.length > 0} />
        </div>
      </div>
    </Card>
  );
}
