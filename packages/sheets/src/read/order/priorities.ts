import { flagIn, LIMITS } from '@paintloop/model';
import { type Row, textOf } from '../../files/sheet.ts';
import { quote, someOf } from '../../report.ts';
import type { CellReader } from '../../tables/cell-reader.ts';
import { isDash } from '../../tables/data-rows.ts';
import { isNumeric } from '../../tables/numbers.ts';
import { NEGATION, ROUTINE, URGENT } from '../../tables/vocabulary.ts';
import type { OrderContext } from './context.ts';
import { type ColumnToRead, nameOf } from './order-table.ts';

/** Reads numbers as weights or as ranks. True is a row that a word such as "Urgent" makes a rush. */
export function readPriorities(
  column: ColumnToRead,
  { options, report }: OrderContext,
): (number | true | undefined)[] {
  const { rows, index, cells } = column;
  const [urgent, unknown] = [new Set<string>(), new Set<string>()];
  const numbers = rows.map((row) => {
    const cell = row.cells[index];
    const text = textOf(cell);
    if (isNumeric(cell) && !text.startsWith('-')) return cells.cost(row, index);
    if (text !== '' && !isDash(cell) && !ROUTINE.has(text)) (isUrgent(text) ? urgent : unknown).add(text);
    return undefined;
  });
  const levels = [...new Set(numbers)].filter((level) => level !== undefined).sort((a, b) => a - b);
  const [least, most] = [levels[0], levels[levels.length - 1]];
  const ranks = new Map(levels.map((level, place) => [level, levels.length - place + 1]));
  const weightOf = (level: number): number | undefined => {
    if (options.priorities === 'ranks') return ranks.get(level);
    // Odoo counts from 0, which is no weight.
    return Math.min(least === 0 ? level + 1 : level, LIMITS.priority);
  };
  const name = nameOf(column);
  if (levels.length > 1 && !options.priorities) {
    report.notice('prioritiesAsWeights', {
      en: `In ${name}, ${most} was taken to be more urgent than ${least}. If ${least} comes first, have the priorities read as ranks.`,
      zh: `${name} 列中，${most} 已视为比 ${least} 更紧急。若 ${least} 最优先，请改为按名次读取优先级。`,
    });
  }
  if (urgent.size > 0) {
    const words = someOf([...urgent].map(quote));
    report.notice('urgentRows', {
      en: `Rows whose ${name} is ${words.en} were marked as rush.`,
      zh: `${name} 为 ${words.zh} 的行已标为加急。`,
    });
  }
  if (unknown.size > 0) {
    const words = someOf([...unknown].map(quote));
    report.notice('unknownPriorities', {
      en: `In ${name}, ${words.en} gave no priority. Write a number, higher for more urgent, or "Urgent".`,
      zh: `${name} 列中的 ${words.zh} 无法识别为优先级。请填写数字（越大越紧急）或“紧急”。`,
    });
  }
  return numbers.map((level, at) => {
    if (level !== undefined) return weightOf(level);
    return urgent.has(textOf(rows[at].cells[index])) || undefined;
  });
}

export function readFlag(row: Row, column: number, cells: CellReader): true | undefined {
  const text = cells.text(row, column) ?? '';
  if (flagIn(text) === false || ROUTINE.has(text)) return undefined;
  if (flagIn(text) || isUrgent(text)) return true;
  return cells.fault(row, column, 'notYesOrNo', {
    en: `${quote(text)} is neither yes nor no. Write yes, or leave the cell empty.`,
    zh: `无法判断 ${quote(text)} 是“是”还是“否”。请填写“是”，或留空。`,
  });
}

const isUrgent = (text: string): boolean => URGENT.foundIn(text) && !NEGATION.foundIn(text);
