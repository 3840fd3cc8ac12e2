import { blockPerSkid, countSkids, isPainted, isRing } from '../blocks.ts';
import { type Fault, fault } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { lastLoaded } from '../loaded.ts';
import { grouped } from '../message.ts';
import type { LoadedBlock } from '../schema/block.ts';
import type { Problem, UncheckedProblem } from '../schema/problem.ts';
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
  const longest = problem.kind === 'sequence' && isRing(problem) ? countSkids(problem.items) : Infinity;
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

/** Each window is moved along the whole line, so their number is limited by its length. */
export function* windowFaults(problem: UncheckedProblem): Iterable<Fault> {
  const rules = problem.rules.filter((rule) => primitivesOf(rule).some(({ kind }) => kind === 'windowLimit'));
  const own =
    problem.kind === 'plan' ? problem.line.skidsPerLap * problem.line.laps : countSkids(problem.items);
  const skids = own + countSkids(problem.line.loaded ?? []);
  if (own > LIMITS.skids || rules.length * skids <= LIMITS.windowChecks) return;
  const [found, length, limit] = [rules.length, skids, LIMITS.windowChecks].map(grouped);
  yield fault('rules', 'pastLimit', {
    en: `There are ${found} spacing rules on ${length} skids; the limit is ${limit} for the two multiplied.`,
    zh: `共有 ${found} 条间隔比例规则和 ${length} 个滑橇，两者乘积的上限为 ${limit}。`,
  });
}
