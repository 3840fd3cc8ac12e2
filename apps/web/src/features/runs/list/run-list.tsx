import type { ComponentProps, ReactElement } from 'react';
import { graphql, type VariablesOf } from '../../../graphql/graphql.ts';
import { Loaded } from '../../../graphql/loaded.tsx';
import { useData } from '../../../graphql/use-data.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { Pager, usePaging } from '../../../ui/pager.tsx';
import { RunTable, runTableFragment } from '../run-table.tsx';

const runsQuery = graphql(
  `
    query Runs($plantId: ID!, $filter: RunFilter!, $first: Int!, $after: String) {
      plant(id: $plantId) {
        runs(filter: $filter, first: $first, after: $after) {
          totalCount
          pageInfo {
            hasNextPage
            endCursor
          }
          nodes {
            ...RunTable
          }
        }
      }
    }
  `,
  [runTableFragment],
);

type RunListProps = Omit<ComponentProps<typeof RunTable>, 'runs'> &
  Pick<VariablesOf<typeof runsQuery>, 'filter'>;

/** The plant's runs, newest first, a page at a time, and kept current as colleagues start theirs. */
export function RunList({ filter, ...table }: RunListProps): ReactElement {
  const paging = usePaging(filter);
  const query = useData(runsQuery, { plantId: usePlant().id, filter, ...paging.page }, { live: true });
  return (
    <Loaded query={query}>
      {({ plant }) =>
        plant && (
          <>
            <RunTable runs={plant.runs.nodes} {...table} />
            <Pager paging={paging} connection={plant.runs} />
          </>
        )
      }
    </Loaded>
  );
}
