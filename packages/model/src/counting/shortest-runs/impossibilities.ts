import { grouped } from '../../message.ts';
import { longestRunOf, shortestRunOf } from '../../rules/compile.ts';
import type { Finding, Tally } from '../counting.ts';

export function* impossibleRuns(tally: Tally): Iterable<Finding> {
  for (const [value, frozen] of frozenRunsOf(tally).entries()) {
    if (shortestRunOf(tally.tables, value).shortest === 1) continue;
    const found = noEvenRuns(tally, value) ?? tooFewLeft(tally, value, frozen);
    if (found) yield found;
  }
}

/** A value too plentiful for one run, whose skids do not go round the runs that it needs. */
function noEvenRuns({ tables, skids }: Tally, value: number): Finding | undefined {
  const { shortest, rule: own } = shortestRunOf(tables, value);
  const { longest, rule } = longestRunOf(tables, value, true);
  const runs = Math.ceil(skids[value] / longest);
  const loaded = value === tables.previous ? tables.previousRun : 0;
  if (runs < 2 || runs * shortest <= skids[value] + loaded) return undefined;
  const name = tables.names[value];
  return {
    rules: [own(), rule()].sort((a, b) => a - b),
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
  const { shortest, rule: own } = shortestRunOf(tables, value);
  const left = skids[value] - frozen.skids;
  const most = left + frozen.open;
  if (!frozen.hasClosed || left === 0 || most >= shortest) return undefined;
  const name = tables.names[value];
  return {
    rules: [own()],
    name,
    why: {
      en: `One run of ${name} is loaded already, and what is left of it makes a run of ${grouped(most)} where ${grouped(shortest)} skids are needed.`,
      zh: `${name}已有一段上线，剩余部分最多只能连续 ${most} 个滑橇，而每段最少需要 ${shortest} 个。`,
    },
  };
}
