import { InputError } from '@paintloop/model';
import { type Catalogue, type Reading, readCatalogue, readFixtures } from '@paintloop/sheets';
import { type Context, transact } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { LimitError } from '../../platform/refusals.ts';
import { type CatalogueList, type MergeCounts, mergeCatalogue } from '../catalogue/merge-catalogue.ts';
import type { MergeCount } from '../catalogue/merge-parts.ts';
import { accepted, NewNameType, newNamesAmong, ReadingType, SheetError } from './reading-types.ts';
import { readerArguments, type SentSheet, SheetInput } from './sheet-input.ts';
import { plantCatalogue } from './stored.ts';

const PARTS_SHOWN = 1_000;

interface CataloguePreview {
  reading: Reading<Catalogue>;
  known: Catalogue;
  changes?: MergeCounts;
}

type Reader = typeof readCatalogue;

async function read(
  { db }: Context,
  reader: Reader,
  plantId: string,
  sent: SentSheet,
): Promise<CataloguePreview> {
  const known = await plantCatalogue(db, plantId);
  return { known, reading: await reader(...readerArguments(sent, known)) };
}

function listOf({ colours, categories, parts }: Catalogue): CatalogueList {
  return {
    colours,
    parts,
    categories: categories.map(({ stock, ...category }) => ({ ...category, fixtureStock: stock })),
  };
}

/** Merges and rolls back: the counts, and any clash with stored aliases, are then those of the import itself. */
async function rehearse(
  context: Context,
  plantId: string,
  preview: CataloguePreview,
): Promise<CataloguePreview> {
  const { reading } = preview;
  const { content } = reading;
  if (!content) return preview;
  const undo = new Error('Only a preview.');
  let changes: MergeCounts | undefined;
  try {
    await transact(context, async (tx, author) => {
      changes = await mergeCatalogue(tx, author, plantId, listOf(content));
      throw undo;
    });
  } catch (error) {
    if (error instanceof InputError) {
      return {
        ...preview,
        reading: {
          ...reading,
          content: undefined,
          faults: error.faults.slice(0, 1_000),
          faultCount: error.faults.length,
        },
      };
    }
    if (error !== undo) throw error;
  }
  return { ...preview, changes };
}

const CountType = builder.objectRef<MergeCount>('ImportCount').implement({
  description: 'What an import does to one list.',
  fields: (t) => ({
    added: t.exposeInt('added', { description: 'New entries.' }),
    changed: t.exposeInt('changed', { description: 'Entries that were there, and differ.' }),
  }),
});

const ChangesType = builder.objectRef<MergeCounts>('CatalogueChanges').implement({
  description: 'What an import does to the catalogue. It never renames or removes.',
  fields: (t) => ({
    colours: t.expose('colours', { description: 'To the colours.', type: CountType }),
    categories: t.expose('categories', { description: 'To the categories.', type: CountType }),
    parts: t.expose('parts', { description: 'To the parts.', type: CountType }),
  }),
});

const EntryType = builder
  .interfaceRef<Catalogue['colours' | 'categories'][number]>('ImportedEntry')
  .implement({
    description: 'A colour or category as a file gives it. Null leaves what is stored as it is.',
    fields: (t) => ({
      name: t.exposeString('name', { description: "The catalogue's name for it, if it has one." }),
      code: t.exposeString('code', { description: 'Its code.', nullable: true }),
      nameEn: t.exposeString('nameEn', { description: 'Its English name.', nullable: true }),
      nameZh: t.exposeString('nameZh', { description: 'Its Chinese name.', nullable: true }),
      aliases: t.stringList({ description: 'Aliases to add.', resolve: ({ aliases = [] }) => aliases }),
    }),
  });

const ColourType = builder.objectRef<Catalogue['colours'][number]>('ImportedColour').implement({
  description: 'A colour as a file gives it.',
  interfaces: [EntryType],
  fields: (t) => ({ swatch: t.exposeString('swatch', { description: 'As #rrggbb.', nullable: true }) }),
});

const CategoryType = builder.objectRef<Catalogue['categories'][number]>('ImportedCategory').implement({
  description: 'A category as a file gives it.',
  interfaces: [EntryType],
  fields: (t) => ({
    fixtureStock: t.exposeInt('stock', { description: 'Its fixtures.', nullable: true }),
    unlimited: t.boolean({
      description: 'Whether the file lifts the limit on its fixtures.',
      resolve: ({ stock }) => stock === null,
    }),
    partsPerSkid: t.exposeInt('partsPerSkid', {
      description: 'How many parts fit on a skid.',
      nullable: true,
    }),
  }),
});

const PartType = builder.objectRef<Catalogue['parts'][number]>('ImportedPart').implement({
  description: 'A part as a file gives it.',
  fields: (t) => ({
    number: t.exposeString('number', { description: 'The part number.' }),
    name: t.exposeString('name', { description: 'Its name.', nullable: true }),
    category: t.exposeString('category', { description: 'Its category.' }),
    colour: t.exposeString('colour', { description: 'Its colour, if it always has one.', nullable: true }),
  }),
});

const PreviewType = builder.objectRef<CataloguePreview>('CatalogueImportPreview').implement({
  description:
    'What importing a catalogue or fixture stocks would store. The lists are empty until `reading.ok`.',
  fields: (t) => ({
    reading: t.expose('reading', { description: 'How the file was understood.', type: ReadingType }),
    changes: t.expose('changes', {
      description: 'Null until `reading.ok`.',
      type: ChangesType,
      nullable: true,
    }),
    colours: t.field({
      description: 'The colours.',
      type: [ColourType],
      resolve: ({ reading }) => reading.content?.colours ?? [],
    }),
    categories: t.field({
      description: 'The categories.',
      type: [CategoryType],
      resolve: ({ reading }) => reading.content?.categories ?? [],
    }),
    parts: t.field({
      description: 'The first 1,000 parts.',
      type: [PartType],
      resolve: ({ reading }) => reading.content?.parts.slice(0, PARTS_SHOWN) ?? [],
    }),
    partCount: t.int({
      description: 'The number of parts in all.',
      resolve: ({ reading }) => reading.content?.parts.length ?? 0,
    }),
    newNames: t.field({
      description: 'The colours and categories that would be added.',
      type: [NewNameType],
      resolve: ({ reading: { content }, known }) =>
        newNamesAmong(
          (subject) =>
            content?.[subject === 'colour' ? 'colours' : 'categories'].map(({ name }) => name) ?? [],
          known,
        ),
    }),
  }),
});

function addFields(preview: string, mutation: string, reader: Reader, what: string): void {
  builder.queryField(preview, (t) =>
    t.field({
      description: `Reads ${what} from a spreadsheet, and stores nothing.`,
      type: PreviewType,
      access: 'PLANNER',
      args: {
        plantId: t.arg.id({ of: 'Plant', required: true }),
        source: t.arg({ type: SheetInput, required: true }),
      },
      resolve: async (_root, { plantId, source }, context) =>
        rehearse(context, plantId, await read(context, reader, plantId, source)),
    }),
  );
  builder.mutationField(mutation, (t) =>
    t.field({
      description: `Adds and updates ${what} from a spreadsheet. A blank cell changes nothing.`,
      type: ChangesType,
      access: 'PLANNER',
      errors: { types: [SheetError, LimitError] },
      args: {
        plantId: t.arg.id({ of: 'Plant', required: true }),
        source: t.arg({ type: SheetInput, required: true }),
      },
      resolve: async (_root, { plantId, source }, context) => {
        const list = listOf(accepted((await read(context, reader, plantId, source)).reading));
        return transact(context, (tx, author) => mergeCatalogue(tx, author, plantId, list));
      },
    }),
  );
}

addFields('previewCatalogueImport', 'importCatalogue', readCatalogue, 'colours, categories and parts');
addFields('previewFixtureImport', 'importFixtures', readFixtures, 'fixture stocks and parts per skid');
