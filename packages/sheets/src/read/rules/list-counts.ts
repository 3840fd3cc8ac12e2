import { countFieldsOf, RULE_TYPES, type Rule } from '@paintloop/model';
import type { Row } from '../../files/sheet.ts';
import { quote } from '../../report.ts';
import { ratioPhrase, readCountPhrase } from '../../tables/count-phrases.ts';
import type { ListCells } from './list-cells.ts';

/** A rule's counts in the order of its fields, from its Value or from a Type that says them. A fault is reported. */
export function countsIn(row: Row, type: Rule['type'], list: ListCells): (number | undefined)[] {
  if (countFieldsOf({ type }).length === 0) return [];
  if (!readCountPhrase(list.text(row, 'ruleType')))
    return list.required(row, 'value') ? countsOfCell(row, 'value', type, list) : [];
  const counts = countsOfCell(row, 'ruleType', type, list);
  if (list.areBlank(row, 'value')) return counts;
  const again = countsOfCell(row, 'value', type, list);
  if (again.some((count, index) => count !== undefined && count !== counts[index])) {
    const [said, value] = [quote(list.text(row, 'ruleType')), quote(list.text(row, 'value'))];
    list.cells.fault(row, list.table.columns.value, 'contradictoryCounts', {
      en: `The type says ${said} and the value ${value}. Keep one of them.`,
      zh: `类型为 ${said}，数值却为 ${value}。请只保留其一。`,
    });
  }
  return counts;
}

function countsOfCell(
  row: Row,
  source: 'value' | 'ruleType',
  type: Rule['type'],
  list: ListCells,
): (number | undefined)[] {
  const { cells } = list;
  const column = list.table.columns[source] ?? -1;
  const fields = countFieldsOf({ type });
  const largest = fields.map((field) => field.largest ?? Number.MAX_SAFE_INTEGER);
  const text = list.text(row, source);
  // A bare number goes by the sheet's decimal mark.
  const phrase = /^[\d\s.,]+$/.test(text) ? undefined : readCountPhrase(text);
  if (fields.length === 1 && phrase?.counts.length !== 1) return [cells.count(row, column, 1, largest[0])];
  if (!cells.isReadable(row, column)) return [];
  if (phrase?.counts.length !== fields.length) {
    const cell = row.cells[column];
    const { en, zh } = ratioPhrase(1, 4);
    const why =
      typeof cell === 'object' && cell.kind !== 'merged'
        ? {
            en: ' Excel turns 1/4 into a date, and 1:4 into a time.',
            zh: 'Excel 会把 1/4 变成日期，把 1:4 变成时间。',
          }
        : { en: '', zh: '' };
    return [
      cells.fault(row, column, 'notARatio', {
        en: `${quote(text)} does not say how many skids in how many. Write it like "${en}".${why.en}`,
        zh: `${quote(text)} 没有说明每多少个滑橇中最多几个。请写成“${zh}”的形式。${why.zh}`,
      }),
    ];
  }
  if (phrase.isMinimum === !fields[0].isMinimum) {
    const { en, zh } = RULE_TYPES[type].label;
    return [
      cells.fault(row, column, 'contradictoryCounts', {
        en: `${quote(text)} sets ${phrase.isMinimum ? 'a lower' : 'an upper'} limit, which a rule of the type "${en}" does not.`,
        zh: `${quote(text)} 是${phrase.isMinimum ? '下限' : '上限'}，与类型“${zh}”不符。`,
      }),
    ];
  }
  return phrase.counts.map((count, index) => cells.within(count, 1, largest[index], row, column));
}
