import { isTimeZone, LIMITS, ORDER_COLUMNS } from '@paintloop/model';
import { DELIMITERS, type Field, ORDER_CHOICES, type Question, type ReadOptions } from '@paintloop/sheets';
import { type Command, InvalidArgumentError, Option } from 'commander';

export interface OrderFlags extends Omit<ReadOptions, 'columns' | 'layout' | 'subject' | 'keepStatuses'> {
  rules?: string;
  catalogue?: string[];
  fixtures?: string;
  colourMatrix?: string;
  categoryMatrix?: string;
  partsPerSkid?: number;
  timeZone?: string;
  column?: ReadOptions['columns'];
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
    .optionsGroup('Rules and plant data (FILE#SHEET picks a sheet):')
    .option('--rules <file>', 'a problem in JSON that supplies all but the items, or an exported rule set')
    .option('--colour-matrix <file>', 'a from/to matrix of colours: a number is a cost, X forbids')
    .option('--category-matrix <file>', 'a from/to matrix of categories: X forbids')
    .option('--fixtures <file>', 'fixture stocks and parts per skid by category')
    .option(
      '--catalogue <file>',
      'colours, categories or parts with their codes and aliases (repeatable)',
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
      addColumn,
    )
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
  for (const [option, { about, values }] of Object.entries(ORDER_CHOICES)) {
    const description = about.replace(/^./, (first) => first.toLowerCase()).slice(0, -1);
    command.addOption(choice(`--${kebabCase(option)} <how>`, description, Object.keys(values)));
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

function addColumn(text: string, columns: ReadOptions['columns'] = {}): ReadOptions['columns'] {
  const [, name = '', column] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
  const wanted = name.trim().toLowerCase().replace('color', 'colour');
  const field = ORDER_COLUMNS.find((each: Field) => kebabCase(each) === wanted);
  if (field) return { ...columns, [field]: column.trim() };
  throw new InvalidArgumentError(
    `Write FIELD=COLUMN, such as colour=C. The fields are ${ORDER_COLUMNS.map(kebabCase).join(', ')}.`,
  );
}

/** How to answer a question on the command line. Only the order itself takes --sheet and --column. */
export function howToAnswer({ code, option, field, choices }: Question, isOrder: boolean): string {
  if (option === 'fillDown') return 'If it is, add --fill-down.';
  if (option === 'subject') return 'Pass the file as --colour-matrix or --category-matrix.';
  if (option === 'sheet') return isOrder ? 'Answer with --sheet NAME.' : "Put #NAME after the file's name.";
  if (code === 'skidNumbersOrCounts')
    return `Answer with --column skids=${choices[0].value} if it counts them, or else --column skids=.`;
  if (code === 'possibleQuantity')
    return `Answer with --column quantity=${choices[0].value}, or --column quantity= for none.${choices.length > 2 ? ' To add them up, give --day-columns sum.' : ''}`;
  if (option === 'columns') {
    return isOrder
      ? `Answer with --column ${kebabCase(field ?? '')}=HEADER, or the column's letter.`
      : 'Correct the header.';
  }
  return `Answer with ${choices.map(({ value }) => `--${kebabCase(option)} ${kebabCase(value)}`).join(' or ')}.`;
}

/** Every file that a problem may be read from. */
export function inputsOf(file: string, flags: OrderFlags): string[] {
  const { rules, fixtures, colourMatrix, categoryMatrix, catalogue = [], profile = [] } = flags;
  return [file, rules, fixtures, colourMatrix, categoryMatrix, ...catalogue, ...profile].flatMap(
    (path) => path ?? [],
  );
}
