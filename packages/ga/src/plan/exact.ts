import type { Decoder } from './decoder.ts';
import { type Instance, mayFollow, NONE, stepCost, UNLIMITED } from './instance.ts';
import { driftAt, type Layout, layoutOf, scoreOf } from './layout.ts';
import { compareScores, type Score } from './score.ts';

const MOST_SKIDS = 60;
const MOST_ITEMS = 30;
const CHOICES_PER_YIELD = 256;

/** A plan up to some skid. Its score counts what is already certain. */
interface Node extends Score {
  parent: Node | undefined;
  item: number;
  load: number;
  left: number[];
  /** Of the last painted skid. */
  colour: number;
  colourRun: number;
  /** Unpainted skids since then, as far as they count as primer. */
  primed: number;
  /** Of the last skid. */
  category: number;
  categoryRun: number;
  /** The category and load of the last lap's skids, oldest first. */
  ring: [number, number][];
}

interface ExactOutcome {
  /** Whether every plan was accounted for within the budget. */
  isComplete: boolean;
  /** The best plan, when it beats the given score. */
  better?: Layout;
}

/**
 * Dynamic programming over the skids of a tiny plan: partial plans that leave the line in one state
 * are merged, and those that cannot beat `incumbent` are dropped.
 */
export function* searchExactly(
  decoder: Decoder,
  incumbent: Score,
  budget: number,
): Generator<void, ExactOutcome> {
  const { instance } = decoder;
  const { opening, length, demand, lap, problem } = instance;
  const items = [...demand.keys()].filter((item) => demand[item] > 0);
  if (length - opening > MOST_SKIDS || items.length > MOST_ITEMS || lap > 4 * MOST_SKIDS)
    return { isComplete: false };
  const layout = layoutOf(instance, problem.frozen);
  let layer = [rootOf(decoder, layout, items)];
  let choices = 0;
  for (let position = opening; position < length; position++) {
    // Layers seldom shrink before the last few skids, so a wide one shows early that the budget will not do.
    if (layer.length * (length - position) > budget - choices) return { isComplete: false };
    const next = new Map<string, Node>();
    for (const parent of layer) {
      for (const node of childrenOf(instance, items, parent, position)) {
        if (++choices > budget) return { isComplete: false };
        if (choices % CHOICES_PER_YIELD === 0) yield;
        node.drift += driftAt(decoder.keepTo, position, node.item, node.load);
        if (compareScores(bestCase(instance, items, node, position + 1, incumbent), incumbent) >= 0) continue;
        const key = stateOf(instance, node, position + 1);
        const rival = next.get(key);
        if (!rival || compareScores(node, rival) < 0) next.set(key, node);
      }
    }
    layer = [...next.values()];
  }
  if (layer.length === 0) return { isComplete: true };
  let node: Node | undefined = layer.reduce((best, other) => (compareScores(other, best) < 0 ? other : best));
  for (let position = length - 1; node?.parent; node = node.parent, position--) {
    layout.item[position] = node.item;
    layout.load[position] = node.load;
  }
  return { isComplete: true, better: layout };
}

function rootOf({ instance, loader, keepTo }: Decoder, { item, load }: Layout, items: number[]): Node {
  const { opening, lap, categoryOf, demand, primerSkids } = instance;
  const { colour, colourRun, category, categoryRun, paintedUntil } = loader.opening;
  const frozen = { item: item.subarray(0, opening), load };
  return {
    ...scoreOf(instance, frozen, keepTo),
    parent: undefined,
    item: NONE,
    load: 0,
    left: items.map((index) => demand[index]),
    colour,
    colourRun,
    primed: Math.min(primerSkids, opening - paintedUntil),
    category,
    categoryRun,
    ring: Array.from({ length: lap }, (_, offset) => {
      const position = opening - lap + offset;
      return position < 0 || item[position] === NONE
        ? [NONE, 0]
        : [categoryOf[item[position]], load[position]];
    }),
  };
}

function* childrenOf(instance: Instance, items: number[], parent: Node, position: number): Iterable<Node> {
  const { compiled, colourOf, categoryOf, primerSkids, lap, problem } = instance;
  const [[replaced], ...staying] = parent.ring;
  const child = (item: number, category: number, load: number): Node => {
    const changes = position >= lap && replaced !== category ? 1 : 0;
    return {
      ...parent,
      parent,
      item,
      load,
      category,
      categoryRun: category === parent.category ? parent.categoryRun + 1 : 1,
      ring: [...staying, [category, load]],
      shortfall: parent.shortfall - load,
      cost: parent.cost + changes * problem.fixtureChangeCost,
      fixtureChanges: parent.fixtureChanges + changes,
    };
  };
  yield Object.assign(child(NONE, NONE, 0), { primed: Math.min(primerSkids, parent.primed + 1) });
  for (const [index, item] of items.entries()) {
    const [colour, category] = [colourOf[item], categoryOf[item]];
    const colourRun = colour === parent.colour ? parent.colourRun + 1 : 1;
    if (position >= instance.deadline[item] || colourRun > instance.colourRun[colour]) continue;
    if (colour !== parent.colour && parent.colour !== NONE && parent.primed < primerSkids) continue;
    if (category === parent.category && parent.categoryRun >= instance.categoryRun[category]) continue;
    if (!mayFollow(compiled.colour, parent.colour, colour)) continue;
    if (!mayFollow(compiled.category, parent.category, category)) continue;
    const stock = instance.stock[category];
    const held = stock === UNLIMITED ? [] : staying.filter(([other]) => other === category);
    const free = held.reduce((fixtures, [, load]) => fixtures - load, stock);
    for (let load = Math.min(instance.room[category], parent.left[index], free); load > 0; load--) {
      const node = child(item, category, load);
      node.cost += stepCost(instance, parent.colour, colour);
      yield Object.assign(node, {
        colour,
        colourRun,
        primed: 0,
        left: parent.left.with(index, parent.left[index] - load),
      });
    }
  }
}

/** A score that no way of finishing the plan from `position` can beat. */
function bestCase(
  instance: Instance,
  items: number[],
  node: Node,
  position: number,
  incumbent: Score,
): Score {
  const { length, deadline, room, categoryOf, colourOf, primerSkids, cheapestChange } = instance;
  let [paintable, roomiest, skids] = [0, 0, 0];
  const colours = new Set<number>();
  for (const [index, item] of items.entries()) {
    const perSkid = room[categoryOf[item]];
    const parts = Math.min(node.left[index], (deadline[item] - position) * perSkid);
    if (parts <= 0) continue;
    paintable += parts;
    skids += Math.ceil(parts / perSkid);
    roomiest = Math.max(roomiest, perSkid);
    if (colourOf[item] !== node.colour) colours.add(colourOf[item]);
  }
  const changes = Math.max(0, colours.size - (node.colour === NONE ? 1 : 0));
  const fits = skids + Math.max(0, changes * primerSkids - node.primed) <= length - position;
  const shortfall =
    node.shortfall - Math.min(fits ? paintable : paintable - 1, (length - position) * roomiest);
  // To match the incumbent it may have to paint all that it can, and so visit every colour.
  const mustPaintAll = node.shortfall - paintable === incumbent.shortfall;
  const { fixtureChanges, drift } = node;
  return {
    shortfall,
    cost: node.cost + (mustPaintAll ? changes * cheapestChange : 0),
    fixtureChanges,
    drift,
  };
}

/** All that the rest of the plan depends on, and no more, so that as many nodes as possible merge. */
function stateOf(instance: Instance, node: Node, position: number): string {
  const { length, stock } = instance;
  const { colour, category } = node;
  const colourRun = instance.colourRun[colour] < length ? node.colourRun : 0;
  const categoryRun = instance.categoryRun[category] < length ? node.categoryRun : 0;
  const ring = node.ring.map(([value, load], offset) => {
    if (stock[value] < UNLIMITED) return `${value}x${load}`;
    return position + offset < length ? value : '';
  });
  return `${node.left} ${colour} ${colourRun} ${node.primed} ${category} ${categoryRun} ${ring}`;
}
