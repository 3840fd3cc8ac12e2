import { graphql, type ResultOf } from '../../graphql/graphql.ts';

export const listFragment = graphql(`
  fragment StationList on Release @_unmask {
    id
    startsAt
    firstNumber
    skids
    runNumber
    runName
    note
    createdAt
    lots {
      start
      skids
      lap
      number
      runningNumber
      category {
        name
        localName
      }
      colour {
        localName
      }
      swatch
      reference
      parts
      assumedLoad
      colourChange
      loadedAt
      stretches {
        start
        skids
        content
        load
      }
      fixtureChanges {
        start
        skids
        takeOff {
          localName
        }
        putOn {
          localName
        }
      }
    }
  }
`);

/** A release with its lots. A *position* counts along the line, and a *skid* from a list's own beginning. */
export type List = ResultOf<typeof listFragment>;
export type Lot = List['lots'][number];

export interface Span {
  start: number;
  skids: number;
}

/** A skid of a list. Past the end of the last list there is no lot. */
export interface Place {
  list: List;
  skid: number;
  lot: Lot | undefined;
}

export function endOf({ start, skids }: Span): number {
  return start + skids;
}

export function holds(span: Span, skid: number): boolean {
  return skid >= span.start && skid < endOf(span);
}

/** `lists` are in the line's order, and each holds until the next begins. */
export function placeAt(lists: readonly List[], position: number): Place | undefined {
  const list = lists.findLast(({ startsAt }) => startsAt <= position);
  if (!list) return undefined;
  const skid = position - list.startsAt;
  return { list, skid, lot: list.lots.find((lot) => holds(lot, skid)) };
}

/** The lots that have a skid between two positions, each with the part of it that lies there. */
export function lotsBetween(
  lists: readonly List[],
  from: number,
  to: number,
): { list: List; lot: Lot; span: Span }[] {
  return lists.flatMap((list, index) => {
    const [first, end] = [from, Math.min(to, lists[index + 1]?.startsAt ?? to)].map(
      (at) => at - list.startsAt,
    );
    return list.lots.flatMap((lot) => {
      const span = overlap(lot, { start: first, skids: end - first });
      return span ? { list, lot, span } : [];
    });
  });
}

function overlap(a: Span, b: Span): Span | undefined {
  const start = Math.max(a.start, b.start);
  const skids = Math.min(endOf(a), endOf(b)) - start;
  return skids > 0 ? { start, skids } : undefined;
}

/** What is left of a lot from one of its skids on. */
export function restOf(lot: Lot, skid: number): Lot {
  const rest = { start: skid, skids: endOf(lot) - skid };
  const cut = <Part extends Span>(parts: readonly Part[]): Part[] =>
    parts.flatMap((part) => {
      const span = overlap(part, rest);
      return span ? { ...part, ...span } : [];
    });
  const stretches = cut(lot.stretches);
  return {
    ...lot,
    ...rest,
    number: numberOf(lot, skid),
    runningNumber: lot.runningNumber + skid - lot.start,
    parts: lot.parts && stretches.reduce((sum, { skids, load }) => sum + skids * (load ?? 0), 0),
    stretches,
    fixtureChanges: cut(lot.fixtureChanges),
  };
}

/** What the shop floor calls a skid of this lot. */
function numberOf(lot: Lot, skid: number): number {
  return lot.number + skid - lot.start;
}

/** "14" or "14–20". */
export function rangeOf(lot: Lot, { start, skids }: Span = lot): string {
  const first = numberOf(lot, start);
  return skids > 1 ? `${first}–${first + skids - 1}` : String(first);
}

/** The same skids counted on through the laps, as the planner's messages name them. */
export function runningRangeOf(lot: Lot, span: Span): string {
  return rangeOf({ ...lot, number: lot.runningNumber }, span);
}

/** The loaded lots that have parts, the latest first. */
export function reportableLots(lists: readonly List[], position: number): ReturnType<typeof lotsBetween> {
  return lotsBetween(lists, 0, position)
    .filter(({ lot, span }) => paintedSkids(lot, span).length > 0)
    .reverse();
}

/** The skids of `span` that carry parts, the last first. */
export function paintedSkids(lot: Lot, span: Span): { skid: number; load: number }[] {
  return lot.stretches
    .flatMap((stretch) => {
      const { start = 0, skids = 0 } = (stretch.content === 'PARTS' && overlap(stretch, span)) || {};
      const load = stretch.load ?? lot.assumedLoad ?? 1;
      return Array.from({ length: skids }, (_, index) => ({ skid: start + index, load }));
    })
    .reverse();
}

/** The categories of the lists with their names in the reader's language, those loaded last first. */
export function categoriesAt(lists: readonly List[], position: number): Map<string, string> {
  const lots = [...lotsBetween(lists, 0, position + 1).reverse(), ...lotsBetween(lists, position, Infinity)];
  return new Map(
    lots.flatMap(({ lot: { category } }) => (category ? [[category.name, category.localName]] : [])),
  );
}

/** Counted through replans, as the skids' numbers are, so that a takeover is no step back. */
export function progressOf(
  { firstNumber, skids }: Pick<List, 'firstNumber' | 'skids'>,
  loadedSkids: number,
): { loaded: number; skids: number } {
  return { loaded: firstNumber - 1 + loadedSkids, skids: firstNumber - 1 + skids };
}
