import { type RuleSubject, sliceBlocks } from '@paintloop/model';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useTranslations } from 'next-intl';
import { memo, type ReactElement, useRef } from 'react';
import { Band, BandMarks, boxPath } from './band.tsx';
import { blockIndexAt } from './layout.ts';
import { Ruler } from './ruler.tsx';
import { within } from './scene.ts';
import { SkidProbe } from './skid-probe.tsx';
import { stretchesOf, thinOut } from './stretches.ts';
import type { DrawingProps } from './strip.tsx';
import { useWidth } from './use-width.ts';

const TOP = 14;
const HEIGHT = 24;
const ROW_HEIGHT = 48;
const MOST_ROWS_IN_SIGHT = 12;

interface LapsProps extends DrawingProps {
  skidsPerLap: number;
  by: RuleSubject;
  fixtureChanges: readonly number[];
}

/** A plan with a row for each lap, so that each skid stands over its own next trip. */
export function Laps(props: LapsProps): ReactElement {
  const t = useTranslations('results.picture');
  const { scene, skidsPerLap } = props;
  const laps = Math.ceil(scene.layout.skids / skidsPerLap);
  const [ref, width] = useWidth();
  const scroller = useRef<HTMLDivElement>(null);
  const virtualiser = useVirtualizer({
    count: laps,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
    useFlushSync: false,
  });
  const scrolls = laps > MOST_ROWS_IN_SIGHT;
  return (
    <div
      ref={scroller}
      role="img"
      aria-label={t('laps', { laps, skids: skidsPerLap, changes: scene.colourChanges.length })}
      tabIndex={scrolls ? 0 : undefined}
      className={scrolls ? 'overflow-y-auto overflow-x-hidden pr-2' : undefined}
      style={{ maxHeight: (MOST_ROWS_IN_SIGHT + 0.5) * ROW_HEIGHT }}
    >
      <div ref={ref} className="relative ml-14" style={{ height: virtualiser.getTotalSize() }}>
        {width > 0 &&
          virtualiser.getVirtualItems().map(({ index, start }) => (
            <div key={index} className="absolute inset-x-0" style={{ top: start }}>
              <span className="absolute -left-14 text-muted text-xs tabular-nums" style={{ top: TOP + 4 }}>
                {t('lap', { lap: index + 1 })}
              </span>
              <Lap {...props} lap={index} width={width} />
            </div>
          ))}
      </div>
      {width > 0 && (
        <div className="sticky bottom-0 bg-surface pl-14">
          <svg aria-hidden width={width} height={20} className="overflow-visible">
            <Ruler skids={skidsPerLap} scale={width / skidsPerLap} top={1} />
          </svg>
        </div>
      )}
    </div>
  );
}

const Lap = memo(function Lap(props: LapsProps & { lap: number; width: number }): ReactElement {
  const { scene, skidsPerLap, lap, width, palette, by, emphasis, selection, fixtureChanges, onPick } = props;
  const { layout } = scene;
  const span = { start: lap * skidsPerLap, end: (lap + 1) * skidsPerLap };
  const inLap = (position: number): number => Math.max(0, Math.min(position - span.start, skidsPerLap));
  const first = blockIndexAt(layout, span.start);
  const touching = layout.blocks.slice(first, blockIndexAt(layout, span.end - 1) + 1);
  const blocks = sliceBlocks(touching, span.start - layout.starts[first], span.end - layout.starts[first]);
  const frame = { scale: width / skidsPerLap, top: TOP, height: HEIGHT };
  const ticks = thinOut(within(fixtureChanges, span), 1 / frame.scale).map((position) =>
    boxPath((position + 0.2) * frame.scale, TOP + HEIGHT + 2, Math.max(0.75, 0.6 * frame.scale), 4),
  );
  return (
    <SkidProbe
      scene={scene}
      locate={(across) => span.start + Math.min(skidsPerLap - 1, Math.floor(across * skidsPerLap))}
      onPick={onPick}
    >
      <svg aria-hidden width={width} height={ROW_HEIGHT} className="overflow-visible">
        <path d={ticks.join('')} className="fill-muted" />
        <Band
          {...frame}
          stretches={stretchesOf(blocks, by)}
          width={width}
          palette={palette}
          emphasis={emphasis}
        />
        <BandMarks
          {...frame}
          colourChanges={within(scene.colourChanges, span)}
          faults={within(scene.faults, span)}
          loaded={inLap(scene.loaded)}
          selection={selection && { start: inLap(selection.start), end: inLap(selection.end) }}
        />
      </svg>
    </SkidProbe>
  );
});
