import { Shapes } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useArchiving } from '../../graphql/use-archiving.ts';
import { useData } from '../../graphql/use-data.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { RecordTable } from '../editing/record-table.tsx';
import { CatalogueCard, NoRecords, useFilter } from './catalogue-card.tsx';
import { CategoryDialog, categoryDialogFragment } from './category-dialog.tsx';
import { useEntryColumns } from './entry-fields.tsx';
import { matching } from './entry-names.ts';

const categoriesQuery = graphql(
  `
    query Categories($plantId: ID!, $includeArchived: Boolean!) {
      plant(id: $plantId) {
        categories(includeArchived: $includeArchived) {
          archivedAt
          ...CategoryDialog
        }
      }
    }
  `,
  [categoryDialogFragment],
);

const archiveCategory = graphql(
  `
    mutation ArchiveCategory($id: ID!) {
      archiveCategory(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const unarchiveCategory = graphql(
  `
    mutation UnarchiveCategory($id: ID!) {
      unarchiveCategory(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

export function CategoryList(): ReactElement {
  const t = useTranslations();
  const format = useFormat();
  const [filter, setFilter] = useFilter();
  const query = useData(categoriesQuery, { plantId: usePlant().id, includeArchived: filter.includeArchived });
  const archiving = useArchiving(archiveCategory, unarchiveCategory);
  const entryColumns = useEntryColumns();
  const [editing, setEditing] = useState<ResultOf<typeof categoryDialogFragment> | null>();
  const latest = query.data?.plant?.categories.find(({ id }) => id === editing?.id);

  const countOr = (count: number | null, unset: string): ReactElement | string =>
    count === null ? <span className="whitespace-nowrap text-muted">{unset}</span> : format.number(count);

  return (
    <CatalogueCard section="categories" filter={filter} onFilter={setFilter} onAdd={() => setEditing(null)}>
      <Loaded query={query}>
        {({ plant }) => (
          <RecordTable
            label={t('catalogue.categories.title')}
            rows={matching(plant?.categories ?? [], filter.search)}
            nameOf={({ name }) => name}
            archiving={archiving}
            onEdit={setEditing}
            empty={<NoRecords section="categories" icon={Shapes} filter={filter} />}
            columns={[
              {
                id: 'name',
                header: t('common.name'),
                sortBy: ({ name }) => name,
                cell: ({ name }) => <span className="truncate">{name}</span>,
              },
              ...entryColumns,
              {
                id: 'stock',
                header: t('catalogue.categories.fixtureStock'),
                numeric: true,
                sortBy: ({ fixtureStock }) => fixtureStock,
                cell: ({ fixtureStock }) => countOr(fixtureStock, t('catalogue.categories.unlimited')),
              },
              {
                id: 'load',
                header: t('catalogue.categories.partsPerSkid'),
                numeric: true,
                sortBy: ({ partsPerSkid }) => partsPerSkid,
                cell: ({ partsPerSkid }) => countOr(partsPerSkid, t('catalogue.categories.asLine')),
              },
            ]}
          />
        )}
      </Loaded>
      {editing !== undefined && (
        <CategoryDialog category={latest ?? editing} onClose={() => setEditing(undefined)} />
      )}
    </CatalogueCard>
  );
}
