import {
  type CompiledProblem,
  countedAhead,
  lengthOf,
  paintedPerItem,
  RULE_SUBJECTS,
  type RuleTables,
  type SequenceProblem,
  type WindowTable,
} from '@paintloop/model';
import { byRows, type Task } from '../search/task.ts';
import { groupIntoKinds } from '../sequence/network/kinds.ts';
import { type Lineup, NO_LIMIT, type Side } from './lineup.ts';

/** A problem's lineup, and the way from its items to the nodes. */
export interface LinedUp {
  lineup: Lineup;
  nodeOf: Int32Array;
}

/** Whether some sequence of the order could break a spacing or a shortest run. */
export function needsPositions(problem: SequenceProblem, compiled: CompiledProblem): boolean {
  return RULE_SUBJECTS.some((subject) => {
    const tables = compiled[subject];
    if (tables.windows.length === 0 && tables.minRun.every((limit) => limit === 1)) return false;
    const skids = skidsPerValue(problem, tables);
    const canSplit = (value: number): boolean => skids[value] > 1 && skids[value] < lengthOf(problem);
    return (
      tables.minRun.some((limit, value) => limit > 1 && canSplit(value)) ||
      tables.windows.some((table) => canBind(table, skids))
    );
  });
}

function skidsPerValue({ items }: SequenceProblem, { names, ofItem }: RuleTables): Int32Array {
  const skids = new Int32Array(names.length);
  for (let item = 0; item < items.length; item++) skids[ofItem[item]] += items[item].skids;
  return skids;
}

function countedSkids({ isCounted }: WindowTable, skids: Int32Array): number {
  let counted = 0;
  for (let value = 0; value < skids.length; value++) counted += isCounted[value] * skids[value];
  return counted;
}

function canBind(table: WindowTable, skids: Int32Array): boolean {
  const counted = countedSkids(table, skids);
  return counted > 0 && counted + countedAhead(table).length > table.limit;
}

export function* buildLineup(problem: SequenceProblem, compiled: CompiledProblem): Task<LinedUp> {
  const colours = yield* kindsOf(problem, compiled.colour, compiled.ring, true);
  const categories = yield* kindsOf(problem, compiled.category, compiled.ring, false);
  const frozenSkids = paintedPerItem(problem, problem.frozen);
  const nodeByKinds = new Map<number, number>();
  const examples: number[] = [];
  const count: number[] = [];
  const nodeOf = Int32Array.from(problem.items, ({ skids }, item) => {
    const key = colours.ofItem[item] * categories.side.kinds + categories.ofItem[item];
    const node = nodeByKinds.get(key) ?? examples.push(item) - 1;
    nodeByKinds.set(key, node);
    count[node] = (count[node] ?? 0) + skids - frozenSkids[item];
    return node;
  });
  const byNode = ({ side, ofItem }: Kinds): Side => ({
    ...side,
    kindOf: Int32Array.from(examples, (item) => ofItem[item]),
  });
  const windows = [...colours.windows, ...categories.windows].sort((a, b) => b.load - a.load);
  const spacings: Lineup['spacings'] = [];
  yield* byRows(windows.length, (index) => {
    const { limit, window, isCounted, valueOfItem } = windows[index];
    const counts = new Uint8Array(examples.length);
    for (let node = 0; node < counts.length; node++) counts[node] = isCounted[valueOfItem[examples[node]]];
    spacings.push({ limit, window, ahead: countedAhead(windows[index]), isCounted: counts });
  });
  const costs = yield* costsOf(compiled, colours.examples);
  const lineup: Lineup = {
    ring: compiled.ring,
    length: lengthOf(problem),
    frozen: Uint16Array.from(
      problem.frozen.flatMap(({ item, skids }) => new Array(skids).fill(nodeOf[item])),
    ),
    count: Int32Array.from(count),
    colour: byNode(colours),
    category: byNode(categories),
    spacings,
    ...costs,
    isSymmetric: costs.isSymmetric && colours.isSymmetric && categories.isSymmetric,
  };
  return { lineup, nodeOf };
}

interface Kinds {
  side: Omit<Side, 'kindOf'>;
  ofItem: Int32Array;
  /** A value of each kind. */
  examples: number[];
  isSymmetric: boolean;
  /** Those that can bind. `load` is the length of line that their skids need. */
  windows: (WindowTable & { valueOfItem: Int32Array; load: number })[];
}

function* kindsOf(
  problem: SequenceProblem,
  tables: RuleTables,
  ring: boolean,
  keepApart: boolean,
): Task<Kinds> {
  const { forbidden, cannotOpen, maxRun, minRun, previous, previousRun } = tables;
  const size = tables.names.length;
  const skids = skidsPerValue(problem, tables);
  const present = [...skids.keys()].filter((value) => skids[value] > 0);
  const shortest = (value: number): number => Math.min(minRun[value], skids[value]);
  const longest = (value: number): number =>
    skids[value] + (value === previous ? previousRun : 0) > maxRun[value] ? maxRun[value] : NO_LIMIT;
  const opening = (value: number): number =>
    ring ? 0 : previous === undefined ? cannotOpen[value] : forbidden[previous * size + value];
  const { kindOfValue } = yield* groupIntoKinds({
    tables,
    open: present,
    afterDepot: opening,
    beforeDepot: () => 0,
    standsAlone: (value) => keepApart || shortest(value) > 1 || longest(value) < NO_LIMIT,
  });

  const windows: Kinds['windows'] = [];
  // Each window parts every kind into what it counts and what it does not.
  const parts = new Int32Array(2 * size);
  yield* byRows(tables.windows.length, (index) => {
    const table = tables.windows[index];
    if (!canBind(table, skids)) return;
    const load = (countedSkids(table, skids) * table.window) / table.limit;
    windows.push({ ...table, valueOfItem: tables.ofItem, load });
    parts.fill(-1);
    let kinds = 0;
    for (const value of present) {
      const part = 2 * kindOfValue[value] + table.isCounted[value];
      if (parts[part] < 0) parts[part] = kinds++;
      kindOfValue[value] = parts[part];
    }
  });
  const examples: number[] = [];
  for (const value of present) examples[kindOfValue[value]] ??= value;

  const kinds = examples.length;
  const faults = new Uint8Array((kinds + 1) ** 2);
  let isSymmetric = true;
  yield* byRows(kinds, (from) => {
    for (let to = 0; to < kinds; to++) {
      const fault = forbidden[examples[from] * size + examples[to]];
      faults[from * (kinds + 1) + to] = fault;
      if (fault && !forbidden[examples[to] * size + examples[from]]) isSymmetric = false;
    }
    faults[kinds * (kinds + 1) + from] = opening(examples[from]);
  });
  const side = {
    kinds,
    faults,
    hasBans: faults.includes(1),
    shortest: Int32Array.from([...examples.map(shortest), 1]),
    longest: Int32Array.from([...examples.map(longest), NO_LIMIT]),
    aheadKind: previous === undefined ? -1 : kindOfValue[previous],
    // A loaded run that is too long already is no fault, and like a full one has room for nothing.
    aheadRun: previous === undefined ? 0 : Math.min(previousRun, maxRun[previous]),
  };
  return { side, ofItem: tables.ofItem.map((value) => kindOfValue[value]), examples, isSymmetric, windows };
}

function* costsOf(
  { colour: { names, previous }, changeoverCost }: CompiledProblem,
  colours: number[],
): Task<Pick<Lineup, 'cost' | 'usualCost' | 'dearest' | 'isSymmetric'>> {
  const kinds = colours.length;
  const cost = new Float64Array((kinds + 1) ** 2);
  const between = (from: number, to: number): number => changeoverCost[from * names.length + to];
  const cheapest: number[] = [];
  let dearest = 0;
  let isSymmetric = true;
  yield* byRows(kinds, (to) => {
    let least = Infinity;
    for (let from = 0; from <= kinds; from++) {
      const value = from < kinds ? colours[from] : previous;
      const step = value === undefined ? 0 : between(value, colours[to]);
      cost[from * (kinds + 1) + to] = step;
      dearest = Math.max(dearest, step);
      if (step > 0) least = Math.min(least, step);
      if (from < kinds && step !== between(colours[to], colours[from])) isSymmetric = false;
    }
    if (least < Infinity) cheapest.push(least);
  });
  const usualCost = cheapest.sort((a, b) => a - b)[cheapest.length >> 1] ?? 1;
  return { cost, usualCost, dearest: Math.max(dearest, usualCost), isSymmetric };
}
