import type { RuleTables } from '@paintloop/model';
import { byRows, type Task } from '../../search/task.ts';

/** The colours, or the categories, of a problem, as far as they are still to be placed. */
export interface Values {
  tables: RuleTables;
  /** The values that have skids left, in order of appearance. */
  open: number[];
  /** For each value, the faults of standing right after the depot and right before it. */
  afterDepot: (value: number) => number;
  beforeDepot: (value: number) => number;
  /** Whether a value must have a kind to itself, because its runs or its costs are told apart. */
  standsAlone: (value: number) => boolean;
}

/**
 * Groups values that may follow, and be followed by, exactly the same values. That includes each
 * other and themselves, so swapping two skids of one kind never changes what a sequence breaks.
 */
export function* groupIntoKinds(values: Values): Task<{ kindOfValue: Int32Array; examples: number[] }> {
  const kindOfValue = new Int32Array(values.tables.names.length).fill(-1);
  const examples: number[] = [];
  const prints = yield* fingerprints(values);
  const kindsByPrint = new Map<number, number[]>();
  yield* byRows(values.open.length, (place) => {
    const value = values.open[place];
    if (values.standsAlone(value)) {
      kindOfValue[value] = examples.push(value) - 1;
      return;
    }
    const candidates = kindsByPrint.get(prints[value]) ?? [];
    let kind = candidates.find((other) => behaveAlike(values, value, examples[other]));
    if (kind === undefined) {
      kind = examples.push(value) - 1;
      kindsByPrint.set(prints[value], [...candidates, kind]);
    }
    kindOfValue[value] = kind;
  });
  return { kindOfValue, examples };
}

/** Equal for values that behave alike, and seldom otherwise. */
function* fingerprints({ tables: { names, forbidden }, open }: Values): Task<Int32Array> {
  const prints = new Int32Array(names.length);
  yield* byRows(open.length, (place) => {
    const from = open[place];
    const row = from * names.length;
    for (let index = 0; index < open.length; index++) {
      const to = open[index];
      if (forbidden[row + to] === 0) continue;
      prints[from] += scramble(2 * to + 1);
      prints[to] += scramble(2 * from + 2);
    }
  });
  return prints;
}

function behaveAlike({ tables, open, afterDepot, beforeDepot }: Values, a: number, b: number): boolean {
  const { forbidden } = tables;
  const size = tables.names.length;
  if (afterDepot(a) !== afterDepot(b) || beforeDepot(a) !== beforeDepot(b)) return false;
  for (let index = 0; index < open.length; index++) {
    const other = open[index];
    if (forbidden[a * size + other] !== forbidden[b * size + other]) return false;
    if (forbidden[other * size + a] !== forbidden[other * size + b]) return false;
  }
  return true;
}

/** A 32-bit hash whose sums over different sets seldom agree. */
export function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  const again = Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39);
  return again ^ (again >>> 15);
}
