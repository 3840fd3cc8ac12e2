import { countSkids, lengthOf, mergeBlocks, sliceBlocks } from '../blocks.ts';
import { deadlinesOf, usableSkidsOf } from '../clock.ts';
import { demandNotices } from '../counting/index.ts';
import { deliveriesOf } from '../evaluation/outcome.ts';
import { fixtureLimits } from '../fixtures.ts';
import { counted, grouped, type Message, message, shortListOf, type Wording, wordingOf } from '../message.ts';
import { loadedViolations } from '../replan/loaded-violations.ts';
import { inFormOf, lineBehind } from '../replan/past.ts';
import type { Replan } from '../replan/replan.ts';
import type { Block, LoadedBlock } from '../schema/block.ts';
import type { Item, PlanItem } from '../schema/order-row.ts';
import { parseProblem } from '../schema/parse-problem.ts';
import type { Problem } from '../schema/problem.ts';
import { type Cut, carryList } from './carry-list.ts';
import { withEnd } from './day-end.ts';
import type { List, OrderedItems } from './list.ts';

/** The line at the position where a problem begins. */
export interface LineSituation {
  /** What is before that position, as far back as `lookBackOf` asks. */
  past: readonly LoadedBlock[];
  /** What the current list has from there on. */
  rest?: List;
  /** How many of those skids to keep as they are. */
  frozenSkids: number;
  /** The station's number for the first of them. */
  firstNumber: number;
  changeLittle?: boolean;
  /** The `end` of the demand. */
  end?: number;
  /** For parts that can no longer be on time. */
  lateCost: number;
}

export interface FromLine extends Replan {
  itemOrders: (string | null)[];
  /** Where the problem departs from what was asked for. */
  notices: Message[];
}

/**
 * Places the open demand, under today's rules, on the line. Nothing that was loaded can make this
 * fail: the past is not judged, and skids stay frozen only as far as they still hold.
 */
export function problemFromLine(demand: OrderedItems, situation: LineSituation): FromLine {
  const { past, rest, firstNumber } = situation;
  const { problem: open } = demand;
  const behind = past.length > 0 ? parseProblem({ ...open, line: lineBehind(open, { loaded: past }) }) : open;
  const length = open.kind === 'plan' ? lengthOf(open) : Infinity;
  const listed = rest ? inFormOf(behind, rest.sequence) : [];
  const asked = Math.min(situation.frozenSkids, countSkids(listed), length);

  const carried = carryList({ ...(rest ?? demand), sequence: listed }, { ...demand, problem: behind }, asked);
  let { cut } = carried;
  const frozenUpTo = (skids: number): { problem: Problem; overdue: Item[] } =>
    withOverdue(
      withEnd(
        { ...carried.problem, frozen: sliceBlocks(carried.sequence, 0, skids) } as Problem,
        carried.sequence,
        situation.end,
      ),
      situation.lateCost,
    );
  let { problem, overdue } = frozenUpTo(cut?.position ?? asked);
  for (let [broken] = loadedViolations(problem); broken; [broken] = loadedViolations(problem)) {
    cut = {
      position: Math.min(broken.position ?? 0, countSkids(problem.frozen) - 1),
      why: wordingOf(broken),
    };
    ({ problem, overdue } = frozenUpTo(cut.position));
  }

  const { sequence, itemOrders } = carried;
  const startFrom = problem.kind === 'plan' && sequence.length > 0 ? ofLength(sequence, length) : sequence;
  const keepsClose = situation.changeLittle && problem.kind === 'plan' && startFrom.length > 0;
  return {
    problem: keepsClose ? ({ ...problem, keepCloseTo: startFrom } as Problem) : problem,
    startFrom,
    itemOrders,
    notices: [
      ...(cut ? [fewerFrozen(cut, asked, firstNumber)] : []),
      ...(overdue.length > 0 ? [nowLate(overdue)] : []),
      ...demandNotices(problem),
    ],
  };
}

/** Parts that must be on time and no longer can be would never be painted, so they may be late. */
function withOverdue(problem: Problem, lateCost: number): { problem: Problem; overdue: Item[] } {
  if (problem.kind === 'sequence') return { problem, overdue: [] };
  const opening = countSkids(problem.frozen);
  const length = usableSkidsOf(problem);
  const [deadlines, limitsOf] = [deadlinesOf(problem), fixtureLimits(problem)];
  const frozen = deliveriesOf(problem, problem.frozen, deadlines);
  const isOverdue = (row: PlanItem, item: number): boolean => {
    const { category, parts, lateCost: own } = row;
    const room = Math.max(0, deadlines[item] - opening) * limitsOf(category).partsPerSkid;
    return own === undefined && deadlines[item] < length && frozen[item].onTime + room < parts;
  };
  const items = problem.items.map((item, index) => (isOverdue(item, index) ? { ...item, lateCost } : item));
  return { problem: { ...problem, items }, overdue: problem.items.filter(isOverdue) };
}

function ofLength(blocks: Block[], length: number): Block[] {
  return mergeBlocks(sliceBlocks([...blocks, { fill: 'empty', skids: length }], 0, length));
}

function fewerFrozen({ position, why }: Cut, asked: number, firstNumber: number): Message {
  const skid = grouped(firstNumber + position);
  return message('fewerFrozen', {
    en: `Skid ${skid} cannot stay as listed. ${why.en} So ${grouped(position)} of the next ${counted(asked, 'skid')} are kept: have the loading station stop before skid ${skid} until the new list is released.`,
    zh: `第 ${skid} 个滑橇不能按原清单上线。${why.zh}因此接下来的 ${grouped(asked)} 个滑橇中只保留 ${grouped(position)} 个：新清单发布前，请让上件工位在第 ${skid} 个滑橇之前暂停。`,
  });
}

function nowLate(items: Item[]): Message {
  const listed = (name: (item: Item) => string): Wording => shortListOf([...new Set(items.map(name))]);
  return message('overdue', {
    en: `${listed(({ category, colour }) => `${category} in ${colour}`).en} can no longer all be on time, and will be painted late rather than left short.`,
    zh: `${listed(({ category, colour }) => `${colour}的${category}`).zh}已无法全部按期完成，将延期喷涂，而不是欠产。`,
  });
}
