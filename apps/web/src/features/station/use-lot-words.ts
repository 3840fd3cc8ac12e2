import { useTranslations } from 'next-intl';
import { useRunName } from '../runs/run-name.ts';
import { type List, type Lot, rangeOf, runningRangeOf, type Span } from './lists.ts';

interface LotWords {
  list(list: Pick<List, 'runNumber' | 'runName'>): string;
  /** "Skids 14–20 (no. 317–323)", without the running numbers where they are the same. */
  skids(lot: Lot, span?: Span): string;
  /** The same behind its lap: "Lap 2 · Skids 14–20 (no. 317–323)". */
  place(lot: Lot, span?: Span): string;
  /** The colour, or what the skids are when they carry no parts. */
  colour(lot: Lot): string;
  /** "Sill A · Polar white". */
  part(lot: Lot): string;
  /** "6 skids × 4 parts". */
  stretch(stretch: Lot['stretches'][number]): string;
  /** "Primer + 6 × 4 + 1 × 2". */
  loads(lot: Lot): string;
  /** What goes on is always the lot's own category, and is left unsaid. */
  fixtureChange(change: Lot['fixtureChanges'][number]): string;
  /** A line for each category that comes off: "Replace Sill A: 65, 79–80". */
  fixtureChanges(lot: Lot): string[];
}

/** The same words for a lot on the screen and on paper. */
export function useLotWords(): LotWords {
  const t = useTranslations('station');
  const runName = useRunName();
  const colour: LotWords['colour'] = (lot) =>
    lot.colour?.localName ??
    t(lot.stretches.some(({ content }) => content === 'EMPTY') ? 'noParts' : 'primer');
  const skids: LotWords['skids'] = (lot, span = lot) => {
    const inLap = t('skidRange', { count: span.skids, range: rangeOf(lot, span) });
    if (lot.number === lot.runningNumber) return inLap;
    return t('withRunning', { skids: inLap, range: runningRangeOf(lot, span) });
  };
  return {
    list: ({ runNumber: number, runName: name }) => runName({ number, name }),
    skids,
    place: (lot, span) => (lot.lap === null ? '' : `${t('lap', { lap: lot.lap })} · `) + skids(lot, span),
    colour,
    part: (lot) => [lot.category?.localName, colour(lot), lot.reference].filter(Boolean).join(' · '),
    stretch: ({ content, skids, load }) =>
      load === null ? t(`stretch.${content}`, { skids }) : t('stretch.loaded', { skids, parts: load }),
    loads: ({ stretches }) =>
      stretches
        .map(({ content, skids, load }) =>
          load === null ? t(`short.${content}`, { skids }) : `${skids}\u00a0×\u00a0${load}`,
        )
        .join(' + '),
    fixtureChange: (change) => t(`fixtures.${kindOf(change)}`, { category: change.takeOff?.localName ?? '' }),
    fixtureChanges(lot) {
      const ranges = new Map<string, string[]>();
      for (const change of lot.fixtureChanges) {
        const action = t(`fixtures.short.${kindOf(change)}`, { category: change.takeOff?.localName ?? '' });
        ranges.set(action, [...(ranges.get(action) ?? []), rangeOf(lot, change)]);
      }
      return [...ranges].map(([action, where]) => t('fixtures.where', { action, skids: where.join(', ') }));
    },
  };
}

function kindOf({ takeOff, putOn }: Lot['fixtureChanges'][number]): 'swap' | 'takeOff' | 'putOn' {
  return takeOff ? (putOn ? 'swap' : 'takeOff') : 'putOn';
}
