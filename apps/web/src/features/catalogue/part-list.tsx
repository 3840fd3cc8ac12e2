import { Hash } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useArchiving } from '../../graphql/use-archiving.ts';
import { useData } from '../../graphql/use-data.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { usePlant } from '../../shell/plant.tsx';
import { ColourName } from '../../shell/swatches.tsx';
import { Pager, usePaging } from '../../ui/pager.tsx';
import { RecordTable } from '../editing/record-table.tsx';
import { CatalogueCard, NoRecords, useFilter } from './catalogue-card.tsx';
import { PartDialog, partDialogFragment } from './part-dialog.tsx';

const partsQuery = graphql(
  `
    query Parts($plantId: ID!, $search: String!, $includeArchived: Boolean!, $first: Int!, $after: String) {
      plant(id: $plantId) {
        parts(search: $search, includeArchived: $includeArchived, first: $first, after: $after) {
          totalCount
          pageInfo {
            hasNextPage
            endCursor
          }
          nodes {
            archivedAt
            category {
              name
            }
            colour {
              name
            }
            ...PartDialog
          }
        }
      }
    }
  `,
  [partDialogFragment],
);

const archivePart = graphql(
  `
    mutation ArchivePart($id: ID!) {
      archivePart(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const unarchivePart = graphql(
  `
    mutation UnarchivePart($id: ID!) {
      unarchivePart(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

export function PartList(): ReactElement {
  const t = useTranslations();
  const labels = useLabels();
  const [filter, setFilter] = useFilter();
  const paging = usePaging(filter);
  const query = useData(partsQuery, { plantId: usePlant().id, ...filter, ...paging.page });
  const archiving = useArchiving(archivePart, unarchivePart);
  const [editing, setEditing] = useState<ResultOf<typeof partDialogFragment> | null>();
  return (
    <CatalogueCard section="parts" filter={filter} onFilter={setFilter} onAdd={() => setEditing(null)}>
      <Loaded query={query}>
        {({ plant }) =>
          plant && (
            <>
              <RecordTable
                label={t('catalogue.parts.title')}
                rows={plant.parts.nodes}
                nameOf={({ number }) => number}
                archiving={archiving}
                onEdit={setEditing}
                empty={<NoRecords section="parts" icon={Hash} filter={filter} />}
                columns={[
                  {
                    id: 'number',
                    header: t('catalogue.parts.number'),
                    cell: ({ number }) => <span className="truncate tabular-nums">{number}</span>,
                  },
                  { id: 'name', header: t('common.name'), cell: ({ name }) => name },
                  {
                    id: 'category',
                    header: labels.category,
                    cell: ({ category }) => category.name,
                  },
                  {
                    id: 'colour',
                    header: labels.colour,
                    cell: ({ colour }) =>
                      colour ? (
                        <ColourName name={colour.name} />
                      ) : (
                        <span className="text-muted">{t('catalogue.parts.anyColour')}</span>
                      ),
                  },
                ]}
              />
              <Pager paging={paging} connection={plant.parts} />
            </>
          )
        }
      </Loaded>
      {editing !== undefined && <PartDialog part={editing} onClose={() => setEditing(undefined)} />}
    </CatalogueCard>
  );
}
