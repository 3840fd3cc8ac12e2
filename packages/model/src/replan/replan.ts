import { countSkids, isRing, lengthOf, mergeBlocks } from '../blocks.ts';
import { type Fault, fault, InputError } from '../input-error.ts';
import { lastPainted } from '../loaded.ts';
import { counted, grouped } from '../message.ts';
import { nameKey } from '../names.ts';
import { RULE_SUBJECTS } from '../rules/rule-type.ts';
import type { Block } from '../schema/block.ts';
import { parseProblem } from '../schema/parse-problem.ts';
import type { Problem, ProblemInput } from '../schema/problem.ts';
import { carryOver } from './carry-over.ts';
import { contradictionFaults, strandedFault } from './loaded-faults.ts';
import { type Schedule, withClockOf, withoutEarlierPlan } from './schedule.ts';
import { stocksInMidPlan } from './stocks.ts';

export interface OrderChange {
  /** How many skids of the parent's result are on the line, counted from its first. */
  loadedSkids: number;
  /**
   * The whole changed order, loaded parts included. Its own `frozen` and `keepCloseTo` are ignored.
   * Without a `line.loaded` or `line.clock` it has the parent's.
   */
  problem: ProblemInput;
  /** Makes a plan move as few of its skids as it can, even at a higher cost. A sequence is not affected. */
  changeLittle?: boolean;
}

export interface Replan {
  /** The changed problem, with the loaded skids frozen. */
  problem: Problem;
  /** The old result in the changed order's items, for the solver to start from and keep to. */
  startFrom: Block[];
}

/**
 * Turns a finished result and a changed order into the problem of solving the rest.
 * @throws InputError when the changed problem is bad, or the loaded skids contradict it
 */
export function replan(parent: Schedule, change: OrderChange): Replan {
  const given = parseProblem({ ...withClockOf(parent, withoutEarlierPlan(change.problem)), frozen: [] });
  const changed = behindSameSkids(parent.problem, given);
  refuse(changeFaults(parent, change.loadedSkids, changed));
  const { frozen, rest, stranded } = carryOver(parent, change.loadedSkids, changed);
  refuse(stranded.map((entry) => strandedFault(parent.problem, changed, entry)));
  const problem = { ...changed, frozen } as Problem;
  if (problem.kind === 'plan') problem.fixtures = stocksInMidPlan(parent.problem, problem);
  refuse(contradictionFaults(problem));
  const startFrom = mergeBlocks([...frozen, ...rest]);
  const keepsClose = change.changeLittle && problem.kind === 'plan';
  return { problem: keepsClose ? { ...problem, keepCloseTo: startFrom } : problem, startFrom };
}

/** What went on before the parent has not changed, unless the problem tells of another past. */
function behindSameSkids(parent: Problem, problem: Problem): Problem {
  const { loaded } = parent.line;
  const { previous } = problem.line;
  if (!loaded || problem.line.loaded || problem.kind !== parent.kind || isRing(problem)) return problem;
  const last = lastPainted(parent.line);
  const isOther = previous && RULE_SUBJECTS.some((on) => nameKey(previous[on]) !== nameKey(last?.[on] ?? ''));
  return isOther ? problem : parseProblem({ ...problem, line: { ...problem.line, loaded } });
}

function refuse(faults: Fault[]): void {
  if (faults.length > 0) throw new InputError(faults);
}

function changeFaults(parent: Schedule, loadedSkids: number, changed: Problem): Fault[] {
  if (changed.kind !== parent.problem.kind) {
    return [
      fault('kind', 'replanChangesKind', {
        en: `A ${parent.problem.kind} cannot be replanned as a ${changed.kind}. Start a new run instead.`,
        zh: '重排不能在序列和多圈计划之间转换，请新建一次求解。',
      }),
    ];
  }
  const length = countSkids(parent.sequence);
  if (!Number.isInteger(loadedSkids) || loadedSkids < 0 || loadedSkids > length) {
    return [
      fault('loadedSkids', 'loadedOutOfRange', {
        en: `The number of loaded skids must be a whole number from 0 to ${grouped(length)}.`,
        zh: `已上线的滑橇数必须是 0 到 ${grouped(length)} 之间的整数。`,
      }),
    ];
  }
  if (changed.kind !== 'plan' || loadedSkids <= lengthOf(changed)) return [];
  const laps = Math.ceil(loadedSkids / changed.line.skidsPerLap);
  return [
    fault('line.laps', 'loadedPastEnd', {
      en: `The changed plan is shorter than the ${counted(loadedSkids, 'skid')} already loaded. Give it at least ${counted(laps, 'lap')}.`,
      zh: `更改后的计划容不下已上线的 ${grouped(loadedSkids)} 个滑橇，请至少设为 ${grouped(laps)} 圈。`,
    }),
  ];
}
