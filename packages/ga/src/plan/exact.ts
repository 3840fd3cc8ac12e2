import type { Task } from '../search/task.ts';
import { FarRules, keyOf, type Memory } from './exact-rules.ts';
import type { Goal } from './goal.ts';
import { type Instance, stepCost, stockAt, timingCost, UNLIMITED } from './instance.ts';
import { copyOf, driftAt, type Layout, layoutOf, scoreOf } from './layout.ts';
import { compareScores, type Score, SHORTFALL_TOLERANCE } from './score.ts';
import { TUNING } from './tuning.ts';
import { mayFollow, NONE, UNKNOWN } from './values.ts';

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
  memory: Memory;
}

interface ExactOutcome {
  /** Whether every plan was accounted for within the budget. */
  isComplete: boolean;
  /** The best plan, when it beats the given score. */
  better?: Layout;
}

/**
 * Dynamic programming over the skids of a tiny plan: partial plans that leave the line in one state
 * are merged, and those that cannot beat `incumbent` are dropped. An incumbent with an infinite shortfall stands
 * for no plan.
 */
export function* searchExactly(goal: Goal, incumbent: Score, budget: number): Task<ExactOutcome> {
  const { instance, keepTo } = goal;
  const { mostSkids, mostItems, longestLap, choicesPerYield } = TUNING.exact;
  const { opening, length, demand, lap, problem } = instance;
  const items = [...demand.keys()].filter((item) => demand[item] > 0);
  const size = Math.max(items.length, instance.spacings.length);
  if (length - opening > mostSkids || size > mostItems || lap > longestLap) return { isComplete: false };
  const layout = layoutOf(instance, problem.frozen);
  const rules = new FarRules(instance, items);
  let layer = [rootOf(instance, layout, items, rules.atOpening)];
  let choices = 0;
  for (let position = opening; position < length; position++) {
    // Layers seldom shrink before the last few skids, so a wide one shows early that the budget will not do.
    if (layer.length * (length - position) > budget - choices) return { isComplete: false };
    const next = new Map<string, Node>();
    for (const parent of layer) {
      for (const node of childrenOf(instance, rules, items, parent, position)) {
        if (++choices > budget) return { isComplete: false };
        if (choices % choicesPerYield === 0) yield;
        if (rules.skidsOwed(node.memory) >= length - position) continue;
        if (keepTo) node.drift += driftAt(keepTo, position, node.item, node.load);
        if (compareScores(bestCase(instance, items, node, position + 1, incumbent), incumbent) >= 0) continue;
        // The skids moved depend on the whole plan, so no two partial ones are alike.
        const key = goal.countsMoves ? `${choices}` : stateOf(instance, node, position + 1);
        const rival = next.get(key);
        if (!rival || compareScores(node, rival) < 0) next.set(key, node);
      }
    }
    layer = [...next.values()];
  }
  let [best, better]: [Score, Layout | undefined] = [incumbent, undefined];
  for (const leaf of layer) {
    // Moves, the one thing that a leaf has not counted, can only make it worse.
    if (compareScores(leaf, best) >= 0 || rules.skidsOwed(leaf.memory) > 0) continue;
    for (let [node, position] = [leaf, length - 1]; node.parent; node = node.parent, position--) {
      layout.item[position] = node.item;
      layout.load[position] = node.load;
    }
    const score = goal.score(layout);
    if (compareScores(score, best) < 0) [best, better] = [score, copyOf(layout)];
    yield;
  }
  return { isComplete: true, better };
}

function rootOf(instance: Instance, { item, load }: Layout, items: number[], memory: Memory): Node {
  const { opening, demand, primerSkids, lineEnd } = instance;
  const { colour, colourRun, category, categoryRun, paintedUntil, lapCategory, lapLoad } = lineEnd;
  return {
    ...scoreOf(instance, { item: item.subarray(0, opening), load }),
    parent: undefined,
    item: NONE,
    load: 0,
    left: items.map((index) => demand[index]),
    colour,
    colourRun,
    primed: Math.min(primerSkids, opening - paintedUntil),
    category,
    categoryRun,
    ring: Array.from(lapCategory, (held, place) => [held, lapLoad[place]]),
    memory,
  };
}

function* childrenOf(
  instance: Instance,
  rules: FarRules,
  items: number[],
  parent: Node,
  position: number,
): Iterable<Node> {
  const { compiled, colourOf, categoryOf, primerSkids, priority, problem } = instance;
  const [[replaced], ...staying] = parent.ring;
  const child = (item: number, category: number, load: number, memory: Memory): Node => {
    const changes = replaced !== UNKNOWN && replaced !== category ? 1 : 0;
    return {
      ...parent,
      parent,
      item,
      load,
      memory,
      category,
      categoryRun: category === parent.category ? parent.categoryRun + 1 : 1,
      ring: [...staying, [category, load]],
      cost: parent.cost + changes * problem.fixtureChangeCost,
      fixtureChanges: parent.fixtureChanges + changes,
    };
  };
  const unpainted = rules.after(parent.memory, NONE, position);
  if (unpainted)
    yield Object.assign(child(NONE, NONE, 0, unpainted), {
      primed: Math.min(primerSkids, parent.primed + 1),
    });
  for (const [index, item] of items.entries()) {
    const [colour, category] = [colourOf[item], categoryOf[item]];
    const colourRun = colour === parent.colour ? parent.colourRun + 1 : 1;
    if (position >= instance.deadline[item] || colourRun > instance.colourRun[colour]) continue;
    if (colour !== parent.colour && parent.colour !== NONE && parent.primed < primerSkids) continue;
    if (category === parent.category && parent.categoryRun >= instance.categoryRun[category]) continue;
    if (!mayFollow(compiled.colour, parent.colour, colour)) continue;
    if (!mayFollow(compiled.category, parent.category, category)) continue;
    const memory = rules.after(parent.memory, item, position);
    if (!memory) continue;
    const stock = stockAt(instance, category, position);
    const held = stock === UNLIMITED ? [] : staying.filter(([other]) => other === category);
    const free = held.reduce((fixtures, [, load]) => fixtures - load, stock);
    for (let load = Math.min(instance.room[category], parent.left[index], free); load > 0; load--) {
      const node = child(item, category, load, memory);
      node.shortfall -= priority[item] * load;
      node.cost += stepCost(instance, parent.colour, colour) + load * timingCost(instance, item, position);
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
  const { length, deadline, room, categoryOf, colourOf, primerSkids, cheapestChange, priority } = instance;
  let [paintable, roomiest, skids, lightest] = [0, 0, 0, Infinity];
  const colours = new Set<number>();
  for (const [index, item] of items.entries()) {
    const perSkid = room[categoryOf[item]];
    const parts = Math.min(node.left[index], (deadline[item] - position) * perSkid);
    if (parts <= 0) continue;
    paintable += priority[item] * parts;
    lightest = Math.min(lightest, priority[item]);
    skids += Math.ceil(parts / perSkid);
    roomiest = Math.max(roomiest, priority[item] * perSkid);
    if (colourOf[item] !== node.colour) colours.add(colourOf[item]);
  }
  const changes = Math.max(0, colours.size - (node.colour === NONE ? 1 : 0));
  const fits = skids + Math.max(0, changes * primerSkids - node.primed) <= length - position;
  const shortfall =
    node.shortfall - Math.min(fits ? paintable : paintable - lightest, (length - position) * roomiest);
  // To match the incumbent it may have to paint all that it can, and so visit every colour.
  const mustPaintAll = Math.abs(node.shortfall - paintable - incumbent.shortfall) <= SHORTFALL_TOLERANCE;
  const { fixtureChanges, drift } = node;
  return {
    shortfall,
    moved: 0,
    cost: node.cost + (mustPaintAll ? changes * cheapestChange : 0),
    fixtureChanges,
    drift,
  };
}

/** All that the rest of the plan depends on, and no more, so that as many nodes as possible merge. */
function stateOf(instance: Instance, node: Node, position: number): string {
  const { length, stock } = instance;
  const { colour, category } = node;
  const colourRun = instance.colourRun[colour] < UNLIMITED ? node.colourRun : 0;
  const categoryRun = instance.categoryRun[category] < UNLIMITED ? node.categoryRun : 0;
  const ring = node.ring.map(([value, load], offset) => {
    if (stock[value] < UNLIMITED) return `${value}x${load}`;
    return position + offset < length ? value : '';
  });
  return `${node.left} ${colour} ${colourRun} ${node.primed} ${category} ${categoryRun} ${ring} ${keyOf(node.memory)}`;
}
