import { nameKey, type RuleSubject } from '@paintloop/model';
import type { CataloguePart } from '../../catalogue.ts';
import { type Row, textOf } from '../../files/sheet.ts';
import { quote, rowsNamed } from '../../report.ts';
import type { CellReader } from '../../tables/cell-reader.ts';
import { labelOf } from '../../tables/headers.ts';
import type { Table } from '../../tables/table.ts';
import type { OrderContext } from './context.ts';

const ONE_CATEGORY = 'Part';
/** Read as a name, one of these would be a colour that no rule applies to. */
const DITTO = /^(?:同上|〃|ditt?o|dto\.?|same as above|wie oben)$/i;

interface NameReader {
  read(row: Row): string | undefined;
  /** Over a row that is left out, whose name the next may still repeat. */
  pass(row: Row): void;
  finish(): void;
}

type PartFinder = (row: Row) => CataloguePart | undefined;

/** A part number may stand in the reference column, or in place of the category. */
export function partFinder({ columns }: Table, { catalogue, dictionary }: OrderContext): PartFinder {
  const parts = new Map(catalogue.parts.map((part) => [nameKey(part.number), part]));
  if (parts.size === 0) return () => undefined;
  return ({ cells }) => {
    const [reference, category] = [columns.reference, columns.category].map((column) =>
      textOf(cells[column ?? -1]),
    );
    return (
      parts.get(nameKey(reference)) ??
      (dictionary.category.find(category) ? undefined : parts.get(nameKey(category)))
    );
  };
}

/** Reads a row's category or colour from its cell, from its part number, or from the row above. */
export function nameReader(
  subject: RuleSubject,
  { columns }: Table,
  rows: Row[],
  cells: CellReader,
  partOf: PartFinder,
  { options, dictionary, report }: OrderContext,
): NameReader {
  const column = columns[subject];
  const label = labelOf(subject);
  if (column === undefined && subject === 'category' && !rows.some(partOf)) {
    report.notice('oneCategory', {
      en: `There is no category column, so every item is in one category, ${quote(ONE_CATEGORY)}.`,
      zh: `没有类别列，因此所有订单行都归入同一类别 ${quote(ONE_CATEGORY)}。`,
    });
    return { read: () => ONE_CATEGORY, pass: () => {}, finish: () => {} };
  }
  const fillDown =
    options.fillDown ?? ((subject === 'category' && looksMerged(rows, column ?? -1)) || undefined);
  const filled: number[] = [];
  let above: string | undefined;
  const read = (row: Row): string | undefined => {
    const part = partOf(row);
    if (column !== undefined && row.cells[column] !== undefined) {
      const text = cells.text(row, column);
      if (text && DITTO.test(text)) return above ?? cells.missing(row, column, label);
      // An ERP export often has a part's number or description where we look for its category.
      const ofPart =
        subject === 'category' && text && !dictionary.category.find(text) ? part?.category : undefined;
      return text && dictionary[subject].spell(ofPart ?? text);
    }
    const ofPart = part?.[subject];
    if (ofPart) return dictionary[subject].spell(ofPart);
    if (column === undefined) {
      const number = quote(textOf(row.cells[columns.reference ?? columns.category ?? -1]));
      return cells.fault(row, columns.reference, 'unknownPart', {
        en: `The catalogue has no ${subject} for the part ${number}.`,
        zh: `基础数据中没有零件 ${number} 的${label.zh}。`,
      });
    }
    if (above === undefined || fillDown === false) return cells.missing(row, column, label);
    if (fillDown) filled.push(row.number);
    else askAboutBlank(row, column, above);
    return above;
  };
  const askAboutBlank = (row: Row, blank: number, name: string): void =>
    report.ask(
      cells.place(row, blank),
      'blankName',
      {
        en: `${label.en} is blank. Is it ${quote(name)}, as in the row above? If not, fill it in.`,
        zh: `${label.zh}为空。是否与上一行相同，即 ${quote(name)}？如果不是，请补填。`,
      },
      {
        option: 'fillDown',
        choices: [
          { value: 'true', label: { en: 'A blank repeats the row above', zh: '空白表示与上一行相同' } },
          { value: 'false', label: { en: 'A blank is a mistake', zh: '空白是遗漏' } },
        ],
      },
    );
  return {
    read(row) {
      above = read(row);
      return above;
    },
    pass(row) {
      const text = textOf(row.cells[column ?? -1]);
      if (text && !DITTO.test(text)) above = partOf(row)?.[subject] ?? dictionary[subject].spell(text);
    },
    finish() {
      if (filled.length === 0) return;
      const where = rowsNamed(filled);
      report.notice('filledDown', {
        en: `A blank ${subject} was taken to repeat the one above: ${where.en}.`,
        zh: `空白的${label.zh}已按与上一行相同处理：${where.zh}。`,
      });
    },
  };
}

/** Merged cells come out of CSV and the clipboard as one name over blanks, and never as a name twice running. */
function looksMerged(rows: Row[], column: number): boolean {
  const names = rows.map(({ cells }) => textOf(cells[column]));
  return (
    names.filter((name) => name === '').length > 1 &&
    names.every((name, index) => !name || name !== names[index - 1])
  );
}
