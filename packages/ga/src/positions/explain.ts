import {
  type CompiledProblem,
  compileInSteps,
  counted,
  grouped,
  type Impossibility,
  impossibilitiesOf,
  loadedViolations,
  type SequenceProblem,
  type Wording,
} from '@paintloop/model';
import type { Explanation, Verdict } from '../search/conflict.ts';
import { Random } from '../search/random.ts';
import { run, type Scheduler, type Task } from '../search/task.ts';
import { givenOf } from '../sequence/arrange/reference.ts';
import { diagnose, frozenBreach } from '../sequence/explain/conflict.ts';
import { decideByNetwork } from '../sequence/explain/minimal-rules.ts';
import { nameRules, shortList, verbatim } from '../sequence/explain/naming.ts';
import type { Effort } from '../sequence/optimise.ts';
import type { Annealer } from './anneal/annealer.ts';
import { Board } from './anneal/board.ts';
import { buildLineup, needsPositions } from './build-lineup.ts';
import { greedyRow } from './greedy.ts';
import { type RowEffort, RowOptimiser } from './optimise-rows.ts';
import { RowIncumbent } from './row-incumbent.ts';
import { findTooManyRuns } from './run-counts.ts';
import { prepare, toNodes } from './setting.ts';
import { TUNING } from './tuning.ts';

/** Rules that the frozen skids break, or that arithmetic shows to conflict. */
export function plainConflict(problem: SequenceProblem, compiled: CompiledProblem): number[] | undefined {
  const rule = loadedViolations(problem).find((violation) => violation.rule !== undefined)?.rule;
  if (rule !== undefined) return [rule];
  const [first] = impossibilitiesOf(problem, compiled);
  return first?.rules;
}

/** Counting runs shows nothing to be possible, but quickly clears away the rules that play no part. */
export async function decideByRuns(problem: SequenceProblem, { scheduler }: Effort): Promise<Verdict> {
  if (scheduler.isDueToPause()) await scheduler.pause();
  return (await run(explainRuns(problem), scheduler)) ? 'impossible' : 'unknown';
}

/** Tries an order without costs. An order that cannot be decided gets few generations, so that others have their turn. */
export async function decide(problem: SequenceProblem, effort: RowEffort): Promise<Verdict> {
  const { scheduler } = effort;
  if (scheduler.isDueToPause()) await scheduler.pause();
  const compiled = await run(compileInSteps(problem), scheduler);
  if (!compiled) return 'unknown';
  if (!needsPositions(problem, compiled)) return decideByNetwork(problem, effort);
  if (plainConflict(problem, compiled)) return 'impossible';
  const setting = await run(prepare(problem, compiled), scheduler);
  if (!setting) return 'unknown';
  const given = givenOf(setting.classes, problem.frozen);
  const first = await run(new Board(setting.lineup).score(toNodes(setting, given.reference)), scheduler);
  if (!first) return 'unknown';
  const incumbent = new RowIncumbent(first);
  const trial = { ...effort, generations: TUNING.conflict.trialGenerations };
  await new RowOptimiser(setting, incumbent, trial, given).optimise();
  return incumbent.verdict;
}

/** A short search for a row with few faults, which the annealer reports as it goes. */
export function* comeClose(annealer: Annealer, seed: number): Task {
  const { lineup } = annealer.board;
  const free = lineup.length - lineup.frozen.length;
  if (free < 2) return;
  const { hot, cold, workPerSkid, mostWork } = TUNING.conflict.closest;
  const start = yield* greedyRow(lineup, new Random(seed));
  yield* annealer.cool(start, { hot, cold, work: Math.min(mostWork, workPerSkid * free) });
}

/** Says why a problem that has only its conflicting rules is impossible, if there is one simple cause. */
export async function causeOf(
  problem: SequenceProblem,
  scheduler: Scheduler,
): Promise<Explanation | undefined> {
  const compiled = await run(compileInSteps(problem), scheduler);
  if (!compiled) return undefined;
  const breach = frozenBreach(problem);
  if (breach) return breach;
  const [counting] = impossibilitiesOf(problem, compiled);
  if (counting) return explainCounting(problem, compiled, counting);
  return needsPositions(problem, compiled)
    ? run(explainRuns(problem), scheduler)
    : diagnose(problem, scheduler);
}

function explainCounting(
  problem: SequenceProblem,
  compiled: CompiledProblem,
  { subject, name, why }: Impossibility,
): Explanation {
  const { windows, ofItem } = compiled[subject];
  const items = [...problem.items.keys()].filter((item) =>
    name === undefined
      ? windows.some(({ isCounted }) => isCounted[ofItem[item]])
      : problem.items[item][subject] === name,
  );
  return withRemedy(problem, items, why);
}

function* explainRuns(problem: SequenceProblem): Task<Explanation | undefined> {
  const { lineup, nodeOf } = yield* buildLineup(problem, yield* compileInSteps(problem));
  const found = yield* findTooManyRuns(lineup);
  if (!found) return undefined;
  const { subject, kind, fewest, most, lacks } = found;
  const items = [...nodeOf.keys()].filter((item) => lineup[subject].kindOf[nodeOf[item]] === kind);
  const names = shortList([...new Set(items.map((item) => problem.items[item][subject]))].map(verbatim));
  const have: Wording =
    lacks === 'skids'
      ? { en: 'are only enough for', zh: '其数量只够' }
      : { en: 'the other skids can only part them into', zh: '其余滑橇只能将其隔成' };
  const rest =
    lineup.frozen.length > 0 ? { en: ' that are still to be loaded', zh: '尚未上线的' } : { en: '', zh: '' };
  return withRemedy(problem, items, {
    en: `The skids of ${names.en}${rest.en} need at least ${counted(fewest, 'run')}, and ${have.en} ${grouped(most)}.`,
    zh: `${names.zh}${rest.zh || '的'}滑橇至少需要分 ${grouped(fewest)} 段，而${have.zh} ${grouped(most)} 段。`,
  });
}

function withRemedy({ rules }: SequenceProblem, items: number[], why: Wording): Explanation {
  const names = nameRules(rules, 'or');
  return {
    code: 'quantitiesDoNotFit',
    items,
    wording: {
      en: `${why.en} Change the quantities, or relax ${names.en}.`,
      zh: `${why.zh}请调整数量，或放宽${names.zh}。`,
    },
  };
}
