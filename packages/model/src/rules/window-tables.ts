import { blockPerSkid, isPainted, isRing, lengthOf } from '../blocks.ts';
import { LIMITS } from '../limits.ts';
import { lastLoaded } from '../loaded.ts';
import type { LoadedBlock } from '../schema/block.ts';
import type { Problem } from '../schema/problem.ts';
import { primitivesOf } from './handled-rules.ts';
import type { RuleSubject } from './rule-type.ts';

/** No counted skid makes more than `limit` of them in the `window` that it ends. */
export interface WindowTable {
  /** The place of its rule among all rules. */
  rule: number;
  /** By value. */
  isCounted: Uint8Array;
  limit: number;
  /** No longer than a ring. */
  window: number;
  /** Whether each of the last `window - 1` loaded skids counts, oldest first. Shorter when fewer are known. */
  ahead: Uint8Array;
}

/** Works from the names, since a loaded skid may count with a value that the order has not. */
export function windowTables(
  problem: Problem,
  subject: RuleSubject,
  indexOf: ReadonlyMap<string, number>,
): WindowTable[] {
  const longest = isRing(problem) ? lengthOf(problem) : Infinity;
  const tables: WindowTable[] = [];
  let loaded: LoadedBlock[] | undefined;
  for (const [index, rule] of problem.rules.entries()) {
    if (rule.on !== subject) continue;
    for (const primitive of primitivesOf(rule)) {
      if (primitive.kind !== 'windowLimit') continue;
      const { limit, values } = primitive;
      const window = Math.min(primitive.window, longest);
      const today = values.flatMap((name) => indexOf.get(name) ?? []);
      if (limit >= window || today.length === 0) continue;
      const isCounted = new Uint8Array(indexOf.size);
      for (const value of today) isCounted[value] = 1;
      loaded ??= blockPerSkid(lastLoaded(problem.line, LIMITS.window));
      const names = new Set(values);
      const ahead = loaded
        .slice(1 - window)
        .map((skid) => Number(isPainted(skid) && names.has(skid[subject])));
      tables.push({ rule: index, isCounted, limit, window, ahead: Uint8Array.from(ahead) });
    }
  }
  return tables;
}

/**
 * How far behind the first skid each loaded skid that counts stands, nearest first. Only `limit` are
 * given: loaded skids that are over the limit are no fault, and like a full window leave room for nothing.
 */
export function countedAhead({ ahead, limit }: Pick<WindowTable, 'ahead' | 'limit'>): number[] {
  const distances: number[] = [];
  for (let back = 1; back <= ahead.length && distances.length < limit; back++) {
    if (ahead[ahead.length - back]) distances.push(back);
  }
  return distances;
}
