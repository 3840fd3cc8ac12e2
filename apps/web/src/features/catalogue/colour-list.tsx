import { SwatchBook } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useArchiving } from '../../graphql/use-archiving.ts';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { useSwatches } from '../../shell/swatches.tsx';
import { Swatch } from '../../ui/swatch.tsx';
import { RecordTable } from '../editing/record-table.tsx';
import { CatalogueCard, NoRecords, useFilter } from './catalogue-card.tsx';
import { ColourDialog, colourDialogFragment } from './colour-dialog.tsx';
import { useEntryColumns } from './entry-fields.tsx';
import { matching } from './entry-names.ts';

const coloursQuery = graphql(
  `
    query Colours($plantId: ID!, $includeArchived: Boolean!) {
      plant(id: $plantId) {
        colours(includeArchived: $includeArchived) {
          archivedAt
          ...ColourDialog
        }
      }
    }
  `,
  [colourDialogFragment],
);

const archiveColour = graphql(
  `
    mutation ArchiveColour($id: ID!) {
      archiveColour(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const unarchiveColour = graphql(
  `
    mutation UnarchiveColour($id: ID!) {
      unarchiveColour(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

export function ColourList(): ReactElement {
  const t = useTranslations();
  const [filter, setFilter] = useFilter();
  const query = useData(coloursQuery, { plantId: usePlant().id, includeArchived: filter.includeArchived });
  const archiving = useArchiving(archiveColour, unarchiveColour);
  const swatchOf = useSwatches();
  const entryColumns = useEntryColumns();
  const [editing, setEditing] = useState<ResultOf<typeof colourDialogFragment> | null>();
  const latest = query.data?.plant?.colours.find(({ id }) => id === editing?.id);
  return (
    <CatalogueCard section="colours" filter={filter} onFilter={setFilter} onAdd={() => setEditing(null)}>
      <Loaded query={query}>
        {({ plant }) => (
          <RecordTable
            label={t('catalogue.colours.title')}
            rows={matching(plant?.colours ?? [], filter.search)}
            nameOf={({ name }) => name}
            archiving={archiving}
            onEdit={setEditing}
            empty={<NoRecords section="colours" icon={SwatchBook} filter={filter} />}
            columns={[
              {
                id: 'name',
                header: t('common.name'),
                sortBy: ({ name }) => name,
                cell: ({ name, swatch }) => (
                  <>
                    <Swatch swatch={swatch ?? swatchOf(name)} className="mr-1 h-5 w-9 rounded" />
                    <span className="truncate">{name}</span>
                  </>
                ),
              },
              ...entryColumns,
              {
                id: 'swatch',
                header: t('catalogue.colours.swatch'),
                className: 'text-muted text-xs',
                cell: ({ swatch }) => (swatch ? <code>{swatch}</code> : t('catalogue.colours.guessed')),
              },
            ]}
          />
        )}
      </Loaded>
      {editing !== undefined && (
        <ColourDialog colour={latest ?? editing} onClose={() => setEditing(undefined)} />
      )}
    </CatalogueCard>
  );
}
