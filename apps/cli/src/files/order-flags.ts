import { isTimeZone, LIMITS, ORDER_COLUMNS } from '@paintloop/model';
import {
  CATALOGUE_FIELDS,
  DELIMITERS,
  FIXTURE_FIELDS,
  type Field,
  ORDER_CHOICES,
  type ReadOptions,
  RULE_FIELDS,
  SHEET_CHOICES,
  type SheetChoices,
} from '@paintloop/sheets';
import { type Command, InvalidArgumentError, Option } from 'commander';

export interface OrderFlags
  extends Omit<ReadOptions, 'columns' | 'layout' | 'subject' | 'keepStatuses' | keyof SheetChoices>,
    Partial<Record<keyof SheetChoices, string>> {
  rules?: string;
  catalogue?: string[];
  fixtures?: string;
  colourMatrix?: string;
  categoryMatrix?: string;
  partsPerSkid?: number;
  timeZone?: string;
  column?: ReadOptions['columns'];
  rulesColumn?: ReadOptions['columns'];
  catalogueColumn?: ReadOptions['columns'];
  fixturesColumn?: ReadOptions['columns'];
  keepStatus?: string[];
  profile?: string[];
  saveProfile?: string;
  layout?: keyof typeof LAYOUTS;
}

export const LAYOUTS = {
  list: 'list',
  'category-rows': 'categoryRows',
  'colour-rows': 'colourRows',
} as const;

export const kebabCase = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export function addOrderOptions(command: Command): Command {
  const choice = (flags: string, description: string, choices: string[]): Option =>
    new Option(flags, description).choices(choices);
  const fields = ORDER_COLUMNS.map(kebabCase).join(', ');
  command
    .optionsGroup('Rule set and catalogue (FILE#SHEET picks a sheet):')
    .option('--rules <file>', 'a problem in JSON that supplies all but the items, or an exported rule set')
    .option('--colour-matrix <file>', 'a from/to matrix of colours: a number is a cost, X forbids')
    .option('--category-matrix <file>', 'a from/to matrix of categories: X forbids')
    .option('--fixtures <file>', 'fixture stocks and parts per skid by category')
    .option(
      '--catalogue <file>',
      'colours, categories or part numbers, with their codes and aliases (repeatable)',
      append,
    )
    .option(
      '--time-zone <zone>',
      "such as Europe/Berlin, for a sheet's due dates and the times shown (default: the offset of the clock's start)",
      timeZone,
    )
    .optionsGroup('Reading a spreadsheet (worked out from the file unless given):')
    .option(
      '--parts-per-skid <n>',
      'for categories that have no figure of their own',
      wholeNumber(1, LIMITS.parts),
    )
    .option(
      '--column <field=column>',
      `a column's header or letter for one of: ${fields} (repeatable)`,
      columnAmong(ORDER_COLUMNS),
    )
    .option(
      '--rules-column <field=column>',
      'the same for a list of rules or costs',
      columnAmong(RULE_FIELDS),
    )
    .option(
      '--catalogue-column <field=column>',
      'the same for the last --catalogue',
      columnAmong(CATALOGUE_FIELDS),
    )
    .option('--fixtures-column <field=column>', 'the same for --fixtures', columnAmong(FIXTURE_FIELDS))
    .option('--sheet <name>', "the order's sheet, by name or number")
    .option('--header-row <n>', "the row of the order's header; 0 for none", wholeNumber(0, LIMITS.parts))
    .addOption(choice('--quantity-unit <unit>', 'what a plain "Quantity" counts', ['skids', 'parts']))
    .addOption(choice('--layout <layout>', 'a row per item, or a grid', Object.keys(LAYOUTS)))
    .option('--fill-down', 'a blank category or colour repeats the one above')
    .option('--no-fill-down', 'a blank category or colour is a mistake')
    .option('--encoding <name>', 'such as utf-8, gb18030 or windows-1252')
    .addOption(choice('--delimiter <name>', 'what separates cells', Object.keys(DELIMITERS)))
    .addOption(choice('--decimal-mark <mark>', 'settles numbers such as 1.200', ['point', 'comma']))
    .addOption(
      choice('--diagonal <meaning>', 'what a diagonal of crosses in a matrix does', ['ignore', 'forbid']),
    )
    .option('--keep-status <status>', "read only the order's rows with this status (repeatable)", append);
  for (const [option, { about, values }] of Object.entries({ ...ORDER_CHOICES, ...SHEET_CHOICES })) {
    const description = about.replace(/^./, (first) => first.toLowerCase()).slice(0, -1);
    command.addOption(
      choice(`--${kebabCase(option)} <how>`, description, Object.keys(values).map(kebabCase)),
    );
  }
  return command
    .option(
      '--profile <file>',
      "saved answers for the order; of several, the one with the order's headers",
      append,
    )
    .option('--save-profile <file>', 'save these answers as an import profile')
    .optionsGroup('Options:');
}

const append = (value: string, values: string[] = []): string[] => [...values, value];

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function timeZone(text: string): string {
  if (isTimeZone(text)) return text;
  throw new InvalidArgumentError(
    'It must be a time zone such as Asia/Shanghai, or an offset such as +08:00.',
  );
}

type Columns = ReadOptions['columns'];

function columnAmong(fields: readonly Field[]): (text: string, columns: Columns) => Columns {
  return (text, columns) => {
    const [, name = '', column] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
    const wanted = name.trim().toLowerCase().replace('color', 'colour');
    const field = fields.find((each) => kebabCase(each) === wanted);
    if (field) return { ...columns, [field]: column.trim() };
    throw new InvalidArgumentError(
      `Write FIELD=COLUMN, such as ${kebabCase(fields[0])}=C. The fields are ${fields.map(kebabCase).join(', ')}.`,
    );
  };
}

/** The flags that answer for every sheet, with their values as the readers spell them. */
export function sheetChoicesOf(flags: OrderFlags): SheetChoices {
  return Object.fromEntries(
    Object.entries(SHEET_CHOICES).map(([option, { values }]) => [
      option,
      Object.keys(values).find((value) => kebabCase(value) === flags[option as keyof SheetChoices]),
    ]),
  );
}

/** Every file that a problem may be read from. */
export function inputsOf(file: string, flags: OrderFlags): string[] {
  const { rules, fixtures, colourMatrix, categoryMatrix, catalogue = [], profile = [] } = flags;
  return [file, rules, fixtures, colourMatrix, categoryMatrix, ...catalogue, ...profile].flatMap(
    (path) => path ?? [],
  );
}
