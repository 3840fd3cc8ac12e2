import { countSkids } from '../blocks.ts';
import { counted, grouped, shortListOf, type Wording } from '../message.ts';
import type { SequenceProblem } from '../schema/problem.ts';
import { type CompiledProblem, compileProblem, type RuleTables } from './compile.ts';
import { RULE_SUBJECTS, type RuleSubject } from './rule-type.ts';
import { longestRunOf, ruleBehind } from './run-limits.ts';
import type { WindowTable } from './windows.ts';

/** Why no sequence keeps some rules, by counting alone. */
export interface Impossibility {
  /** In rising order. They cannot hold together; of two, one may be impossible by itself for another reason. */
  rules: number[];
  subject: RuleSubject;
  /** The value, if it is about just one. */
  name?: string;
  /** A whole sentence. */
  why: Wording;
}

type Finding = Omit<Impossibility, 'subject'>;

/** An order as the rules on one subject count it. */
interface Tally {
  ring: boolean;
  tables: RuleTables;
  /** By value, frozen ones included. */
  skids: number[];
  length: number;
  /** The value of each frozen skid. */
  frozen: number[];
}

/** What windows and shortest runs make impossible. Finding nothing proves nothing. */
export function* impossibilitiesOf(
  problem: SequenceProblem,
  compiled: CompiledProblem = compileProblem(problem),
): Generator<Impossibility> {
  for (const subject of RULE_SUBJECTS) {
    const tables = compiled[subject];
    if (tables.windows.length === 0 && tables.minRun.every((limit) => limit === 1)) continue;
    const skids = tables.names.map(() => 0);
    for (const [index, item] of problem.items.entries()) skids[tables.ofItem[index]] += item.skids;
    const frozen = problem.frozen.flatMap((block) => new Array(block.skids).fill(tables.ofItem[block.item]));
    const tally = { ring: compiled.ring, tables, skids, length: countSkids(problem.items), frozen };
    // A table's window may have been cut to the ring, which a longer ring would undo.
    const statedWindows = new Map(
      tables.primitives.flatMap((each) => (each.kind === 'windowLimit' ? [[each.rule, each.window]] : [])),
    );
    for (const table of tables.windows) {
      const found = tooCrowded(tally, table, statedWindows.get(table.rule) ?? table.window);
      if (found) yield { ...found, subject };
    }
    const frozenRuns = frozenRunsOf(tally);
    for (const [value, shortest] of tables.minRun.entries()) {
      const found = shortest > 1 && (noEvenRuns(tally, value) ?? tooFewLeft(tally, value, frozenRuns[value]));
      if (found) yield { ...found, subject };
    }
  }
}

function tooCrowded(tally: Tally, table: WindowTable, window: number): Finding | undefined {
  const { ring, tables, skids, length, frozen } = tally;
  const { rule, isCounted, limit } = table;
  const count = skids.reduce((sum, own, value) => sum + own * isCounted[value], 0);
  const alone =
    ring && count > limit ? Math.ceil((count * window) / limit) : lineNeeded(count, [], 0, limit, window);
  const before = [
    ...[...table.ahead].flatMap((counts, index) => (counts ? index - table.ahead.length : [])),
    ...frozen.flatMap((value, position) => (isCounted[value] ? position : [])),
  ];
  const left = count - before.filter((position) => position >= 0).length;
  const needed = alone > length ? alone : lineNeeded(left, before, frozen.length, limit, table.window);
  if (needed <= length) return undefined;
  const own = tables.names.filter((_, value) => isCounted[value] && skids[value] > 0);
  const names = shortListOf(own, 'and', 4, 3);
  const where =
    alone <= length
      ? { en: ' with those already loaded', zh: '考虑已上线的滑橇后，' }
      : ring
        ? { en: ' on a ring', zh: '在环形线上' }
        : { en: '', zh: '' };
  return {
    rules: [rule],
    name: own.length === 1 ? own[0] : undefined,
    why: {
      en: `${counted(count, 'skid')} of ${names.en} at ${grouped(limit)} in ${grouped(window)} ${count === 1 ? 'needs' : 'need'} ${counted(needed, 'skid')}${where.en}, and the order has ${grouped(length)}.`,
      zh: `${names.zh}共 ${count} 个滑橇，按每 ${window} 个最多 ${limit} 个排列，${where.zh}需要 ${needed} 个滑橇，而订单只有 ${length} 个。`,
    },
  };
}

/** The shortest open line for `count` more skids from `start` on, behind those at `before`: each goes as early as it may. */
function lineNeeded(
  count: number,
  before: readonly number[],
  start: number,
  limit: number,
  window: number,
): number {
  const positions = [...before];
  let next = start;
  for (let skid = 0; skid < count; skid++) {
    const earlier = positions.length - limit;
    if (earlier >= 0) next = Math.max(next, positions[earlier] + window);
    positions.push(next++);
  }
  return next;
}

/** A value too plentiful for one run, whose skids do not go round the runs that it needs. */
function noEvenRuns({ tables, skids }: Tally, value: number): Finding | undefined {
  const shortest = tables.minRun[value];
  const { longest, rule } = longestRunOf(tables, value, true);
  const runs = Math.ceil(skids[value] / longest);
  const loaded = value === tables.previous ? tables.previousRun : 0;
  if (runs < 2 || runs * shortest <= skids[value] + loaded) return undefined;
  const name = tables.names[value];
  return {
    rules: [ruleBehind(tables, 'runMinimum', value), rule()].sort((a, b) => a - b),
    name,
    why: {
      en: `${grouped(skids[value])} skids of ${name} at no more than ${grouped(longest)} in a row make ${grouped(runs)} runs, which at ${grouped(shortest)} or more each need ${grouped(runs * shortest)} skids.`,
      zh: `${name}共 ${skids[value]} 个滑橇，每段最多 ${longest} 个则至少分 ${runs} 段，而每段最少 ${shortest} 个则需要 ${runs * shortest} 个滑橇。`,
    },
  };
}

interface FrozenRuns {
  /** The value's frozen skids. */
  skids: number;
  /** Whether it has a run that no later skid can join. */
  hasClosed: boolean;
  /** The skids in the runs that later skids can join, on a ring the first too. */
  open: number;
}

function frozenRunsOf({ ring, tables, frozen }: Tally): FrozenRuns[] {
  const byValue = tables.names.map((): FrozenRuns => ({ skids: 0, hasClosed: false, open: 0 }));
  for (let first = 0, end = 0; first < frozen.length; first = end) {
    const own = byValue[frozen[first]];
    while (frozen[end] === frozen[first]) end++;
    own.skids += end - first;
    if (end === frozen.length || (ring && first === 0)) own.open += end - first;
    else own.hasClosed = true;
  }
  return byValue;
}

/** A value with a finished run among the frozen skids, and not enough left for another. */
function tooFewLeft({ tables, skids }: Tally, value: number, frozen: FrozenRuns): Finding | undefined {
  const shortest = tables.minRun[value];
  const left = skids[value] - frozen.skids;
  const most = left + frozen.open;
  if (!frozen.hasClosed || left === 0 || most >= shortest) return undefined;
  const name = tables.names[value];
  return {
    rules: [ruleBehind(tables, 'runMinimum', value)],
    name,
    why: {
      en: `One run of ${name} is loaded already, and what is left of it makes a run of ${grouped(most)} where ${grouped(shortest)} skids are needed.`,
      zh: `${name}已有一段上线，剩余部分最多只能连续 ${most} 个滑橇，而每段最少需要 ${shortest} 个。`,
    },
  };
}
