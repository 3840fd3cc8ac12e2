import { type Block, isPainted, type Problem } from '@paintloop/model';
import { ArrowLeft, ArrowRight, Flag, PaintBucket, Wrench } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo } from 'react';
import { useDraft } from '../../drafts/use-draft.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { BlockColour, referenceOf, skidRange } from '../results/block-label.tsx';
import { blockIndexAt } from '../results/drawing/layout.ts';
import { sceneOf } from '../results/drawing/scene.ts';
import { Strip } from '../results/drawing/strip.tsx';
import { usePalette } from '../results/drawing/use-palette.ts';
import { CurrentStep } from './current-step.tsx';
import { type LoadingStep, loadingSteps } from './loading-steps.ts';

interface LoadingBoardProps {
  lineId: string;
  releaseId: string;
  problem: Problem;
  sequence: readonly Block[];
}

/** What to load now and what follows. The place in the sequence is this screen's own, and outlives a reload. */
export function LoadingBoard({ lineId, releaseId, problem, sequence }: LoadingBoardProps): ReactElement {
  const t = useTranslations('station');
  const labels = useLabels();
  const format = useFormat();
  const heading = useTranslations('results');
  const { palette } = usePalette(problem.items);
  const scene = useMemo(() => sceneOf(problem, sequence), [problem, sequence]);
  const steps = useMemo(() => loadingSteps(problem, sequence), [problem, sequence]);
  const starts = useMemo(() => steps.map(({ start }) => start), [steps]);

  const kept = useDraft(`station:${lineId}`, { releaseId, position: scene.loaded });
  const index = blockIndexAt(
    { starts },
    kept.value.releaseId === releaseId ? kept.value.position : scene.loaded,
  );
  const goTo = (position: number): void => kept.set({ releaseId, position });
  const step = steps[index];
  const following = useMemo(() => steps.slice(index + 1), [steps, index]);
  const isPlan = problem.kind === 'plan';

  const columns: Column<LoadingStep>[] = [
    {
      id: 'skids',
      header: heading('column.skid'),
      className: 'whitespace-nowrap py-3 text-muted tabular-nums',
      cell: ({ lap, startInLap, skids, loadedAt }) => (
        <>
          {lap !== step.lap && (
            <span className="block text-base">{heading('picture.lap', { lap: lap + 1 })}</span>
          )}
          {skidRange(startInLap, skids)}
          {loadedAt !== undefined && <span className="block text-base">{format.weekdayTime(loadedAt)}</span>}
        </>
      ),
    },
    {
      id: 'colour',
      header: labels.colour,
      cell: ({ block, isColourChange }) => (
        <span className="flex items-center gap-2">
          <BlockColour block={block} className="gap-3 *:first:size-6" />
          {isColourChange && (
            <PaintBucket
              role="img"
              aria-label={heading('legend.colourChange')}
              className="size-5 shrink-0 text-accent"
            />
          )}
        </span>
      ),
    },
    {
      id: 'category',
      header: labels.category,
      className: 'font-semibold',
      cell: ({ block, fixtureChange }) => (
        <span className="flex items-center gap-2">
          <span className="wrap-anywhere">
            {isPainted(block) && block.category}{' '}
            <span className="font-normal text-muted">{referenceOf(problem, block)}</span>
          </span>
          {fixtureChange && (
            <Wrench
              role="img"
              aria-label={heading('legend.fixtureChange')}
              className="size-5 shrink-0 text-warning"
            />
          )}
        </span>
      ),
    },
    {
      id: 'count',
      header: isPlan ? t('skidsByParts') : labels.skids,
      numeric: true,
      className: 'whitespace-nowrap font-semibold',
      cell: ({ skids, block }) => (isPainted(block) && block.load ? `${skids} × ${block.load}` : skids),
    },
  ];

  return (
    <>
      <div className="print:hidden">
        <Strip
          scene={scene}
          palette={palette}
          selection={{ start: step.start, end: step.start + step.skids }}
          onPick={goTo}
        />
      </div>
      <div className="grid min-h-96 flex-1 gap-4 max-lg:grid-rows-[auto_minmax(12rem,1fr)] lg:grid-cols-[2fr_3fr] lg:grid-rows-1 print:hidden">
        <div className="flex min-w-0 flex-col gap-4">
          <CurrentStep problem={problem} step={step} palette={palette} />
          <div className="grid grid-cols-[1fr_2fr] gap-3 *:h-14 *:text-xl **:[svg]:size-6!">
            <Button size="lg" icon={ArrowLeft} disabled={index === 0} onClick={() => goTo(starts[index - 1])}>
              {t('back')}
            </Button>
            <Button
              size="lg"
              variant="primary"
              icon={ArrowRight}
              disabled={following.length === 0}
              onClick={() => goTo(starts[index + 1])}
            >
              {t('next')}
            </Button>
          </div>
        </div>
        <Card flush className="text-xl xl:text-2xl">
          <DataTable
            key={index}
            label={t('following')}
            rows={following}
            columns={columns}
            rowKey={({ start }) => String(start)}
            maxHeight="100%"
            onRowClick={({ start }) => goTo(start)}
            rowClassName={({ isColourChange }) => isColourChange && 'bg-accent-soft'}
            empty={<EmptyState icon={Flag} title={t('last')} />}
          />
        </Card>
      </div>
    </>
  );
}
