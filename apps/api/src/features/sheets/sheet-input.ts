import { nameSchema, parseWith, type RuleSubject } from '@paintloop/model';
import {
  type Catalogue,
  type Delimiter,
  dictionaryOf,
  FIELDS,
  type Field,
  labelOf,
  ORDER_CHOICES,
  type ReadOptions,
  SHEET_CHOICES,
  type Source,
} from '@paintloop/sheets';
import type { EnumRef } from '@pothos/core';
import { z } from 'zod';
import { builder, type SchemaTypes } from '../../platform/graphql/builder.ts';
import { withoutNulls } from '../../platform/input/optional.ts';
import { refuse, within } from '../../platform/input/refuse.ts';
import { weighAsHeavy } from '../../platform/workload/weigh.ts';
import { RuleSubjectType } from '../rule-sets/rule-type.ts';

export const enumName = (value: string): string =>
  value.replace(/[A-Z]/g, '_$&').replaceAll('-', '_').toUpperCase();

/** An enum whose values are the library's own strings, each with its description. */
export function enumOf<Value extends string>(
  name: string,
  description: string,
  meanings: Record<Value, string>,
): EnumRef<SchemaTypes, Value> {
  const values = Object.entries<string>(meanings).map(([value, meaning]) => [
    enumName(value),
    { value, description: meaning },
  ]);
  return builder.enumType(name, {
    description,
    values: Object.fromEntries(values),
  }) as EnumRef<SchemaTypes, Value>;
}

export const SheetFieldType = enumOf(
  'SheetField',
  'What a column of a spreadsheet may hold.',
  Object.fromEntries(
    FIELDS.map((field) => [field, `Headed "${labelOf(field).en}" or "${labelOf(field).zh}", among others.`]),
  ) as Record<Field, string>,
);

export const DelimiterType = enumOf<Delimiter>('SheetDelimiter', 'What separates the cells of a text file.', {
  comma: 'A comma.',
  semicolon: 'A semicolon.',
  tab: 'A tab.',
  pipe: 'A vertical bar.',
});

const DecimalMarkType = enumOf('DecimalMark', 'How to read a number such as 1.200.', {
  point: '1.200 is 1.2, and 1,200 is 1200.',
  comma: '1.200 is 1200, and 1,200 is 1.2.',
});

const LayoutType = enumOf('OrderLayout', 'How an order is laid out in its sheet.', {
  list: 'A row for each item.',
  categoryRows: 'A grid with categories down the side and colours along the top.',
  colourRows: 'A grid with colours down the side and categories along the top.',
});

const UnitType = enumOf('QuantityUnit', 'What a quantity counts.', { skids: 'Skids.', parts: 'Parts.' });

const DiagonalType = enumOf('MatrixDiagonal', 'What crosses on the diagonal of a matrix do.', {
  ignore: 'Nothing.',
  forbid: 'They keep a name from following itself.',
});

/** The type and description of an option that is one of a few words. */
function choiceField<Value extends string>(
  name: string,
  { about, values }: { about: string; values: Record<Value, string> },
): { description: string; type: EnumRef<SchemaTypes, Value> } {
  return { description: about, type: enumOf(name, about, values) };
}

const DAY_COLUMNS = choiceField('SheetDayColumns', ORDER_CHOICES.dayColumns);
const BARE_SUMS = choiceField('SheetBareSums', ORDER_CHOICES.bareSums);
const CLOSED_ROWS = choiceField('SheetClosedRows', ORDER_CHOICES.closedRows);
const DATE_ORDER = choiceField('SheetDateOrder', ORDER_CHOICES.dateOrder);
const DATE_SYSTEM = choiceField('SheetDateSystem', ORDER_CHOICES.dateSystem);
const PRIORITIES = choiceField('SheetPriorities', ORDER_CHOICES.priorities);
const STRUCK = choiceField('SheetStruck', SHEET_CHOICES.struck);
const DIRECTION = choiceField('MatrixDirection', SHEET_CHOICES.direction);
const BLANK_HALF = choiceField('MatrixBlankHalf', SHEET_CHOICES.blankHalf);
const TIME_UNIT = choiceField('SheetTimeUnit', SHEET_CHOICES.timeUnit);
const JOINED_NAMES = choiceField('SheetJoinedNames', SHEET_CHOICES.joinedNames);

const ColumnInput = builder.inputType('SheetColumnInput', {
  description: 'Says which column holds a field.',
  fields: (t) => ({
    field: t.field({ description: 'The field.', type: SheetFieldType, required: true }),
    column: t.string({
      description: "The column's header or letter. Empty leaves the field unread.",
      required: true,
    }),
  }),
});

const RenameInput = builder.inputType('SheetRenameInput', {
  description:
    'Reads one new name as another, as when a suggestion is accepted. The catalogue is not changed.',
  fields: (t) => ({
    subject: t.field({
      description: 'Whether it is a colour or a category.',
      type: RuleSubjectType,
      required: true,
    }),
    from: t.string({ description: 'The name in the file.', required: true }),
    to: t.string({ description: 'The name that was meant.', required: true }),
  }),
});

export const SheetInput = builder.inputType('SheetInput', {
  description:
    'A spreadsheet, as `file` or as `text`. The other fields are worked out from it unless given; each answers a `SheetQuestion`.',
  fields: (t) => ({
    file: t.string({
      description: 'The bytes of a CSV, TSV, text, HTML or xlsx file of at most 20 MB, in base64.',
    }),
    text: t.string({ description: 'Cells pasted from a sheet, or CSV text.' }),
    sheet: t.string({ description: "A sheet's name, or its number counted from 1." }),
    encoding: t.string({ description: 'Such as `utf-8`, `gb18030` or `windows-1252`.' }),
    delimiter: t.field({ description: 'What separates the cells of text.', type: DelimiterType }),
    decimalMark: t.field({
      description: 'Settles numbers that can be read both ways.',
      type: DecimalMarkType,
    }),
    headerRow: t.int({ description: 'The row of the header, counted from 1; 0 when there is none.' }),
    columns: t.field({
      description: 'Columns for the fields whose headers are not recognised.',
      type: [ColumnInput],
    }),
    fillDown: t.boolean({
      description: 'Whether a blank category or colour in an order repeats the one above.',
    }),
    layout: t.field({ description: 'How an order is laid out.', type: LayoutType }),
    quantityUnit: t.field({
      description: 'What a column headed only "Quantity", or a grid, counts.',
      type: UnitType,
    }),
    subject: t.field({ description: 'What the names of a matrix are.', type: RuleSubjectType }),
    diagonal: t.field({ description: 'What crosses on the diagonal of a matrix do.', type: DiagonalType }),
    dayColumns: t.field(DAY_COLUMNS),
    bareSums: t.field(BARE_SUMS),
    closedRows: t.field(CLOSED_ROWS),
    keepStatuses: t.stringList({ description: "Only an order's rows with one of these statuses are read." }),
    dateOrder: t.field(DATE_ORDER),
    dateSystem: t.field(DATE_SYSTEM),
    priorities: t.field(PRIORITIES),
    struck: t.field(STRUCK),
    direction: t.field(DIRECTION),
    blankHalf: t.field(BLANK_HALF),
    timeUnit: t.field(TIME_UNIT),
    joinedNames: t.field(JOINED_NAMES),
    renames: t.field({ description: 'New names that are to be read as others.', type: [RenameInput] }),
  }),
});
export type SentSheet = typeof SheetInput.$inferInput;

const renamesSchema = z
  .array(z.object({ subject: z.custom<RuleSubject>(), from: nameSchema, to: nameSchema }))
  .max(2_500);

/** Pasted cells up to this long are quickly read. A file of any size may unpack to a hundred megabytes. */
const SMALL_TEXT = 16 * 1024;

/**
 * The arguments of a reader: the source, its options, and the catalogue with each rename as an alias.
 * @throws InputError
 */
export function readerArguments(sent: SentSheet, catalogue: Catalogue): [Source, ReadOptions, Catalogue] {
  const { file, text, columns, renames, ...options } = sent;
  if (typeof text !== 'string' || text.length > SMALL_TEXT) weighAsHeavy();
  const mapping = columns?.length
    ? Object.fromEntries(columns.map(({ field, column }) => [field, column.trim()]))
    : undefined;
  const dictionary = dictionaryOf(catalogue);
  const known = { ...catalogue, colours: [...catalogue.colours], categories: [...catalogue.categories] };
  for (const { subject, from, to } of within('source.renames', () =>
    parseWith(renamesSchema, renames ?? []),
  )) {
    // First, because of two entries with one name the later gives the parts per skid.
    known[subject === 'colour' ? 'colours' : 'categories'].unshift({
      name: dictionary[subject].spell(to),
      aliases: [from],
    });
  }
  return [sourceOf(file, text), { ...withoutNulls(options), columns: mapping }, known];
}

function sourceOf(file: string | null | undefined, text: string | null | undefined): Source {
  if (typeof text === 'string' && typeof file !== 'string') return text;
  if (typeof file !== 'string' || typeof text === 'string') {
    return refuse('source', 'fileOrText', {
      en: 'Give either file or text.',
      zh: '请提供 file 或 text 其中之一。',
    });
  }
  if (/[^\w+/=\s-]/.test(file)) {
    return refuse('source.file', 'notBase64', {
      en: "This must be the file's bytes in base64, with no data: prefix. Plain CSV goes in text.",
      zh: '此项应为文件内容的 base64 编码，且不带 data: 前缀。CSV 文本请放在 text 中。',
    });
  }
  return Buffer.from(file, 'base64');
}
