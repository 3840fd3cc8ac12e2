import { graphql, type ResultOf } from '../../../graphql/graphql.ts';

/** The stored things that a run was made from, as they were and as they are. */
export const runSourcesFragment = graphql(`
  fragment RunSources on Run @_unmask {
    orderVersion
    order {
      id
      version
    }
    line {
      id
    }
    ruleSetVersion {
      number
      ruleSet {
        id
        version
      }
    }
  }
`);

export type RunSources = ResultOf<typeof runSourcesFragment>;

/** The form for a new run, filled in as an earlier run was; with `after`, for the shift that follows that run. */
export function startPageLike({ order, line, ruleSetVersion }: RunSources, after?: string): string {
  const params = Object.entries({
    order: order?.id,
    ruleSet: ruleSetVersion?.ruleSet.id,
    line: line?.id,
    after,
  });
  return `runs/new?${new URLSearchParams(params.flatMap(([name, id]) => (id ? [[name, id]] : [])))}`;
}
