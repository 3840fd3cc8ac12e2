import { cutText, LIMITS, nameKey, nameSchema, ORDER_COLUMNS } from '@paintloop/model';
import { z } from 'zod';
import { unicodeEncodingOf } from '../../files/encoding.ts';
import { isZip, openSheets } from '../../files/open.ts';
import { type Cell, columnOf, type Row, type Sheet, textOf } from '../../files/sheet.ts';
import { DELIMITERS, type Delimiter, ORDER_CHOICES, type OrderChoices, type Source } from '../../options.ts';
import { quote, Report, someOf } from '../../report.ts';
import { fieldsMeantBy, headerKey } from '../../tables/headers.ts';
import { HEADER_SEARCH_ROWS, SHOWN_COLUMNS } from '../../tables/table.ts';
import { AMOUNTS } from './amounts.ts';
import type { OrderContext, OrderOptions } from './context.ts';
import { isPeriod } from './day-columns.ts';

const HEADER_LENGTH = 100;
const text = z.string().max(LIMITS.nameLength);

const choices = Object.fromEntries(
  Object.entries(ORDER_CHOICES).map(([option, { about, values }]) => [
    option,
    z.enum(Object.keys(values)).describe(about),
  ]),
) as unknown as { [Option in keyof OrderChoices]-?: z.ZodType<NonNullable<OrderChoices[Option]>> };

const optionsSchema = z
  .strictObject({
    sheet: text.describe('Preferred when several sheets have the headers.'),
    encoding: text.describe('For a file that is not Unicode.'),
    delimiter: z.enum(Object.keys(DELIMITERS) as Delimiter[]),
    decimalMark: z.enum(['point', 'comma']),
    headerRow: z.int().min(0).describe('Used when the headers are not found; 0 for none.'),
    columns: z
      .partialRecord(z.enum(ORDER_COLUMNS), text)
      .describe("A column's header or letter for each field. Empty leaves the field unread."),
    fillDown: z.boolean(),
    struck: z.enum(['skipRows', 'skipCells', 'read']),
    layout: z.enum(['list', 'categoryRows', 'colourRows']),
    quantityUnit: z.enum(['skids', 'parts']),
    partsPerSkid: z.int().min(1).max(LIMITS.parts),
    keepStatuses: z.array(text).min(1).max(100).describe('Only rows with one of these statuses are read.'),
    ...choices,
  })
  .partial();

export const importProfileSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(1).default(1),
  name: nameSchema.optional(),
  headers: z
    .array(text)
    .max(SHOWN_COLUMNS)
    .default([])
    .describe('A file with just these headers, in any order and with any columns of days, is recognised.'),
  grid: z.boolean().optional().describe("The other headers are a grid's names, and may be any."),
  options: optionsSchema,
});

/** A plant's answers about one kind of order file. */
export type ImportProfile = z.infer<typeof importProfileSchema>;

export const profileJsonSchema = (): Record<string, unknown> =>
  z.toJSONSchema(importProfileSchema, { io: 'input' });

/** The headers that will be the same tomorrow: no days, and no bare numbers. */
function lastingHeaders(cells: readonly Cell[]): string[] {
  return cells
    .slice(0, SHOWN_COLUMNS)
    .filter((cell) => /\p{L}/u.test(textOf(cell)) && !isPeriod(cell))
    .map((cell) => cutText(textOf(cell), HEADER_LENGTH));
}

/** The profile that reads this sheet again as it has just been read. */
export function profileOf(sheet: Sheet, { options, report }: OrderContext): ImportProfile {
  const { columns: found, headerRow } = report.found;
  const cells = sheet.rows.find(({ number }) => number === headerRow)?.cells ?? [];
  const names = found.filter(({ quantitiesOf }) => quantitiesOf && quantitiesOf !== 'day');
  const nameColumns = names.map(({ letter }) => columnOf(letter));
  const headers = lastingHeaders(cells.filter((_, column) => !nameColumns.includes(column)));
  // A header outlasts a letter, when columns are moved or days are added.
  const columns = Object.entries(options.columns ?? {}).map(([field, given]) => {
    const letter = found.find((column) => column.field === field)?.letter;
    const header = letter ? textOf(cells[columnOf(letter)]) : '';
    const isUnique = headers.filter((other) => headerKey(other) === headerKey(header)).length === 1;
    return [field, given && (isUnique ? header : (letter ?? given))];
  });
  const kept = {
    ...options,
    columns: columns.length > 0 ? Object.fromEntries(columns) : undefined,
    keepStatuses: options.keepStatuses?.length ? options.keepStatuses : undefined,
  };
  return {
    version: 1,
    name: report.found.profile || undefined,
    headers,
    grid: names.length > 0 || undefined,
    options: withoutUndefined(
      Object.fromEntries(optionsSchema.keyof().options.map((key) => [key, kept[key]])),
    ),
  };
}

const withoutUndefined = <Values extends object>(values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values;

interface Match {
  sheet: Sheet;
  header: Row;
}

function matchesOf({ headers, grid }: ImportProfile, sheets: Sheet[], options: OrderOptions): Match[] {
  const wanted = new Set(headers.map(headerKey));
  if (wanted.size === 0) return [];
  const fits = ({ cells, number }: Row): boolean => {
    if (number !== (options.headerRow ?? number)) return false;
    const keys = new Set(
      cells.slice(0, SHOWN_COLUMNS).map((cell) => headerKey(cutText(textOf(cell), HEADER_LENGTH))),
    );
    if (![...wanted].every((key) => keys.has(key))) return false;
    const others = lastingHeaders(cells).filter((header) => !wanted.has(headerKey(header)));
    return grid ? cells.length > 1 && !others.some(isOfList) : others.length === 0;
  };
  return sheets.flatMap((sheet) => {
    const header = sheet.rows.slice(0, HEADER_SEARCH_ROWS).find(fits);
    return header ? [{ sheet, header }] : [];
  });
}

const isOfList = (header: string): boolean =>
  (['category', 'colour', ...AMOUNTS] as const).some((field) => fieldsMeantBy(header).has(field));

/** Opens the sheets, and lays the options over those of the profile that is given or recognised. */
export async function openWithProfile(
  source: Source,
  given: OrderOptions,
  report: Report,
): Promise<{ sheets: Sheet[]; options: OrderOptions }> {
  const isWorkbook = typeof source !== 'string' && isZip(source);
  const isUnicode = typeof source === 'string' || isWorkbook || unicodeEncodingOf(source) !== undefined;
  const opened = new Map<string, { sheets: Sheet[]; said: Report }>();
  // The headers cannot be seen until the file is decoded, which may take the profile's own answers.
  const open = async (profile?: ImportProfile): Promise<{ sheets: Sheet[]; said: Report }> => {
    const { encoding, delimiter } = isWorkbook ? {} : (profile?.options ?? {});
    const how = {
      encoding: given.encoding ?? (isUnicode ? undefined : encoding),
      delimiter: given.delimiter ?? delimiter,
    };
    const key = JSON.stringify(how);
    const said = new Report();
    const result = opened.get(key) ?? {
      said,
      sheets: (await said.attempt(() => openSheets(source, { ...given, ...how }, said))) ?? [],
    };
    opened.set(key, result);
    return result;
  };
  for (const profile of given.profile ? [given.profile] : (given.profiles ?? [])) {
    const { sheets, said } = await open(profile);
    const matches = matchesOf(profile, sheets, given);
    if (matches.length === 0 && !given.profile) continue;
    report.adopt(said);
    return applied(profile, matches, sheets, given, report);
  }
  const { sheets, said } = await open();
  report.adopt(said);
  return { sheets, options: given };
}

function applied(
  { name, headers, options: saved }: ImportProfile,
  matches: Match[],
  sheets: Sheet[],
  given: OrderOptions,
  report: Report,
): { sheets: Sheet[]; options: OrderOptions } {
  report.found.profile = name ?? '';
  const title = name ? ` ${quote(name)}` : '';
  const listed = someOf(headers.map(quote));
  if (matches.length > 0 || headers.length === 0) {
    report.notice('profileApplied', {
      en: `The import profile${title} was applied.`,
      zh: `已应用导入方案${title}。`,
    });
  } else {
    report.notice('profileDiffers', {
      en: `The import profile${title} was applied, but it was made for a file with other headers: ${listed.en}.`,
      zh: `已应用导入方案${title}，但它对应的表头与此文件不同：${listed.zh}。`,
    });
  }
  const fitting = matches.length > 0 ? matches.map(({ sheet }) => sheet) : sheets;
  const chosen =
    fitting.find((sheet) => saved.sheet && nameKey(sheet.name ?? '') === nameKey(saved.sheet)) ??
    fitting.find((sheet) => sheet.name === report.found.sheets[Number(saved.sheet) - 1] && sheet.name);
  const match = matches.find(({ sheet }) => sheet === (chosen ?? (fitting.length === 1 && fitting[0])));
  const columns = { ...saved.columns, ...given.columns };
  return {
    sheets: chosen ? [chosen] : fitting,
    options: {
      ...saved,
      // The title above the header may be longer today.
      headerRow: saved.headerRow && (match?.header.number ?? saved.headerRow),
      ...withoutUndefined(given),
      columns: Object.keys(columns).length > 0 ? columns : undefined,
    },
  };
}
