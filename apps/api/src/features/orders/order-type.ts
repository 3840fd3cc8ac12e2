import type { OrderRow } from '@paintloop/model';
import { Names } from '@paintloop/sheets';
import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { documentReader } from '../../platform/graphql/documents.ts';
import { VERSION_DESCRIPTION } from '../../platform/graphql/version-conflict.ts';
import { coloursOf } from '../catalogue/dictionary.ts';
import { ROW_DESCRIPTIONS, rowFields } from './row-fields.ts';

export const ProblemKindType = builder.enumType('ProblemKind', {
  description: 'What is to be solved.',
  values: {
    SEQUENCE: { description: 'An order of skids, each sent round once.' },
    PLAN: { description: 'An order of parts, loaded over several laps with limited fixtures.' },
  } as const,
});

export const START_DESCRIPTION =
  "On a line with a clock, when the first skid is loaded, in ISO 8601; with no offset, in the plant's time zone. Outside a shift it is the start of the next. When null, the moment that a run is started.";

const OrderItemType = builder.objectRef<OrderRow>('OrderItem').implement({
  description: 'One row of an order.',
  fields: (t) => rowFields(t, ROW_DESCRIPTIONS),
});

interface ColourTotal {
  colour: string;
  itemCount: number;
  quantity: number;
}

const ColourTotalType = builder.objectRef<ColourTotal>('ColourTotal').implement({
  description: 'How much of an order has one colour.',
  fields: (t) => ({
    colour: t.exposeString('colour', { description: "The catalogue's name for it, or else the order's." }),
    itemCount: t.exposeInt('itemCount', { description: 'How many items have it.' }),
    quantity: t.exposeFloat('quantity', { description: ROW_DESCRIPTIONS.quantity }),
  }),
});

export const OrderType = builder.prismaNode('Order', {
  description: 'What is to be painted. Runs keep a copy, so editing an order never changes them.',
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    plant: t.relation('plant', { description: 'The plant that it belongs to.' }),
    name: t.exposeString('name', { description: 'What the order is called.' }),
    externalId: t.exposeString('externalId', {
      nullable: true,
      description: 'The id that the system which sent it has for it.',
    }),
    kind: t.expose('kind', { type: ProblemKindType, description: 'Whether it counts skids or parts.' }),
    version: t.exposeInt('version', { description: VERSION_DESCRIPTION }),
    items: t.field({
      type: [OrderItemType],
      description: 'Its rows, as entered.',
      resolve: async ({ id }, _args, context, info) =>
        (await documentReader(context, info)('order', id, ['items'])).items as OrderRow[],
    }),
    itemCount: t.exposeInt('itemCount', { description: 'How many rows it has.' }),
    quantity: t.exposeFloat('quantity', {
      description: 'The total of its rows: skids, or in a plan order parts.',
    }),
    colourTotals: t.field({
      type: [ColourTotalType],
      description: 'Its quantities by colour, largest first.',
      resolve: async ({ id, plantId }, _args, context, info) => {
        const { items } = await documentReader(context, info)('order', id, ['items']);
        return colourTotals(items as OrderRow[], new Names(await coloursOf(context.db, plantId)));
      },
    }),
    laps: t.exposeInt('laps', {
      nullable: true,
      description: 'In a plan order, how many laps there are to fill.',
    }),
    start: t.exposeString('start', { nullable: true, description: START_DESCRIPTION }),
    line: t.relation('line', {
      nullable: true,
      description: 'The line that its runs use unless told otherwise.',
    }),
    ruleSet: t.relation('ruleSet', {
      nullable: true,
      description: 'The rule set that its runs use unless told otherwise.',
    }),
    author: t.relation('author', { nullable: true, description: 'Who saved it last.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was first saved.' }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime', description: 'When it was last saved.' }),
    archivedAt: t.expose('archivedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was archived; null while it is in use.',
    }),
  }),
});

function colourTotals(items: readonly OrderRow[], names: Names): ColourTotal[] {
  const totals = new Map<string, ColourTotal>();
  for (const item of items) {
    const colour = names.spell(item.colour);
    const { itemCount = 0, quantity = 0 } = totals.get(colour) ?? {};
    totals.set(colour, { colour, itemCount: itemCount + 1, quantity: quantity + item.quantity });
  }
  return [...totals.values()].sort((a, b) => b.quantity - a.quantity);
}
