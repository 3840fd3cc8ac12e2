import { z } from 'zod';
import { plantTimeSchema } from '../calendar/plant-time.ts';
import { LIMITS } from '../limits.ts';
import type { Wording } from '../message.ts';
import { nameKey } from '../names.ts';
import {
  costSchema,
  indexSchema,
  nameSchema,
  partCountSchema,
  skidCountSchema,
  textSchema,
  timeSchema,
} from './fields.ts';

/** What a field holds. Sheets, the API and the dashboard each handle these types, and not single fields. */
export type RowValueType = 'name' | 'quantity' | 'text' | 'lap' | 'time' | 'cost' | 'weight' | 'flag';

interface RowFieldSpec {
  label: Wording;
  type: RowValueType;
  /** As a problem file has it. */
  schema: z.ZodType;
}

interface TermSpec extends RowFieldSpec {
  /** What it means to leave it empty. */
  hint: Wording;
  /** For the sentences that say that a sequence has none. */
  plural: string;
  /** Of the fault in a sequence order that has it, and of the notice of an import that leaves it out. */
  codes: { refused: string; leftOut: string };
}

const COMMON_FIELDS = {
  category: { label: { en: 'Category', zh: '类别' }, type: 'name', schema: nameSchema },
  colour: { label: { en: 'Colour', zh: '颜色' }, type: 'name', schema: nameSchema },
  quantity: { label: { en: 'Quantity', zh: '数量' }, type: 'quantity', schema: partCountSchema },
  reference: {
    label: { en: 'Reference', zh: '参考号' },
    type: 'text',
    schema: textSchema.optional().describe('A part or order number.'),
  },
} as const satisfies Record<string, RowFieldSpec>;

/** The terms on which a row is painted. Only plans have them, and each is optional. */
const TERM_FIELDS = {
  dueLap: {
    label: { en: 'Due lap', zh: '截止圈' },
    type: 'lap',
    schema: skidCountSchema.optional().describe('The lap by whose end it is painted.'),
    hint: { en: 'Leave empty for the last lap.', zh: '留空表示最后一圈。' },
    plural: 'Due laps',
    codes: { refused: 'dueLapInSequence', leftOut: 'dueLapsIgnored' },
  },
  due: {
    label: { en: 'Due', zh: '交期' },
    type: 'time',
    schema: timeSchema
      .optional()
      .describe('When its skids are off the line. In place of dueLap; needs a clock.'),
    hint: { en: 'A date with no time means the end of that day.', zh: '只填日期表示当天结束时。' },
    plural: 'Due dates',
    codes: { refused: 'dueInSequence', leftOut: 'dueDatesIgnored' },
  },
  lateCost: {
    label: { en: 'Late cost', zh: '延期成本' },
    type: 'cost',
    schema: costSchema.optional().describe('Per part and begun lap late. Without it, no part may be late.'),
    hint: { en: 'Leave empty if it must be on time.', zh: '留空表示必须按时完成。' },
    plural: 'Late costs',
    codes: { refused: 'lateCostInSequence', leftOut: 'lateCostsIgnored' },
  },
  holdingCost: {
    label: { en: 'Holding cost', zh: '库存成本' },
    type: 'cost',
    schema: costSchema.optional().describe('Per part and whole lap early.'),
    hint: { en: 'Leave empty if painting early costs nothing.', zh: '留空表示提前喷涂不计成本。' },
    plural: 'Holding costs',
    codes: { refused: 'holdingCostInSequence', leftOut: 'holdingCostsIgnored' },
  },
  priority: {
    label: { en: 'Priority', zh: '优先级' },
    type: 'weight',
    schema: z
      .number()
      .positive()
      .max(LIMITS.priority)
      .optional()
      .describe('What each part that is short weighs; 1 when left out.'),
    hint: {
      en: 'Leave empty for 1. When not everything fits, higher goes first.',
      zh: '留空表示 1。数值越大，越优先保证。',
    },
    plural: 'Priorities',
    codes: { refused: 'priorityInSequence', leftOut: 'prioritiesIgnored' },
  },
} as const satisfies Record<string, TermSpec>;

/** A planner's plain choices, which a rule set prices. Orders have them, and problems the terms that result. */
const CHOICE_FIELDS = {
  mayBeLate: {
    label: { en: 'May be late', zh: '允许延期' },
    type: 'flag',
    schema: z.boolean().optional(),
    hint: {
      en: 'Otherwise it must be on time, or is left short.',
      zh: '否则必须按时完成，来不及的计为欠产。',
    },
    plural: '“May be late” marks',
    codes: { refused: 'mayBeLateInSequence', leftOut: 'mayBeLateIgnored' },
  },
  rush: {
    label: { en: 'Rush', zh: '加急' },
    type: 'flag',
    schema: z.boolean().optional(),
    hint: { en: 'Served first when not everything fits.', zh: '无法全部排下时优先保证。' },
    plural: 'Rush marks',
    codes: { refused: 'rushInSequence', leftOut: 'rushIgnored' },
  },
} as const satisfies Record<string, TermSpec>;

/** Exports write their columns in this order, so a new field goes last. */
export const ROW_FIELDS = { ...COMMON_FIELDS, ...TERM_FIELDS, ...CHOICE_FIELDS };
export type RowField = keyof typeof ROW_FIELDS;
export type Term = keyof typeof TERM_FIELDS;
/** A field that a row may leave out. */
export type RowDetail = Exclude<RowField, 'category' | 'colour' | 'quantity'>;

export const TERMS = Object.keys(TERM_FIELDS) as Term[];
export const CHOICES = Object.keys(CHOICE_FIELDS) as (keyof typeof CHOICE_FIELDS)[];
/** The ways to say when a row is due, of which it has one at most. */
export const DUE_TERMS = ['dueLap', 'due'] as const;
export type DueTerm = (typeof DUE_TERMS)[number];
export type Due = Pick<OrderRow, DueTerm>;

export function isDueTerm(name: string): name is DueTerm {
  return (DUE_TERMS as readonly string[]).includes(name);
}

export function isDated(row: Due & Pick<PlanItem, 'dueSkid'>): boolean {
  return row.dueSkid !== undefined || DUE_TERMS.some((term) => row[term] !== undefined);
}

/** Laid over a row, this replaces when it is due, whichever way that was said. */
export function dueOnly(due: Due): Due {
  return { dueLap: undefined, due: undefined, ...due };
}

/** What the rows of a plan order have, and those of a sequence order do not. */
export const PLAN_DETAILS = [...TERMS, ...CHOICES];

export const ROW_FIELDS_OF = {
  sequence: Object.keys(COMMON_FIELDS) as RowField[],
  plan: Object.keys(ROW_FIELDS) as RowField[],
};

export const ROW_DETAILS = ROW_FIELDS_OF.plan.filter(isDetail);

export function isDetail(field: RowField): field is RowDetail {
  return ROW_FIELDS[field].schema instanceof z.ZodOptional;
}

/** What a row's quantity counts. */
export const UNIT_OF = { sequence: 'skids', plan: 'parts' } as const;

/** What a column of an order's sheet may hold. */
export const ORDER_COLUMNS = [
  'category',
  'colour',
  'skids',
  'parts',
  'quantity',
  ...ROW_DETAILS,
  'partsPerSkid',
  'status',
  'unit',
] as const;

function shapeOf<Fields extends Record<string, RowFieldSpec>>(
  fields: Fields,
): { -readonly [Field in keyof Fields]: Fields[Field]['schema'] } {
  return Object.fromEntries(Object.entries(fields).map(([field, { schema }]) => [field, schema])) as never;
}

const { quantity: parts, ...itemShape } = shapeOf(COMMON_FIELDS);

export const sequenceItemSchema = z.strictObject({ ...itemShape, skids: skidCountSchema });
export type SequenceItem = z.infer<typeof sequenceItemSchema>;

export const planItemSchema = z.strictObject({
  ...itemShape,
  parts,
  ...shapeOf(TERM_FIELDS),
  // No order has this: it is what a due lap becomes in a plan that begins part-way through a lap.
  dueSkid: indexSchema
    .optional()
    .describe("How many of the plan's first skids are in time for it. In place of dueLap."),
});
export type PlanItem = z.infer<typeof planItemSchema>;

export type Item = SequenceItem | PlanItem;

const rowSchema = z.object(shapeOf(ROW_FIELDS));

/** A row as an order stores it. Unlike a problem's item, it has one shape for both kinds. */
export type OrderRow = z.infer<typeof rowSchema>;

/** A row as GraphQL carries it, with null for what is left out. */
export type NullableRow = Omit<OrderRow, RowDetail> & {
  [Field in RowDetail]: NonNullable<OrderRow[Field]> | null;
};

export type SentRow = Omit<NullableRow, RowDetail> & Partial<NullableRow>;

/** Reads a row that a client has sent. A detail that is null, blank or false is left out. */
export const orderRowSchema = rowSchema
  .extend(
    Object.fromEntries(
      ROW_DETAILS.map((field) => {
        const { type, schema } = ROW_FIELDS[field];
        // A row keeps a time as it was given. It becomes an instant when the order becomes a problem.
        return [field, (type === 'time' ? plantTimeSchema : schema).nullish()];
      }),
    ),
  )
  .transform(
    (row) =>
      Object.fromEntries(
        Object.entries(row).filter(([, value]) => (value ?? '') !== '' && value !== false),
      ) as OrderRow,
  );

/** Skids, or in a plan parts. */
export function quantityOf(item: Item): number {
  return 'parts' in item ? item.parts : item.skids;
}

/** What a cell says of a choice; undefined when it is neither yes nor no. */
export function flagIn(text: string): boolean | undefined {
  const word = nameKey(text);
  if (/^(?:y|yes|true|x|1|✓|✔|√|是|ja|wahr)$/.test(word)) return true;
  return /^(?:|n|no|false|0|-|否|nein|falsch)$/.test(word) ? false : undefined;
}

/** The same for rows or items that are painted on the same terms. */
export function termsKey(row: Omit<OrderRow, 'quantity'>): string {
  return PLAN_DETAILS.map((term) => row[term]).join('\0');
}
