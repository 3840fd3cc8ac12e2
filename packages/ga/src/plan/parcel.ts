import type { Block, PlanProblem } from '@paintloop/model';
import type { Task } from '../search/task.ts';

interface Contents {
  problem: PlanProblem;
  startFrom: readonly Block[] | undefined;
}

/** What an island is given, as JSON in slices: copying a large problem in one go would hold up a cancel. */
export interface Parcel {
  rest: string;
  rules: string[];
  costs: string[];
}

const PER_SLICE = { rules: 200, costs: 20_000 };

export function* pack({ problem, startFrom }: Contents): Task<Parcel> {
  const { rules, changeover } = problem;
  const bare = { ...problem, rules: [], changeover: { ...changeover, costs: [] } };
  return {
    rules: yield* slices(rules, PER_SLICE.rules),
    costs: yield* slices(changeover.costs, PER_SLICE.costs),
    rest: JSON.stringify({ problem: bare, startFrom }),
  };
}

export function unpack({ rest, rules, costs }: Parcel): Contents {
  const contents: Contents = JSON.parse(rest);
  contents.problem.rules = rules.flatMap((slice) => JSON.parse(slice));
  contents.problem.changeover.costs = costs.flatMap((slice) => JSON.parse(slice));
  return contents;
}

function* slices(list: readonly unknown[], size: number): Task<string[]> {
  const texts: string[] = [];
  for (let start = 0; start < list.length; start += size) {
    texts.push(JSON.stringify(list.slice(start, start + size)));
    yield;
  }
  return texts;
}
