import type { Instance } from './instance.ts';
import { hasEndedRun, type ShortestRuns } from './shortest-runs.ts';
import type { Spacing } from './spacing.ts';
import { NONE } from './values.ts';

/** The run that a partial plan ends in, and what its earlier runs leave open. */
interface Runs {
  value: number;
  skids: number;
  /** A run that lies wholly in the loaded skids is left out of account. */
  isJudged: boolean;
  /** In rising order: the values that have had a run, and those of them whose run was short. */
  ended: readonly number[];
  spent: readonly number[];
}

/** What `spacing` and `minRun` remember of a partial plan. It never changes. */
export interface Memory {
  /** Per spacing rule: the positions of the open skids that count, and share a window with the next skid. */
  counted: readonly number[][];
  /** On colours and on categories, where there is such a rule. */
  runs: readonly Runs[];
}

/** Judges partial plans, skid by skid, by the rules that look further back than the last skid's run. */
export class FarRules {
  readonly atOpening: Memory;
  private readonly spacings: Spacing[];
  private readonly shortest: ShortestRuns[];

  constructor({ spacings, shortestRuns }: Instance, items: number[]) {
    this.spacings = spacings;
    this.shortest = shortestRuns;
    this.atOpening = {
      counted: spacings.map(() => []),
      runs: this.shortest.map((rule) => runsAtOpening(rule, items)),
    };
  }

  /** Undefined if the item, or an unpainted skid for NONE, may not stand at this position. */
  after(memory: Memory, item: number, position: number): Memory | undefined {
    if (this.spacings.length + this.shortest.length === 0) return memory;
    const counted: number[][] = [];
    for (const [index, { counts, limit, window, ahead }] of this.spacings.entries()) {
      const own = memory.counted[index];
      const isCounted = item !== NONE && counts[item] === 1;
      if (isCounted && (own.length === limit || ahead[own.length] + window > position)) return undefined;
      counted.push((isCounted ? [...own, position] : own).filter((each) => each + window > position + 1));
    }
    const runs = this.shortest.map((rule, index) => runsAfter(rule, memory.runs[index], item));
    return runs.every((each) => each !== undefined) ? { counted, runs } : undefined;
  }

  /** The fewest skids that must still be painted, to end a short run that is not its value's only one. */
  skidsOwed({ runs }: Memory): number {
    return this.shortest.reduce((most, rule, index) => Math.max(most, owedTo(rule, runs[index])), 0);
  }
}

/** Equal for two partial plans that these rules cannot tell apart from here on. */
export function keyOf({ counted, runs }: Memory): string {
  const ofRuns = runs.map(({ skids, isJudged, ended, spent }) => `${skids} ${isJudged} ${ended} ${spent}`);
  return [...counted, ...ofRuns].join('/');
}

function runsAtOpening(rule: ShortestRuns, items: number[]): Runs {
  const { ofItem, least, isSpent, open } = rule;
  const values = [...new Set([open.value, ...items.map((item) => ofItem[item])])].sort((a, b) => a - b);
  const ended = values.filter((value) => least[value] > 1 && hasEndedRun(rule, value));
  return {
    value: open.value,
    skids: open.value === NONE ? 0 : Math.min(open.skids, least[open.value]),
    isJudged: open.frozenSkids > 0,
    ended,
    spent: ended.filter((value) => isSpent[value]),
  };
}

function owedTo({ least }: ShortestRuns, { value, skids, isJudged, ended }: Runs): number {
  return isJudged && ended.includes(value) ? least[value] - skids : 0;
}

function runsAfter(rule: ShortestRuns, runs: Runs, item: number): Runs | undefined {
  const { subject, ofItem, least } = rule;
  const value = item === NONE ? NONE : ofItem[item];
  if (value === NONE && (subject === 'colour' || runs.value === NONE)) return runs;
  if (value === runs.value) return { ...runs, skids: Math.min(runs.skids + 1, least[value]), isJudged: true };
  if (owedTo(rule, runs) > 0 || runs.spent.includes(value)) return undefined;
  const withLast = (values: readonly number[], isAmong: boolean): readonly number[] =>
    runs.isJudged && isAmong ? [...new Set([...values, runs.value])].sort((a, b) => a - b) : values;
  return {
    value,
    skids: value === NONE ? 0 : 1,
    isJudged: value !== NONE,
    ended: withLast(runs.ended, least[runs.value] > 1),
    spent: withLast(runs.spent, runs.skids < least[runs.value]),
  };
}
