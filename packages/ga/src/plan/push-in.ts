import type { Random } from '../search/random.ts';
import type { Task } from '../search/task.ts';
import type { Goal, ScoredLayout } from './goal.ts';
import { type Instance, leastRunOf, skidsFor } from './instance.ts';
import { copyOf, type Layout, scoreOf, shortOf } from './layout.ts';
import { mended } from './mend.ts';
import { compareScores } from './score.ts';
import { TUNING } from './tuning.ts';
import { mayFollow, NONE } from './values.ts';

/** New skids at a position, and the empty skids that are dropped to make room for them. */
interface Insertion {
  at: number;
  /** An item, or NONE for primer. */
  items: number[];
  dropped: Set<number>;
}

/**
 * Puts skids for short items into a plan and pushes the others along, so that all keep their order.
 * The annealer cannot do this, since to it every skid that is pushed has changed.
 */
export function* pushIn(goal: Goal, start: ScoredLayout, random: Random, work: number): Task<ScoredLayout> {
  const { instance } = goal;
  let { layout, keepTo } = start;
  let score = scoreOf(instance, layout);
  for (let done = 0; done < work; ) {
    const short = shortOf(instance, layout);
    const items = [...short.keys()].filter((item) => short[item] > 0 && instance.demand[item] > 0);
    if (items.length === 0) break;
    const item = random.pick(items);
    let best: { insertion: Insertion; layout: Layout } | undefined;
    const { shortfall } = score;
    for (let tries = 0; tries < TUNING.pushTries; tries++, done += instance.length) {
      yield;
      const insertion = drawInsertion(instance, layout, item, short[item], random);
      if (!insertion) continue;
      const tried = mended(instance, withInsertion(instance, layout, insertion, short[item]));
      const found = scoreOf(instance, tried);
      if (found.shortfall < shortfall && compareScores(found, score) < 0)
        [best, score] = [{ insertion, layout: tried }, found];
    }
    if (!best) continue;
    layout = best.layout;
    keepTo &&= withInsertion(instance, keepTo, best.insertion, short[item]);
  }
  return goal.scored(layout, keepTo);
}

function drawInsertion(
  instance: Instance,
  layout: Layout,
  item: number,
  parts: number,
  random: Random,
): Insertion | undefined {
  const { opening, deadline, colourOf, primerSkids, length, lineEnd, compiled } = instance;
  const colour = colourOf[item];
  // Before each painted skid, and after the last: in a visit to the colour, or between two others.
  const [inVisit, between]: number[][] = [[], []];
  let [previous, position] = [lineEnd.colour, opening];
  for (let next = opening; next <= length && position < deadline[item]; next++) {
    if (next < length && layout.item[next] === NONE) continue;
    const following = next < length ? colourOf[layout.item[next]] : NONE;
    if (previous === colour) inVisit.push(position);
    else if (previous !== following && following !== colour && mayFollow(compiled.colour, previous, colour))
      between.push(position);
    [previous, position] = [following, next + 1];
  }
  const isVisit = inVisit.length > 0 && random.below(4) > 0;
  const places = isVisit ? inVisit : between;
  if (places.length === 0) return undefined;
  const at = random.pick(places);
  const needed = Math.min(length - at, skidsFor(instance, item, parts));
  let skids = random.below(2) ? needed : 1 + random.below(needed);
  const least = isVisit
    ? instance.shortestCategoryRuns?.least[instance.categoryOf[item]]
    : leastRunOf(instance, item);
  // A short run is for a value that has no other, or stands beside more of its kind.
  if (least && least > skids && random.below(4) > 0) skids = Math.min(least, parts, length - at);
  const items: number[] = Array(skids).fill(item);
  if (!isVisit) items.unshift(...Array(Math.min(primerSkids, TUNING.moves.mostCells)).fill(NONE));
  const spare = spareSkids(instance, layout);
  const later = spare.filter((position) => position >= at);
  const earlier = spare.filter((position) => position < at).reverse();
  const nearest = random.below(3) > 0 ? [...later, ...earlier] : [...earlier, ...later];
  return { at, items, dropped: new Set(nearest.slice(0, items.length)) };
}

/** The empty skids that are not needed as primer, or to keep two categories apart. */
function spareSkids(instance: Instance, { item }: Layout): number[] {
  const { opening, length, colourOf, categoryOf, primerSkids, compiled, lineEnd } = instance;
  const spare: number[] = [];
  let { colour, category } = lineEnd;
  for (let from = opening, to = opening; to <= length; to++) {
    if (to < length && item[to] === NONE) continue;
    let needed = 0;
    if (to < length) {
      const isChange = colourOf[item[to]] !== colour;
      needed = Math.max(
        isChange ? primerSkids : 0,
        mayFollow(compiled.category, category, categoryOf[item[to]]) ? 0 : 1,
      );
      [colour, category] = [colourOf[item[to]], categoryOf[item[to]]];
    }
    for (let position = from + needed; position < to; position++) spare.push(position);
    from = to + 1;
  }
  return spare;
}

/** If too few skids are dropped, the last fall off the end. */
function withInsertion(
  instance: Instance,
  layout: Layout,
  { at, items, dropped }: Insertion,
  parts: number,
): Layout {
  const { opening, length, room, categoryOf } = instance;
  const pushed = copyOf(layout);
  let next = opening;
  const add = (item: number, load: number): void => {
    if (next === length) return;
    pushed.item[next] = load > 0 ? item : NONE;
    pushed.load[next++] = load;
  };
  for (let position = opening; position < length; position++) {
    for (const [index, item] of position === at ? items.entries() : []) {
      const load = item === NONE ? 0 : Math.min(parts - (items.length - 1 - index), room[categoryOf[item]]);
      parts -= load;
      add(item, load);
    }
    if (!dropped.has(position)) add(layout.item[position], layout.load[position]);
  }
  return pushed;
}
