import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { RowLink } from '../../ui/link.tsx';
import { Pager, usePaging } from '../../ui/pager.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { ReleaseStateBadge } from '../runs/release-badge.tsx';
import { runPage, useRunName } from '../runs/run-name.ts';

const releasesQuery = graphql(`
  query ReleaseHistory($plantId: ID!, $first: Int!, $after: String) {
    plant(id: $plantId) {
      releases(first: $first, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          id
          createdAt
          state
          note
          line {
            id
            name
          }
          author {
            name
          }
          run {
            id
            kind
            number
            name
            colourChanges
          }
        }
      }
    }
  }
`);

type Release = NonNullable<ResultOf<typeof releasesQuery>['plant']>['releases']['nodes'][number];

export function ReleaseHistory(): ReactElement {
  const t = useTranslations('lines.releases');
  const format = useFormat();
  const runName = useRunName();
  const { id: plantId, path } = usePlant();
  const paging = usePaging(plantId);
  const query = useData(releasesQuery, { plantId, ...paging.page }, { live: true });

  const columns: Column<Release>[] = [
    {
      id: 'when',
      header: t('when'),
      cell: ({ createdAt }) => format.dateTime(createdAt),
      className: 'whitespace-nowrap',
    },
    {
      id: 'line',
      header: t('line'),
      cell: ({ line, state }) => (
        <span className="flex flex-wrap items-center gap-x-2">
          <RowLink href={path(`lines/${line.id}`)}>{line.name}</RowLink>
          <ReleaseStateBadge state={state} />
        </span>
      ),
    },
    {
      id: 'run',
      header: t('run'),
      cell: ({ run }) => <RowLink href={path(runPage(run))}>{runName(run)}</RowLink>,
    },
    {
      id: 'changes',
      header: t('changes'),
      numeric: true,
      cell: ({ run }) => format.number(run.colourChanges),
      className: 'max-lg:hidden',
    },
    { id: 'by', header: t('by'), cell: ({ author }) => author?.name },
    {
      id: 'note',
      header: t('note'),
      cell: ({ note }) => note,
      className: 'wrap-anywhere text-muted max-lg:hidden',
    },
  ];

  return (
    <Card flush title={t('title')}>
      <Loaded query={query}>
        {({ plant }) =>
          plant && (
            <>
              <DataTable
                label={t('title')}
                rows={plant.releases.nodes}
                rowKey={({ id }) => id}
                columns={columns}
                empty={<EmptyState icon={Send} title={t('none')} description={t('noneHint')} />}
              />
              <Pager paging={paging} connection={plant.releases} />
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
