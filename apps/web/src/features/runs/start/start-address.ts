import { graphql, type ResultOf } from '../../../graphql/graphql.ts';
import { fromLinePage } from '../../replan/from-line-address.ts';
import { releaseStateOf } from '../release-badge.tsx';

/** The stored things that a run was made from, as they were and as they are. */
export const runSourcesFragment = graphql(`
  fragment RunSources on Run @_unmask {
    id
    derivation
    lineStart
    releases {
      state
    }
    orderVersion
    order {
      id
      version
    }
    line {
      id
      position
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

/** The form for a new run, filled in as an earlier run was. */
export function startPageLike({ order, line, ruleSetVersion }: RunSources): string {
  const params = Object.entries({
    order: order?.id,
    ruleSet: ruleSetVersion?.ruleSet.id,
    line: line?.id,
  });
  return `runs/new?${new URLSearchParams(params.flatMap(([name, id]) => (id ? [[name, id]] : [])))}`;
}

/** For a run that is on its line, or goes on from one that is: the page that plans it afresh from there. */
export function linePageLike(run: RunSources): string | undefined {
  const { line, lineStart, derivation } = run;
  const state = releaseStateOf(run.releases);
  const goesOn = lineStart !== null || derivation === 'REPLAN' || derivation === 'NEXT_SHIFT';
  if (!line || !(goesOn || state === 'CURRENT' || state === 'QUEUED')) return undefined;
  const isAhead = state === 'QUEUED' || derivation === 'NEXT_SHIFT' || (lineStart ?? 0) > line.position;
  return fromLinePage(line.id, {
    when: isAhead && state !== 'CURRENT' ? 'AFTER_CURRENT' : 'NOW',
    order: state === 'CURRENT' || state === 'ENDED' ? undefined : run.order?.id,
    run: run.id,
  });
}
