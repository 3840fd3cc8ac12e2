import { type RuleSubject, sliceBlocks } from '@paintloop/model';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useTranslations } from 'next-intl';
import { memo, type ReactElement, useEffect, useRef } from 'react';
import { useFormat } from '../../../i18n/use-format.ts';
import { cn } from '../../../ui/cn.ts';
import { useSkidsBefore } from '../skid-numbers.ts';
import { Band, BandMarks, boxPath } from './band.tsx';
import { blockIndexAt } from './layout.ts';
import { Ruler } from './ruler.tsx';
import { type Span, within } from './scene.ts';
import { SkidProbe } from './skid-probe.tsx';
import { stretchesOf, thinOut } from './stretches.ts';
import type { DrawingProps } from './strip.tsx';
import { useWidth } from './use-width.ts';

const TOP = 14;
const HEIGHT = 24;
const ROW_HEIGHT = 48;
const MOST_ROWS_IN_SIGHT = 12;

interface RowsProps extends DrawingProps {
  skidsPerRow: number;
  by: RuleSubject;
  fixtureChanges: readonly number[];
}

/**
 * A long sequence folded into rows. A plan has a row for each lap, so that each skid stands over
 * its own next trip.
 */
export function Rows({ selection, ...props }: RowsProps): ReactElement {
  const t = useTranslations('results.picture');
  const format = useFormat();
  const { scene, skidsPerRow } = props;
  const { skids } = scene.layout;
  const isPlan = scene.skidsPerLap !== undefined;
  const before = useSkidsBefore();
  // Laps are the station's, so a plan that begins part-way through one leaves the start of its first row bare.
  const indent = isPlan ? before % skidsPerRow : 0;
  const rows = Math.ceil((indent + skids) / skidsPerRow);
  const startOf = (row: number): number => Math.max(0, Math.min(skids, row * skidsPerRow - indent));
  const changes = scene.colourChanges.length;
  const [ref, width] = useWidth();
  const scroller = useRef<HTMLDivElement>(null);
  const virtualiser = useVirtualizer({
    count: rows,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 1,
    scrollPaddingEnd: ROW_HEIGHT / 2,
    useFlushSync: false,
  });
  const scrolls = rows > MOST_ROWS_IN_SIGHT;
  const selectedRow = selection && Math.floor((indent + selection.start) / skidsPerRow);
  useEffect(() => {
    if (scrolls && selectedRow !== undefined) virtualiser.scrollToIndex(selectedRow);
  }, [virtualiser, scrolls, selectedRow]);
  const isSelected = (row: number): boolean =>
    selection !== undefined && selection.start < startOf(row + 1) && selection.end > startOf(row);
  return (
    <div
      ref={scroller}
      role="img"
      aria-label={
        isPlan ? t('laps', { laps: rows, skids: skidsPerRow, changes }) : t('strip', { skids, changes })
      }
      tabIndex={scrolls ? 0 : undefined}
      className={cn(scrolls && 'overflow-y-auto overflow-x-hidden pr-2')}
      style={{ maxHeight: (MOST_ROWS_IN_SIGHT + 0.5) * ROW_HEIGHT }}
    >
      <div ref={ref} className="relative ml-14" style={{ height: virtualiser.getTotalSize() }}>
        {width > 0 &&
          virtualiser.getVirtualItems().map(({ index, start }) => (
            <div key={index} className="absolute inset-x-0" style={{ top: start }}>
              <span
                className="absolute -left-14 text-muted text-xs tabular-nums"
                style={{ top: scene.timetable ? TOP - 3 : TOP + 4 }}
              >
                {isPlan
                  ? t('lap', { lap: Math.floor(before / skidsPerRow) + index + 1 })
                  : format.number(before + startOf(index) + 1)}
                {scene.timetable && (
                  <span className="block whitespace-nowrap text-[10px] tracking-tight">
                    {format.weekdayTime(scene.timetable.loadedAt(startOf(index)))}
                  </span>
                )}
              </span>
              <Row
                {...props}
                start={startOf(index)}
                end={startOf(index + 1)}
                indent={index === 0 ? indent : 0}
                width={width}
                selection={isSelected(index) ? selection : undefined}
              />
            </div>
          ))}
      </div>
      {isPlan && width > 0 && (
        <div className={cn('pl-14', scrolls && 'sticky bottom-0 bg-surface')}>
          <svg aria-hidden width={width} height={20} className="overflow-visible">
            <Ruler skids={skidsPerRow} scale={width / skidsPerRow} top={1} />
          </svg>
        </div>
      )}
    </div>
  );
}

const Row = memo(function Row(props: RowsProps & Span & { indent: number; width: number }): ReactElement {
  const { scene, skidsPerRow, indent, width, palette, by, emphasis, selection, fixtureChanges, onPick } =
    props;
  const { layout } = scene;
  const span = { start: props.start, end: props.end };
  const inRow = (position: number): number => Math.max(0, Math.min(position, span.end) - span.start);
  const first = blockIndexAt(layout, span.start);
  const touching = layout.blocks.slice(first, blockIndexAt(layout, span.end - 1) + 1);
  const blocks = sliceBlocks(touching, span.start - layout.starts[first], span.end - layout.starts[first]);
  const frame = { scale: width / skidsPerRow, top: TOP, height: HEIGHT };
  const ticks = thinOut(within(fixtureChanges, span), 1 / frame.scale).map((position) =>
    boxPath((position + 0.2) * frame.scale, TOP + HEIGHT + 2, Math.max(0.75, 0.6 * frame.scale), 4),
  );
  const lateBars = scene.late
    .filter(({ start, end }) => start < span.end && end > span.start)
    .map(({ start, end }) =>
      boxPath(
        inRow(start) * frame.scale,
        TOP + HEIGHT + 7,
        Math.max(2, (inRow(end) - inRow(start)) * frame.scale),
        3,
      ),
    );

  function locate(across: number): number | undefined {
    const position = span.start + Math.floor(across * skidsPerRow) - indent;
    return position >= span.start && position < span.end ? position : undefined;
  }

  return (
    <SkidProbe scene={scene} locate={locate} onPick={onPick}>
      <svg aria-hidden width={width} height={ROW_HEIGHT} className="overflow-visible">
        <g transform={`translate(${indent * frame.scale})`}>
          <path d={ticks.join('')} className="fill-muted" />
          <path d={lateBars.join('')} className="fill-warning" />
          <Band
            {...frame}
            stretches={stretchesOf(blocks, by)}
            width={width - indent * frame.scale}
            palette={palette}
            emphasis={emphasis}
          />
          <BandMarks
            {...frame}
            colourChanges={within(scene.colourChanges, span)}
            faults={within(scene.faults, span)}
            frozen={inRow(scene.frozen)}
            selection={selection && { start: inRow(selection.start), end: inRow(selection.end) }}
          />
        </g>
      </svg>
    </SkidProbe>
  );
});
