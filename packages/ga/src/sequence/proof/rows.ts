import type { RowData } from 'highs';
import type { Network } from '../network/network.ts';
import type { Cut } from './cuts.ts';
import type { StateGraph } from './state-graph.ts';

/** A constraint of the exact model. Column `i` counts the arc `arcs[i]` of those in use. */
export interface Row {
  columns: number[];
  values: number[];
  lower: number;
  upper: number;
}

/** Each node places all its skids, and each state is left as often as it is entered. */
export function degreeRows({ count }: Network, graph: StateGraph, arcs: readonly number[]): Row[] {
  const { nodeOf, isExit, from, to } = graph;
  const isLayered = new Set(nodeOf.filter((_, state) => isExit[state]));
  const equal = (total: number): Row => ({ columns: [], values: [], lower: total, upper: total });
  const placing = Array.from(count, equal);
  // A node with one state is entered `count` times, which makes for a sparser row.
  const leaving = nodeOf.map((node) => equal(isLayered.has(node) ? 0 : count[node]));
  for (const [column, arc] of arcs.entries()) {
    const node = nodeOf[to[arc]];
    put(leaving[from[arc]], column, 1);
    if (!isExit[to[arc]]) put(placing[node], column, 1);
    if (isLayered.has(node)) put(leaving[to[arc]], column, -1);
  }
  return [...placing, ...leaving];
}

/** Stated as a limit on the steps within the cut's smaller side, which has the fewest terms. */
export function cutRow(
  { count, size, depot }: Network,
  graph: StateGraph,
  arcs: readonly number[],
  cut: Cut,
): Row {
  const { nodeOf, isExit, from, to } = graph;
  const isSmaller = cut.nodes.length <= size / 2;
  const inside = new Uint8Array(size).fill(isSmaller ? 0 : 1);
  for (const node of cut.nodes) inside[node] ^= 1;
  const skids = count.reduce((sum, each, node) => sum + each * inside[node], 0);
  const row: Row = { columns: [], values: [], lower: -Infinity, upper: skids - cut.visits };
  for (let column = 0; column < arcs.length; column++) {
    const target = to[arcs[column]];
    const source = nodeOf[from[arcs[column]]];
    if (isExit[target]) continue;
    if (inside[source] !== inside[nodeOf[target]]) {
      const more = source === depot ? cut.afterDepot : nodeOf[target] === depot ? cut.beforeDepot : 0;
      if (more) put(row, column, more);
    } else if (inside[source]) put(row, column, 1);
  }
  return row;
}

/**
 * A tour need not use any given state, so a set of states has a weaker cut: unless the tour leaves
 * the set, it lies wholly inside or wholly outside. The 0-1 column `choice` says which.
 */
export function stateCutRows(
  { count }: Network,
  { from, to, isExit }: StateGraph,
  arcs: readonly number[],
  states: ReadonlySet<number>,
  choice: number,
): Row[] {
  const skids = count.reduce((sum, each) => sum + each);
  const inside: Row = { columns: [choice], values: [-skids], lower: -Infinity, upper: 0 };
  const outside: Row = { columns: [choice], values: [skids], lower: -Infinity, upper: skids };
  for (const [column, arc] of arcs.entries()) {
    const [starts, ends] = [states.has(from[arc]), states.has(to[arc])];
    if (starts && !ends) for (const row of [inside, outside]) put(row, column, -skids);
    else if (starts === ends && !isExit[to[arc]]) put(starts ? inside : outside, column, 1);
  }
  return [inside, outside];
}

export function toRowData(rows: readonly Row[], numCols: number): Omit<RowData, 'count'> {
  const starts = new Int32Array(rows.length + 1);
  for (const [index, row] of rows.entries()) starts[index + 1] = starts[index] + row.columns.length;
  const indices = new Int32Array(starts[rows.length]);
  const values = new Float64Array(indices.length);
  for (const [index, row] of rows.entries()) {
    indices.set(row.columns, starts[index]);
    values.set(row.values, starts[index]);
  }
  return {
    lower: Float64Array.from(rows, (row) => row.lower),
    upper: Float64Array.from(rows, (row) => row.upper),
    matrix: { format: 'csr', numRows: rows.length, numCols, starts, indices, values },
  };
}

function put(row: Row, column: number, value: number): void {
  row.columns.push(column);
  row.values.push(value);
}
