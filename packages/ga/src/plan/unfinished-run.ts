import {
  backlogOf,
  type Conflict,
  compileInSteps,
  counted,
  describeRules,
  grouped,
  longestRunOf,
  openSpacings,
  type PlanProblem,
  shortestRunOf,
  type Wording,
} from '@paintloop/model';
import { ConflictingRules } from '../search/conflict.ts';
import type { Random } from '../search/random.ts';
import type { Search } from '../search/search.ts';
import type { Task } from '../search/task.ts';
import { findEnding } from './ending.ts';
import { searchExactly } from './exact.ts';
import { Goal } from './goal.ts';
import { type Instance, instanceOf, type Skid } from './instance.ts';
import { hasEndedRun, type ShortestRuns } from './shortest-runs.ts';
import { total } from './sums.ts';
import { TUNING } from './tuning.ts';

/** That no plan finishes the short run in which the frozen skids end. */
interface Proof {
  /** Enough for it, in rising order. */
  rules: number[];
  /** The runs that must go on, and what keeps them from it. */
  runs: ShortestRuns[];
  why: Wording;
}

const NO_PLAN = { shortfall: Infinity, moved: 0, cost: 0, fixtureChanges: 0, drift: 0 };
const ALL_TRIED = {
  en: 'no way of loading the other skids finishes it',
  zh: '其余滑橇无论如何装载都无法补足',
};

/** The skids that finish the frozen runs. If it is proven that none can, the search is given the conflict. */
export function* endingFor(search: Search<PlanProblem>, goal: Goal): Task<Skid[] | undefined> {
  const { ending, proof } = yield* decide(goal, search.random);
  if (!proof) return ending;
  const conflicting = new ConflictingRules(proof.rules);
  // This stands if a cancel comes before the rules are narrowed down.
  search.conflict = conflictOf(goal.instance, conflicting, proof);
  search.conflict = conflictOf(goal.instance, conflicting, (yield* narrowDown(search, conflicting)) ?? proof);
  return undefined;
}

/** Neither an ending nor a proof may be found. */
function* decide(goal: Goal, random: Random): Task<{ ending?: Skid[]; proof?: Proof }> {
  const { instance, keepTo } = goal;
  const runs = instance.shortestRuns.filter((rule) => skidsOwed(rule) > 0);
  const [proof] = runs.flatMap((rule) => proofByCounting(instance, rule) ?? []);
  if (proof) return { proof };
  const ending = yield* findEnding(instance, keepTo, random);
  if (ending) return { ending };
  const { isComplete, better } = yield* searchExactly(goal, NO_PLAN, TUNING.ending.exactBudget);
  if (!better)
    return isComplete ? { proof: { rules: [...instance.problem.rules.keys()], runs, why: ALL_TRIED } } : {};
  const skids = Array.from(better.item, (item, position) => ({ item, load: better.load[position] }));
  return { ending: skids.slice(instance.opening) };
}

/** @returns the proof for the rules that are left, if any were dropped */
function* narrowDown(search: Search<PlanProblem>, conflicting: ConflictingRules): Task<Proof | undefined> {
  let latest: Proof | undefined;
  for (const trial of conflicting.trials()) {
    if (search.isInterrupted()) break;
    const rules = trial.map((rule) => search.problem.rules[rule]);
    const problem = { ...search.problem, keepCloseTo: undefined, rules };
    const goal = new Goal(instanceOf(problem, yield* compileInSteps(problem)));
    const { proof, ending } = yield* decide(goal, search.random);
    conflicting.note(trial, proof ? 'impossible' : ending ? 'possible' : 'unknown');
    latest = proof ?? latest;
    yield;
  }
  return latest;
}

/** A short run must go on if its value has had another. */
function skidsOwed(rule: ShortestRuns): number {
  const { open, least } = rule;
  return open.frozenSkids > 0 && hasEndedRun(rule, open.value) ? least[open.value] - open.skids : 0;
}

function proofByCounting({ problem, compiled, opening }: Instance, run: ShortestRuns): Proof | undefined {
  const { subject, ofItem, least, open } = run;
  const tables = compiled[subject];
  const owed = skidsOwed(run);
  const proven = (why: Wording, ...others: number[]): Proof => {
    const rules = [shortestRunOf(tables, open.value).rule(), ...others];
    return { rules: rules.sort((a, b) => a - b), runs: [run], why };
  };
  const items = backlogOf(problem).items.filter(
    ({ item, deadline, stock }) => ofItem[item] === open.value && deadline > opening && stock.greatest > 0,
  );
  const parts = total(items, ({ parts }) => parts);
  if (parts < owed) {
    return proven({
      en: `only ${counted(parts, 'more part')} of it can be painted`,
      zh: `它最多只能再喷涂 ${grouped(parts)} 件`,
    });
  }
  const { deadline, stock } = items[items.length - 1];
  if (deadline - opening < owed) {
    return proven({
      en: `the line has only ${grouped(deadline - opening)} left in time for it`,
      zh: `产线只剩 ${grouped(deadline - opening)} 个滑橇能赶上它的交期`,
    });
  }
  // A run of a colour goes on through empty skids, and one of a category does not.
  const room = subject === 'colour' ? deadline - opening : owed;
  if (subject === 'category' && stock.carriedBy(opening + owed)(0) < owed)
    return proven({ en: 'too few of its fixtures are free', zh: '它的空闲支架不足' });
  const { longest, rule } = longestRunOf(tables, open.value, false);
  if (longest < least[open.value]) {
    const why = {
      en: `no run may have more than ${grouped(longest)}`,
      zh: `每段不得超过 ${grouped(longest)} 个滑橇`,
    };
    return proven(why, rule());
  }
  const spacing = openSpacings(problem, compiled).find(
    ({ counts, skidsFor }) => skidsFor(owed) > room && items.every(({ item }) => counts(item)),
  );
  return (
    spacing &&
    proven({ en: 'the spacing leaves no place for that', zh: '间隔要求使其无处可排' }, spacing.rule)
  );
}

function conflictOf(
  { problem, compiled }: Instance,
  conflicting: ConflictingRules,
  { runs, why }: Proof,
): Conflict {
  const under = describeRules(problem, conflicting.rules);
  const needs = runs.map((run): Wording => {
    const name = compiled[run.subject].names[run.open.value];
    return {
      en: `a run of ${name} that needs ${counted(skidsOwed(run), 'more skid')}`,
      zh: `${name}的连续段还差 ${grouped(skidsOwed(run))} 个滑橇`,
    };
  });
  return conflicting.toConflict({
    code: 'frozenConflict',
    items: problem.frozen.flatMap((block) => ('item' in block ? block.item : [])).slice(-1),
    wording: {
      en: `Under ${under.en}, the frozen skids end in ${needs.map(({ en }) => en).join(' and ')}, but ${why.en}. Correct the frozen skids, or relax a rule.`,
      zh: `按照${under.zh}，已上线的滑橇末尾，${needs.map(({ zh }) => zh).join('，')}，但${why.zh}。请更正已上线的滑橇，或放宽规则。`,
    },
  });
}
