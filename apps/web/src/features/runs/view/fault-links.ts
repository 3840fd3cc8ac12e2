import { graphql, type ResultOf } from '../../../graphql/graphql.ts';
import type { FaultLinks } from '../../results/fault-links.ts';
import type { RunSources } from '../start/start-address.ts';

export const conflictPlacesFragment = graphql(`
  fragment ConflictPlaces on RuleConflict @_unmask {
    rules {
      index
      currentIndex
    }
    items {
      index
      currentIndex
    }
  }
`);

type Places = ResultOf<typeof conflictPlacesFragment>;

/** The order and the rule set may have been edited since the run. What can no longer be found is not pointed at. */
export function faultLinks(
  path: (page: string) => string,
  run: RunSources,
  places: Places | null,
  itemOrderIds: readonly (string | null)[] | null,
): FaultLinks {
  const { order, ruleSetVersion: version } = run;
  function link(page: string, part: keyof Places, isAsItWas: boolean): FaultLinks['rules'] {
    const placeNow = new Map(places?.[part].map(({ index, currentIndex }) => [index, currentIndex]));
    return (indices) => {
      const now = isAsItWas ? indices : indices.flatMap((index) => placeNow.get(index) ?? []);
      return path(now.length > 0 ? `${page}?${part}=${now.join()}` : page);
    };
  }
  // A run from the line has only the open rows, of several orders, so its items lead to an order and to no row.
  const ownOrder: FaultLinks['items'] = ([index]) => path(`orders/${itemOrderIds?.[index] ?? order?.id}`);
  return {
    rules: version
      ? link(`rule-sets/${version.ruleSet.id}`, 'rules', version.number === version.ruleSet.version)
      : undefined,
    items: order
      ? itemOrderIds
        ? ownOrder
        : link(`orders/${order.id}`, 'items', run.orderVersion === order.version)
      : undefined,
  };
}
