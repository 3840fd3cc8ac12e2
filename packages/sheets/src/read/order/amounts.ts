import { columnLetter, textOf } from '../../files/sheet.ts';
import { fieldsMeantBy, headerKey, isRate } from '../../tables/headers.ts';
import { SHOWN_COLUMNS } from '../../tables/table.ts';
import {
  CARRIER,
  COLOUR,
  DEMAND,
  IDENTIFIER,
  MEASURE,
  MONEY,
  NEGATION,
  NOT_TO_PAINT,
  PACKAGING,
  PIECES,
  QUANTITY,
  SKIDS,
  TIME,
} from '../../tables/vocabulary.ts';
import { timesSumOf } from './column-values.ts';
import type { OrderContext } from './context.ts';
import { dayColumnsOf, takeDays } from './day-columns.ts';
import {
  type Column,
  choiceOf,
  freeColumns,
  nameOf,
  namesOf,
  type OrderTable,
  unassign,
} from './order-table.ts';

export const AMOUNTS = ['skids', 'parts', 'quantity'] as const;
export type Amount = (typeof AMOUNTS)[number];

export const hasAmounts = ({ columns, days }: OrderTable): boolean =>
  days.length > 0 || AMOUNTS.some((field) => field in columns);

/** A header that we know; one with a word for quantities in it; one that may as well mean something else. */
const GRADES = ['known', 'worded', 'weak'] as const;

interface Candidate extends Column {
  field: Amount;
  grade: (typeof GRADES)[number];
  doubt: number;
}

const WEAK = ['amount', 'count', 'nombre'];
/** These may head the number of a skid as well as a count of them. */
const ONE_SKID = /^(?:skid|滑橇|warentraeger|スキッド)+$/;

/** 件 counts pieces, but also ends words such as 零件. */
const speaksOfQuantity = (header: string): boolean =>
  [QUANTITY, PIECES, SKIDS].some((words) => words.foundIn(header.replace(/[零工部配文]件/g, '')));

const isMoneyOrMeasure = (header: string): boolean => MONEY.foundIn(header) || MEASURE.foundIn(header);

/** As "Pcs (box)" may be. */
const isOfLoad = (header: string): boolean => PACKAGING.foundIn(header) || CARRIER.foundIn(header);

const isNotToPaint = (header: string): boolean => NOT_TO_PAINT.foundIn(header) && !NEGATION.foundIn(header);

function candidateOf(column: Column): Candidate | undefined {
  const { header, values } = column;
  const meant = fieldsMeantBy(header);
  const field = AMOUNTS.find((each) => meant.has(each));
  if (field) {
    const doubt = meant.get(field) ?? 0;
    const hasRemark = !Number.isInteger(doubt);
    if (hasRemark && isMoneyOrMeasure(header)) return undefined;
    const isWeak =
      WEAK.includes(headerKey(header)) ||
      (hasRemark && (isRate(header) || isNotToPaint(header) || (field !== 'skids' && isOfLoad(header))));
    return { ...column, field, doubt, grade: isWeak ? 'weak' : 'known' };
  }
  if (!values.areWhole || values.areLabels || !speaksOfQuantity(header)) return undefined;
  const isOther = isNotToPaint(header) || [PACKAGING, COLOUR, TIME].some((words) => words.foundIn(header));
  if (isOther || isMoneyOrMeasure(header) || isRate(header)) return undefined;
  if (SKIDS.foundIn(header)) return { ...column, field: 'skids', doubt: 0, grade: 'worded' };
  if (CARRIER.foundIn(header) || (!QUANTITY.foundIn(header) && IDENTIFIER.foundIn(header))) return undefined;
  return { ...column, field: PIECES.foundIn(header) ? 'parts' : 'quantity', doubt: 0, grade: 'worded' };
}

/** "Skid no." is one, but "No. to paint", "Shift target", "Item count" and a bare "Number" may be counts. */
const isIdentifier = (header: string): boolean =>
  IDENTIFIER.foundIn(header) &&
  !/^(?:no|nr|num|number)\b|(?:\b(?:count|total|size)|[数數量])$/i.test(header) &&
  !DEMAND.has(header.slice(header.lastIndexOf(' ') + 1));

/** Columns that could hold the quantities, for all that their headers say. */
function possibleCounts(table: OrderTable): Column[] {
  const isOther = (header: string): boolean =>
    isMoneyOrMeasure(header) || isIdentifier(header) || TIME.has(header) || fieldsMeantBy(header).size > 0;
  return freeColumns(table).filter(({ header, values }) =>
    speaksOfQuantity(header) || AMOUNTS.some((field) => fieldsMeantBy(header).has(field))
      ? values.areNumbers && !values.areLabels
      : values.areCounts && !isOther(header),
  );
}

/** Decides which column holds the quantities, by headers, values and sums. */
export function weighAmounts(table: OrderTable, context: OrderContext): void {
  const { columns: given = {}, dayColumns } = context.options;
  if (!table.header) return;
  for (const field of AMOUNTS) if (!given[field]) unassign(table, field);
  if (hasAmounts(table)) return;
  const days = dayColumnsOf(table);
  let candidates = freeColumns(table)
    .filter((column) => !days.includes(column))
    .flatMap((column) => candidateOf(column) ?? [])
    .filter(({ field }) => given[field] === undefined);
  // A column of names is no quantity. Alone it is read all the same, so that its cells are named as faults.
  if (days.length > 0 || candidates.some(({ values }) => values.areNumbers))
    candidates = candidates.filter(({ values }) => values.areNumbers);
  const skids = candidates.find(({ field }) => field === 'skids');
  if (skids && numbersSkids(table, skids, candidates))
    candidates = candidates.filter((each) => each !== skids);
  const grade = GRADES.find((each) => candidates.some((candidate) => candidate.grade === each));
  if (days.length > 0 && (dayColumns || !grade || (grade !== 'known' && days.length > 1)))
    takeDays(table, days, context);
  else if (grade) choose(table, grade, candidates, days);
  else if (given.quantity === undefined && !table.rowsAreSkids) askAboutCounts(table, context);
}

function choose(table: OrderTable, grade: Candidate['grade'], candidates: Candidate[], days: Column[]): void {
  let best = candidates.filter((each) => each.grade === grade).sort((a, b) => a.doubt - b.doubt);
  if (grade === 'worded') {
    const others = (column: Column): number[] =>
      best.flatMap(({ index }) => (index === column.index ? [] : index));
    const total = [best[best.length - 1], best[0]].find(
      (column) => timesSumOf(table.sample, column.index, others(column)) > 1,
    );
    if (total) best = [total];
  }
  for (const field of AMOUNTS) {
    const [first, ...rest] = best.filter((each) => each.field === field);
    if (!first) continue;
    table.columns[field] = first.index;
    const rivals = rest.filter(({ doubt }) => doubt === first.doubt);
    if (rivals.length > 0)
      table.rivals[field] = [first, ...rivals].slice(0, SHOWN_COLUMNS).map(({ index }) => index);
  }
  const counts = grade === 'weak' ? possibleCounts(table) : [];
  if (grade === 'weak' && (counts.length > 0 || isPriceTimesCount(table, best[0]))) {
    unassign(table, best[0].field);
    askWhichCounts(table, [...counts, best[0]]);
  }
  if (days.length > 0) {
    const names = namesOf(days);
    table.remarks.push({
      code: 'daysNotRead',
      wording: {
        en: `The quantities of single days, ${names.en}, were not read, so they set no due dates.`,
        zh: `未读取各日的数量（${names.zh}），因此没有据此设置交期。`,
      },
    });
  }
}

/** Whether "Amount" is in every row a multiple of a price. */
function isPriceTimesCount(table: OrderTable, { values }: Column): boolean {
  return freeColumns(table).some(
    ({ header, values: prices }) =>
      MONEY.foundIn(header) &&
      values.numbers.every((value, row) => prices.numbers[row] > 1 && value % prices.numbers[row] === 0),
  );
}

/** Whether the column headed "Skid" holds the skids' numbers. Asks if it only may. */
function numbersSkids(table: OrderTable, skids: Candidate, candidates: Candidate[]): boolean {
  const { values, header } = skids;
  const { numbers } = values;
  const others = candidates.filter(({ field, values }) => field !== 'skids' && values.areNumbers);
  const singular = ONE_SKID.test(headerKey(header));
  const examples = values.cells.slice(0, 3).map(textOf).join(', ');
  const name = nameOf(skids);
  const isLongEnough = numbers.length > 2 || numbers[0] >= 100 || others.length > 0;
  const areCodes = values.areCodes && !values.areNumbers;
  if (
    singular &&
    values.areDistinct &&
    (areCodes ||
      ((values.numberRows || (values.run && numbers[0] >= 10 && numbers.length > 2)) && isLongEnough))
  ) {
    table.rowsAreSkids = true;
    table.remarks.push({
      code: 'skidNumbers',
      wording: {
        en: `${name} (${examples}) was taken to number the skids, not to count them, so each row is one skid.`,
        zh: `${name} 列（${examples}）已视为滑橇编号而非数量，因此每行按一个滑橇计。`,
      },
    });
    return true;
  }
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const rise = numbers.every((number, row) => row === 0 || number >= numbers[row - 1]) && most > least;
  const byOnes = rise && most - least < numbers.length;
  const outnumberParts = others.some((other) =>
    numbers.some((count, row) => count > other.values.numbers[row]),
  );
  const mayBeNumbers = singular
    ? outnumberParts ||
      values.areLabels ||
      (numbers.length > 2 && byOnes) ||
      (numbers.length > 3 && rise && values.areDistinct) ||
      (least >= 100 && most > least && most < least * 1.3)
    : values.run && least >= 100 && numbers.length > 2;
  if (!mayBeNumbers && values.run && numbers.length > 3) {
    table.remarks.push({
      code: 'skidCountsRise',
      wording: {
        en: `${name} (${examples}) rises by one a row, as the numbers of skids do, but was read as counts of skids.`,
        zh: `${name} 列（${examples}）逐行加一，像是滑橇编号，但已按滑橇数量读取。`,
      },
    });
  }
  if (!mayBeNumbers || numbers.length === 0) return false;
  const instead = others.length > 0 ? namesOf(others) : undefined;
  table.remarks.push({
    code: 'skidNumbersOrCounts',
    wording: {
      en: `Does ${name} (${examples}) count skids, or number them? If it numbers them, ${instead ? `the quantities are those of ${instead.en}` : 'each row is one skid'}.`,
      zh: `${name} 列（${examples}）是滑橇数量还是滑橇编号？若是编号，则${instead ? `数量取自 ${instead.zh} 列` : '每行按一个滑橇计'}。`,
    },
    answer: {
      option: 'columns',
      field: 'skids',
      choices: [
        { value: columnLetter(skids.index), label: { en: 'It counts skids', zh: '是滑橇数量' } },
        { value: '', label: { en: 'It numbers them', zh: '是滑橇编号' } },
      ],
    },
  });
  return false;
}

function askAboutCounts(table: OrderTable, context: OrderContext): void {
  const { skids } = context.options.columns ?? {};
  const counts = possibleCounts(table).filter(
    ({ header }) => skids === undefined || !fieldsMeantBy(header).has('skids'),
  );
  // Days under headers that we cannot read are still days, if the planner says so.
  if (counts.length > 1 && context.options.dayColumns) takeDays(table, counts, context);
  else if (counts.length > 0 && !tookDemand(table, counts)) askWhichCounts(table, counts);
  else if (counts.length === 0) askAboutDisguisedCounts(table, context);
}

/** Takes a column such as "Required" or "To paint", if the only other counts are those of a box or a carrier. */
function tookDemand(table: OrderTable, counts: Column[]): boolean {
  const [only, ...others] = counts.filter(({ header }) => !isOfLoad(header));
  if (!only?.header || others.length > 0 || DEMAND.takenFrom(only.header) !== '') return false;
  table.columns.quantity = only.index;
  return true;
}

/** Orders and dates have larger numbers than this. */
const SMALL_COUNT = 1_000;

/** After the names, 40, 25, 60 under "Order" or "Due" may be what is ordered or due. */
function askAboutDisguisedCounts(table: OrderTable, { options }: OrderContext): void {
  const { category = -1, colour = Infinity } = table.columns;
  const suspects = (['reference', 'due'] as const)
    .filter((field) => !options.columns?.[field])
    .flatMap((field) => table.all[table.columns[field] ?? -1] ?? [])
    .filter(({ index, header, values: { areCounts, numbers } }) => {
      if (index < Math.max(category, colour) || isIdentifier(header) || !areCounts) return false;
      const most = Math.max(...numbers);
      return (
        most > numbers.length &&
        most < SMALL_COUNT &&
        numbers.some((number, row) => number < numbers[row - 1])
      );
    });
  if (suspects.length > 0) askWhichCounts(table, suspects);
}

function askWhichCounts(table: OrderTable, counts: Column[]): void {
  const names = namesOf(counts);
  table.remarks.push({
    code: 'possibleQuantity',
    wording: {
      en: `No column is headed "Quantity". Is it ${counts.length > 1 ? 'one of ' : ''}${names.en}, or is each row one skid?`,
      zh: `没有表头为“数量”的列。数量是 ${names.zh} 列${counts.length > 1 ? '之一' : ''}，还是每行一个滑橇？`,
    },
    answer: {
      option: 'columns',
      field: 'quantity',
      choices: [
        ...counts.slice(0, SHOWN_COLUMNS).map(choiceOf),
        { value: '', label: { en: 'Each row is one skid', zh: '每行一个滑橇' } },
      ],
    },
  });
}

/** An ERP export often has the open quantity, or the pieces to a box, beside the ordered one. */
export function sayOtherAmounts(table: OrderTable, field: Amount, { options, report }: OrderContext): void {
  const chosen = table.all[table.columns[field] ?? -1];
  if (!chosen || options.columns?.[field]) return;
  const others = possibleCounts(table).filter(
    ({ header }) =>
      (speaksOfQuantity(header) || fieldsMeantBy(header).has(field)) &&
      !fieldsMeantBy(header).has(field === 'skids' ? 'parts' : 'skids'),
  );
  if (others.length === 0) return;
  const names = namesOf(others);
  report.notice('quantityChosen', {
    en: `The quantities are those of ${nameOf(chosen)}. Not read: ${names.en}.`,
    zh: `数量取自 ${nameOf(chosen)} 列。未读取的列：${names.zh}。`,
  });
}
