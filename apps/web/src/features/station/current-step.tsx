import { isPainted, type Problem } from '@paintloop/model';
import { PaintBucket, Wrench } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { referenceOf, skidRange } from '../results/block-label.tsx';
import type { Palette } from '../results/drawing/palette.ts';
import type { LoadingStep } from './loading-steps.ts';
import { useFixtureText } from './use-fixture-text.ts';

/** The step in hand, in type that can be read from the far side of the line. */
export function CurrentStep({
  problem,
  step,
  palette,
}: {
  problem: Problem;
  step: LoadingStep;
  palette: Palette;
}): ReactElement {
  const t = useTranslations('station');
  const words = useTranslations('results');
  const format = useFormat();
  const fixtures = useFixtureText()(step);
  const { block, skids } = step;
  const paint = isPainted(block) ? palette(block.colour) : undefined;
  const place = t('skidRange', { count: skids, range: skidRange(step.startInLap, skids) });
  return (
    <section
      aria-label={t('now')}
      aria-live="polite"
      className="wrap-anywhere flex min-h-80 flex-1 flex-col overflow-clip rounded-lg border border-swatch-outline bg-surface"
    >
      <div
        className="border-swatch-outline border-b bg-sunken px-6 py-5"
        style={{ backgroundColor: paint?.swatch, color: paint?.ink }}
      >
        <h2 className="font-semibold text-4xl tracking-tight xl:text-5xl">
          {isPainted(block) ? block.colour : words(`legend.${block.fill}`)}
        </h2>
      </div>
      <div className="flex flex-1 flex-col gap-2 px-6 py-5">
        <p className="text-2xl text-muted tabular-nums">
          {problem.kind === 'plan' ? `${words('picture.lap', { lap: step.lap + 1 })} · ${place}` : place}
          {step.loadedAt !== undefined && (
            <span className="block">{t('plannedFor', { time: format.moment(step.loadedAt) })}</span>
          )}
        </p>
        {isPainted(block) && (
          <p className="font-semibold text-4xl tracking-tight xl:text-5xl/tight">{block.category}</p>
        )}
        <p className="text-2xl">{referenceOf(problem, block)}</p>
        <p className="text-3xl tabular-nums xl:text-4xl">
          {isPainted(block) && block.load
            ? t('skidsOfParts', { skids, parts: block.load })
            : words('skidCount', { count: skids })}
        </p>
        <div className="mt-auto flex flex-col gap-2 pt-2 font-semibold text-2xl *:flex *:items-center *:gap-3 [&_svg]:shrink-0">
          {step.isColourChange && (
            <p className="text-accent">
              <PaintBucket />
              {words('legend.colourChange')}
            </p>
          )}
          {fixtures && (
            <p className="text-warning">
              <Wrench />
              {fixtures}
            </p>
          )}
        </div>
      </div>
    </section>
  );
}
