import { parseWith, partCountSchema, plantTimeSchema, skidCountSchema, wallTime } from '@paintloop/model';
import {
  type Catalogue,
  nameWarnings,
  type OrderItem,
  type OrderSheet,
  type Reading,
  type RuleBook,
  readOrder,
} from '@paintloop/sheets';
import { z } from 'zod';
import { type Context, transact } from '../../platform/context.ts';
import type { RowRef } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { LimitError } from '../../platform/refusals.ts';
import { mergeCatalogue } from '../catalogue/merge-catalogue.ts';
import { OrderType, ProblemKindType } from '../orders/order-type.ts';
import { WarningType } from '../orders/preview.ts';
import { IMPORTED_ROW_DESCRIPTIONS, rowFields } from '../orders/row-fields.ts';
import { createOrder } from '../orders/save-order.ts';
import { ImportProfileType } from './import-profiles.ts';
import {
  accepted,
  type NewName,
  NewNameType,
  newNamesAmong,
  ReadingType,
  SheetError,
} from './reading-types.ts';
import { findProfile, LATEST_SAVED_FIRST, profileIn } from './save-profile.ts';
import { readerArguments, type SentSheet, SheetInput } from './sheet-input.ts';
import { currentRules, inNamesOf, plantCatalogue } from './stored.ts';

const OrderImportInput = builder.inputType('OrderImportInput', {
  description: 'What an imported order is for.',
  fields: (t) => ({
    kind: t.field({
      description:
        'A sequence counts skids and a plan counts parts; the file is converted. By default a sequence.',
      type: ProblemKindType,
    }),
    lineId: t.id({ description: "The order's line.", of: 'Line' }),
    ruleSetId: t.id({ description: "The order's rule set, against which names are checked.", of: 'RuleSet' }),
    laps: t.int({ description: 'The length of a plan.' }),
    partsPerSkid: t.int({
      description: "For rows and categories that have no figure of their own. By default the line's.",
    }),
    start: t.string({
      description:
        "The order's start, as in `OrderInput`. Dates with no year, and weekdays, are placed by it; without it, by today in the plant.",
    }),
    profileId: t.id({
      description:
        "An import profile to apply whatever the file's headers are. Answers in `source` override it.",
      of: 'ImportProfile',
    }),
    recogniseProfile: t.boolean({
      description:
        "Without `profileId`, the plant's profile for the file's headers is applied unless this is false.",
    }),
  }),
});
type OrderImport = typeof OrderImportInput.$inferInput;

const settingsSchema = z.object({
  laps: skidCountSchema.nullish(),
  partsPerSkid: partCountSchema.nullish(),
  start: plantTimeSchema.nullish(),
});

interface OrderPreview {
  reading: Reading<OrderSheet>;
  items: OrderItem[];
  catalogue: Catalogue;
  rules?: RuleBook;
  profile?: RowRef;
}

async function previewOrder(
  { db }: Context,
  plantId: string,
  sent: SentSheet,
  order: OrderImport,
): Promise<OrderPreview> {
  const { laps, partsPerSkid, start } = parseWith(settingsSchema, order);
  const catalogue = await plantCatalogue(db, plantId, { parts: true });
  const line = order.lineId ? await db.line.findUniqueOrThrow({ where: { id: order.lineId } }) : undefined;
  const [source, options, known] = readerArguments(sent, catalogue);
  const plan = order.kind === 'PLAN';
  // A run refuses due dates on a line with no clock. An order with no line yet may get any of the plant's.
  const hasClock = line
    ? line.secondsPerSkid !== null
    : (await db.line.count({ where: { plantId, secondsPerSkid: { not: null } } })) > 0;
  const { timeZone } = await db.plant.findUniqueOrThrow({ where: { id: plantId } });
  const named = order.profileId ? await findProfile(db, order.profileId) : undefined;
  const profiles =
    named || order.recogniseProfile === false
      ? []
      : await db.importProfile.findMany({ where: { plantId }, orderBy: LATEST_SAVED_FIRST });
  const reading = await readOrder(
    source,
    {
      ...options,
      unit: plan ? 'parts' : 'skids',
      laps: (plan && laps) || undefined,
      partsPerSkid: partsPerSkid ?? undefined,
      linePartsPerSkid: line?.partsPerSkid ?? undefined,
      withoutClock: !hasClock,
      start: wallTime(start ?? new Date().toISOString(), timeZone).split('T')[0],
      profile: named && profileIn(named),
      profiles: profiles.map(profileIn),
    },
    known,
  );
  const rules = order.ruleSetId ? await currentRules(db, order.ruleSetId) : undefined;
  const profile = named ?? profiles.find(({ name }) => name === reading.profile);
  return { reading, items: reading.content?.items ?? [], catalogue, rules, profile };
}

const newNamesOf = ({ items, catalogue }: OrderPreview): NewName[] =>
  newNamesAmong((subject) => items.map((item) => item[subject]), catalogue);

const ItemType = builder.objectRef<OrderItem>('ImportedItem').implement({
  description: "An item as it would be stored, in the catalogue's names.",
  fields: (t) => ({
    row: t.exposeInt('row', { description: 'The first row of the sheet that it came from.' }),
    ...rowFields(t, IMPORTED_ROW_DESCRIPTIONS),
  }),
});

const TotalsType = builder.objectRef<OrderSheet>('ImportTotals').implement({
  description: 'What an order adds up to.',
  fields: (t) => ({
    items: t.int({ description: 'Items.', resolve: ({ items }) => items.length }),
    colours: t.int({
      description: 'Different colours.',
      resolve: ({ items }) => new Set(items.map(({ colour }) => colour)).size,
    }),
    categories: t.int({
      description: 'Different categories.',
      resolve: ({ items }) => new Set(items.map(({ category }) => category)).size,
    }),
    skids: t.float({
      description: 'Skids, when the file or the order counts them.',
      nullable: true,
      resolve: ({ totals }) => totals.skids,
    }),
    parts: t.float({
      description: 'Parts, when the file or the order counts them.',
      nullable: true,
      resolve: ({ totals }) => totals.parts,
    }),
  }),
});

const PreviewType = builder.objectRef<OrderPreview>('OrderImportPreview').implement({
  description: 'What importing an order would store. The lists are empty until `reading.ok`.',
  fields: (t) => ({
    reading: t.expose('reading', { description: 'How the file was understood.', type: ReadingType }),
    profile: t.expose('profile', {
      description: 'The import profile that was applied.',
      type: ImportProfileType,
      nullable: true,
    }),
    profileContent: t.field({
      description:
        "The answers in force with the file's headers, for `createImportProfile` or `updateImportProfile`. Null until `reading.ok`.",
      type: 'JSON',
      nullable: true,
      resolve: ({ reading }) => reading.content?.profile,
    }),
    items: t.expose('items', { description: 'The items, 5,000 at most.', type: [ItemType] }),
    totals: t.field({
      description: 'Null until `reading.ok`.',
      type: TotalsType,
      nullable: true,
      resolve: ({ reading }) => reading.content,
    }),
    newNames: t.field({
      description: 'Names that the catalogue does not have.',
      type: [NewNameType],
      resolve: newNamesOf,
    }),
    warnings: t.field({
      description: 'Names that nearly equal one in the rule set, or each other.',
      type: [WarningType],
      resolve: ({ items, rules, catalogue }) => {
        const spelt = rules && inNamesOf(catalogue, rules);
        return nameWarnings({ items, ...spelt }, catalogue).filter(({ code }) => code !== 'unknownName');
      },
    }),
  }),
});

builder.queryField('previewOrderImport', (t) =>
  t.field({
    description: 'Reads an order from a spreadsheet, and stores nothing.',
    type: PreviewType,
    access: 'PLANNER',
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true }),
      source: t.arg({ type: SheetInput, required: true }),
      order: t.arg({ type: OrderImportInput }),
    },
    resolve: (_root, { plantId, source, order }, context) =>
      previewOrder(context, plantId, source, order ?? {}),
  }),
);

builder.mutationField('importOrder', (t) =>
  t.field({
    description: 'Stores a spreadsheet as a new order.',
    type: OrderType,
    access: 'PLANNER',
    errors: { types: [SheetError, LimitError] },
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true }),
      name: t.arg.string({ required: true }),
      source: t.arg({ type: SheetInput, required: true }),
      order: t.arg({ type: OrderImportInput }),
      addNewNames: t.arg.boolean({
        description: 'Also adds its new names to the catalogue.',
        defaultValue: false,
      }),
    },
    resolve: async (_root, { plantId, name, source, order, addNewNames }, context) => {
      const preview = await previewOrder(context, plantId, source, order ?? {});
      const { items } = accepted(preview.reading);
      const { kind, laps, start, lineId, ruleSetId } = order ?? {};
      return transact(context, async (tx, author) => {
        if (addNewNames) {
          const added = newNamesOf(preview);
          const [colours, categories] = ['colour', 'category'].map((wanted) =>
            added.filter(({ subject }) => subject === wanted).map((each) => ({ name: each.name })),
          );
          await mergeCatalogue(tx, author, plantId, { colours, categories });
        }
        const created = await createOrder(tx, author, plantId, {
          name,
          kind: kind ?? undefined,
          items,
          laps,
          start,
          lineId,
          ruleSetId,
        });
        const importedWith = preview.reading.profile;
        if (importedWith) await tx.order.updateMany({ where: { id: created.id }, data: { importedWith } });
        return created;
      });
    },
  }),
);
