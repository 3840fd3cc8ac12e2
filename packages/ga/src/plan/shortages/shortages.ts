import {
  type Backlog,
  type Block,
  backlogOf,
  type CompiledProblem,
  message,
  type OpenItem,
  overloadsOf,
  type PlanProblem,
  paintedPerItem,
  type Shortage,
} from '@paintloop/model';
import { waysToVisit } from '../bounds/visits.ts';
import { spareSkids, type Workload, workloadOf } from '../bounds/workload.ts';
import { total } from '../sums.ts';
import { ruleObstacles } from './rules.ts';
import { describeFinding, describeShortage, type Finding } from './wording.ts';

/** A shortage lists no more rules than this. */
const MOST_RULES = 20;

/** After a cancel, a larger order goes without the search for rules that stand in an item's way. */
const MOST_ITEMS_IF_CANCELLED = 1_000;

const CODES = {
  fixtures: 'shortOfFixtures',
  capacity: 'shortOfSkids',
  dueLap: 'shortByDueLap',
  rule: 'shortByRule',
  search: 'shortUnproven',
} as const;

/**
 * Explains each item that is due within a plan and that it leaves short. Nothing is blamed without a proof.
 * @param search when complete, no plan leaves less short; a cancel does not wait for the slowest proof
 */
export function explainShortages(
  problem: PlanProblem,
  compiled: CompiledProblem,
  sequence: readonly Block[],
  search: 'complete' | 'partial' | 'cancelled',
): Shortage[] {
  const missing = paintedPerItem(problem, sequence).map(
    (painted, item) => problem.items[item].parts - painted,
  );
  if (missing.every((parts) => parts === 0)) return [];
  const backlog = backlogOf(problem);
  const due = backlog.items.filter((open) => open.due <= backlog.length);
  const overloadOf = new Map<number, Finding>();
  for (const overload of overloadsOf(problem, backlog, compiled).reverse()) {
    for (const { item } of overload.items) overloadOf.set(item, overload);
  }
  const isHurried = search === 'cancelled' && problem.items.length > MOST_ITEMS_IF_CANCELLED;
  const obstacleOf = isHurried ? undefined : ruleObstacles(workloadOf(problem, compiled, backlog), compiled);
  const wholePlanFinding = (): Finding => {
    if (search === 'cancelled') return { kind: 'notFound' };
    const visits = tooManyVisits(workloadOf(problem, compiled, { ...backlog, items: due }));
    // The best plan may leave an item short in favour of one that could have waited.
    const isProven = search === 'complete' && due.length === backlog.items.length;
    return visits ?? { kind: isProven ? 'allTried' : 'notFound' };
  };
  let ofWholePlan: Finding | undefined;

  const findingOf = ({ item, deadline, stock }: OpenItem): Finding => {
    const isPaintable = deadline > backlog.opening && stock.greatest > 0;
    const obstacle = isPaintable ? obstacleOf?.(item) : undefined;
    if (obstacle) return { ...obstacle, rules: obstacle.rules.slice(0, MOST_RULES).sort((a, b) => a - b) };
    const overload = overloadOf.get(item);
    if (overload) return overload;
    ofWholePlan ??= wholePlanFinding();
    return ofWholePlan;
  };

  const short = due.filter(({ item }) => missing[item] > 0).sort((a, b) => a.item - b.item);
  return short.map((open) => {
    const { item } = open;
    const finding = findingOf(open);
    const cause = causeOf(finding, backlog);
    const why = describeFinding(problem, backlog, finding);
    return {
      item,
      parts: missing[item],
      cause,
      proven: finding.kind !== 'notFound',
      ...('rules' in finding && { rules: finding.rules }),
      ...(finding.kind === 'stock' && { extraFixtures: finding.extraFixtures }),
      ...message(CODES[cause], describeShortage(problem, item, missing[item], why)),
    };
  });
}

function causeOf(finding: Finding, { length }: Backlog): Shortage['cause'] {
  switch (finding.kind) {
    case 'stock':
      return 'fixtures';
    case 'passed':
    case 'skids':
      return finding.last.deadline < length ? 'dueLap' : 'capacity';
    case 'noWayIn':
    case 'runTooLong':
    case 'rule':
      return 'rule';
    case 'visits':
    case 'allTried':
      return 'capacity';
    case 'notFound':
      return 'search';
  }
}

/** Each visit to a colour takes primer skids, and fewer visits must wait for their fixtures. */
function tooManyVisits(workload: Workload): Finding | undefined {
  const { colours, primerSkids, length, opening } = workload;
  if (spareSkids(workload) < 0) return undefined;
  const shortest = (colour: number): number =>
    Math.min(...waysToVisit(workload, colour).map(({ span, fewest }) => span + fewest * primerSkids));
  const needed = total([...colours.keys()], shortest) - primerSkids;
  return needed > length - opening ? { kind: 'visits', needed } : undefined;
}
