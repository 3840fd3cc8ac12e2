import { columnLetter, columnOf, textOf } from '../files/sheet.ts';
import type { ReadOptions } from '../options.ts';
import { choice, type FoundColumn, quote, type Report, someOf } from '../report.ts';
import { type Field, fieldsMeantBy, headerKey, labelOf } from './headers.ts';
import { isNumeric } from './numbers.ts';
import type { Table } from './table.ts';

/** Asks when a field comes from a hidden column and one in view could have replaced it. */
export function confirmHiddenColumns(
  { sheet, header, columns }: Table,
  options: ReadOptions,
  report: Report,
): void {
  const isHidden = ({ letter }: FoundColumn): boolean => sheet.hiddenColumns?.has(columnOf(letter)) ?? false;
  const named = ({ letter, header }: FoundColumn): string => `${letter} (${quote(header)})`;
  const found = report.found.columns;
  for (const [field, column] of Object.entries(columns) as [Field, number][]) {
    const hidden = found.find(({ letter }) => letter === columnLetter(column));
    if (!hidden || !isHidden(hidden) || options.columns?.[field] !== undefined) continue;
    const isCount = ({ samples }: FoundColumn): boolean => samples.length > 0 && samples.every(isNumeric);
    const key = headerKey(textOf(header?.cells[column]));
    const rivals = found.filter(
      (other) =>
        !other.field &&
        !isHidden(other) &&
        (fieldsMeantBy(other.header).has(field) ||
          headerKey(other.header).includes(key) ||
          (isCount(hidden) && isCount(other) && Math.abs(columnOf(other.letter) - column) === 1)),
    );
    if (rivals.length === 0) continue;
    const [label, others] = [labelOf(field), someOf(rivals.map(named))];
    report.ask(
      { sheet: sheet.name, row: header?.number, column },
      'hiddenColumn',
      {
        en: `Column ${named(hidden)} is hidden, and ${others.en} may have replaced it. Which column is ${quote(label.en)}?`,
        zh: `${named(hidden)} 列已隐藏，可能已被 ${others.zh} 取代。哪一列是“${label.zh}”？`,
      },
      {
        option: 'columns',
        field,
        choices: [...rivals, hidden].map(({ letter, header }) => choice(letter, `${letter}: ${header}`)),
      },
    );
  }
}
