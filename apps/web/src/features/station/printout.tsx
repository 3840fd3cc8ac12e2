import { type Block, isPainted, type Problem } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { cn } from '../../ui/cn.ts';
import { BlockColour, hasReferences, referenceOf, skidRange } from '../results/block-label.tsx';
import { sceneOf } from '../results/drawing/scene.ts';
import { FixedStrip } from '../results/drawing/strip.tsx';
import { usePalette } from '../results/drawing/use-palette.ts';
import { type LoadingStep, loadingSteps } from './loading-steps.ts';
import { useFixtureText } from './use-fixture-text.ts';

const PAGE_RULE = `@page {
  size: A4;
  margin: 12mm 14mm 14mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; }
}`;
/** The width of A4 within those margins, in CSS pixels. */
const PAGE_WIDTH = 688;

interface PrintoutProps {
  title: string;
  run: string;
  released: ReactNode;
  note: string | null;
  problem: Problem;
  sequence: readonly Block[];
}

/** The whole loading list on A4. It can run to thousands of rows, so it exists only while the browser prints. */
export function Printout(props: PrintoutProps): ReactElement {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), listening);
    window.addEventListener('afterprint', () => setPrinting(false), listening);
    return () => listening.abort();
  }, []);
  return (
    <div className="hidden print:block">
      <style>{PAGE_RULE}</style>
      {isPrinting && <Sheets {...props} />}
    </div>
  );
}

function Sheets({ title, run, released, note, problem, sequence }: PrintoutProps): ReactElement {
  const t = useTranslations('station');
  const words = useTranslations('results');
  const { palette } = usePalette(problem.items);
  const scene = sceneOf(problem, sequence);
  const laps: LoadingStep[][] = [];
  for (const step of loadingSteps(problem, sequence)) {
    laps[step.lap] ??= [];
    laps[step.lap].push(step);
  }
  return (
    <>
      <div className="flex items-baseline justify-between gap-4">
        <h1 className="font-semibold text-xl">{`${title} · ${t('loadingList')}`}</h1>
        <p className="shrink-0">
          {t('totals', { skids: scene.layout.skids, changes: scene.colourChanges.length })}
        </p>
      </div>
      <p className="text-muted">{released}</p>
      {note && <p className="mt-1 font-semibold">{note}</p>}
      <div className="my-2 px-0.5">
        <FixedStrip scene={scene} palette={palette} width={PAGE_WIDTH} />
      </div>
      {laps.map((steps) => {
        const { lap } = steps[0];
        const caption = problem.kind === 'plan' ? `${words('picture.lap', { lap: lap + 1 })} · ${run}` : run;
        return <LapSheet key={lap} caption={caption} problem={problem} steps={steps} loaded={scene.loaded} />;
      })}
    </>
  );
}

interface LapSheetProps {
  caption: string;
  problem: Problem;
  steps: readonly LoadingStep[];
  loaded: number;
}

/** The caption is a row of the head, so that every page says which run and lap it belongs to. */
function LapSheet({ caption, problem, steps, loaded }: LapSheetProps): ReactElement {
  const t = useTranslations('station');
  const labels = useLabels();
  const words = useTranslations('results');
  const format = useFormat();
  const from = steps[0].loadedAt;
  const fixtureText = useFixtureText();
  const isPlan = problem.kind === 'plan';
  const showsReferences = hasReferences(problem);
  return (
    <table
      className={cn(
        'w-full border-collapse text-left text-[9.5pt] leading-tight [&_td]:px-1.5 [&_td]:py-[1.5px] [&_th]:px-1.5',
        steps[0].lap > 0 && 'break-before-page',
      )}
    >
      <thead>
        <tr>
          <th
            colSpan={6 + Number(isPlan) + Number(showsReferences) + Number(from !== undefined)}
            className="pb-1.5 font-semibold text-[11pt]"
          >
            {from === undefined ? caption : `${caption} · ${format.moment(from)}`}
          </th>
        </tr>
        <tr className="border-ink border-b text-[8pt] text-muted *:pb-1 *:font-medium">
          <th className="w-6">✓</th>
          <th>{words('column.skid')}</th>
          {from !== undefined && <th>{words('column.loadedAt')}</th>}
          <th>{labels.colour}</th>
          <th>{labels.category}</th>
          {showsReferences && <th>{labels.reference}</th>}
          <th className="text-right">{labels.skids}</th>
          {isPlan && <th className="text-right">{t('parts')}</th>}
          <th>{words('column.notes')}</th>
        </tr>
      </thead>
      <tbody>
        {steps.map((step) => {
          const { start, startInLap, skids, block, isColourChange, loadedAt } = step;
          return (
            <tr
              key={start}
              className={cn(
                'break-inside-avoid border-border-strong border-b tabular-nums',
                isColourChange && 'border-t-2 border-t-ink',
              )}
            >
              <td>
                <span className="grid size-3 place-content-center border border-muted text-[8pt]">
                  {start < loaded && '✓'}
                </span>
              </td>
              <td className="whitespace-nowrap">{skidRange(startInLap, skids)}</td>
              {loadedAt !== undefined && (
                <td className="whitespace-nowrap">{format.weekdayTime(loadedAt)}</td>
              )}
              <td className={cn(isColourChange && 'font-semibold')}>
                <BlockColour block={block} />
              </td>
              <td className="wrap-anywhere">{isPainted(block) && block.category}</td>
              {showsReferences && <td className="wrap-anywhere">{referenceOf(problem, block)}</td>}
              <td className="text-right font-semibold">{skids}</td>
              {isPlan && <td className="text-right">{isPainted(block) && `× ${block.load}`}</td>}
              <td className="text-[8pt]">
                {[isColourChange && words('legend.colourChange'), fixtureText(step)]
                  .filter(Boolean)
                  .join(' · ')}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
