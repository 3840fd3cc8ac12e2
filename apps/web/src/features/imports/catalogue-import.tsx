import { Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useState } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { toast } from '../../ui/toast.tsx';
import { ImportDialog } from './import-dialog.tsx';
import { NewNames, newNameFragment } from './new-names.tsx';
import { readingFragment } from './reading.tsx';
import { usePreview, useSheet } from './use-sheet.ts';

const previewFragment = graphql(
  `
    fragment CataloguePreview on CatalogueImportPreview @_unmask {
      reading {
        ...Reading
      }
      newNames {
        ...NewName
      }
      changes {
        colours {
          added
          changed
        }
        categories {
          added
          changed
        }
        parts {
          added
          changed
        }
      }
    }
  `,
  [readingFragment, newNameFragment],
);

const previewCatalogue = graphql(
  `
    query PreviewCatalogueImport($plantId: ID!, $source: SheetInput!) {
      preview: previewCatalogueImport(plantId: $plantId, source: $source) {
        ...CataloguePreview
      }
    }
  `,
  [previewFragment],
);

const previewFixtures = graphql(
  `
    query PreviewFixtureImport($plantId: ID!, $source: SheetInput!) {
      preview: previewFixtureImport(plantId: $plantId, source: $source) {
        ...CataloguePreview
      }
    }
  `,
  [previewFragment],
);

const importCatalogue = graphql(
  `
    mutation ImportCatalogue($plantId: ID!, $source: SheetInput!) {
      imported: importCatalogue(plantId: $plantId, source: $source) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const importFixtures = graphql(
  `
    mutation ImportFixtures($plantId: ID!, $source: SheetInput!) {
      imported: importFixtures(plantId: $plantId, source: $source) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const KINDS = {
  CATALOGUE: {
    preview: previewCatalogue,
    mutation: importCatalogue,
    lists: ['colours', 'categories', 'parts'],
    fields: [
      'PART_NUMBER',
      'PART_NAME',
      'CATEGORY',
      'COLOUR',
      'CODE',
      'NAME_EN',
      'NAME_ZH',
      'ALIASES',
      'SWATCH',
      'STOCK',
      'PARTS_PER_SKID',
    ],
  },
  FIXTURES: {
    preview: previewFixtures,
    mutation: importFixtures,
    lists: ['categories'],
    fields: ['CATEGORY', 'STOCK', 'PARTS_PER_SKID'],
  },
} as const;

type Kind = keyof typeof KINDS;

/** The catalogue page's Import button. */
export function CatalogueImport(): ReactNode {
  const t = useTranslations('imports');
  const [kind, setKind] = useState<Kind>();
  if (!usePlant().canEdit) return null;
  return (
    <>
      <Menu trigger={<Button icon={Upload}>{t('import')}</Button>}>
        {(Object.keys(KINDS) as Kind[]).map((each) => (
          <MenuItem key={each} onSelect={() => setKind(each)}>
            {t(`catalogue.${each}.choice`)}
          </MenuItem>
        ))}
      </Menu>
      {kind && <CatalogueImportDialog kind={kind} onClose={() => setKind(undefined)} />}
    </>
  );
}

function CatalogueImportDialog({ kind, onClose }: { kind: Kind; onClose: () => void }): ReactElement {
  const t = useTranslations('imports.catalogue');
  const plantId = usePlant().id;
  const { preview, mutation, lists, fields } = KINDS[kind];
  const sheet = useSheet();
  const query = usePreview(preview, sheet, { plantId });
  const saving = useAction(mutation);
  return (
    <ImportDialog
      title={t(`${kind}.title`)}
      description={t(`${kind}.description`)}
      sheet={sheet}
      templates={[kind]}
      fields={fields}
      query={query}
      saving={saving}
      summary={({ changes }) =>
        changes && (
          <Stats>
            {lists.map((list) => (
              <Stat
                key={list}
                label={t(list)}
                value={t('added', { count: changes[list].added })}
                note={t('changed', { count: changes[list].changed })}
              />
            ))}
          </Stats>
        )
      }
      onImport={async (source) => {
        if (!(await saving.run({ plantId, source }))) return;
        toast(t('done'));
        onClose();
      }}
      onClose={onClose}
    >
      {({ newNames }) => <NewNames names={newNames} sheet={sheet} />}
    </ImportDialog>
  );
}
