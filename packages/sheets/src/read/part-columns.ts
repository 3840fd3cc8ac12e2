import { columnOf, textOf } from '../files/sheet.ts';
import type { ReadOptions } from '../options.ts';
import { choice, columnName, type Report, someOf } from '../report.ts';
import type { Table } from '../tables/table.ts';
import { IDENTIFIER, PART } from '../tables/vocabulary.ts';

/** A sheet with no known column of part numbers may list parts all the same. Asks if it looks so, and else says that it gave none. */
export function confirmNoParts(
  { sheet, header, body, columns }: Table,
  options: ReadOptions,
  report: Report,
): void {
  if ('partNumber' in columns || options.columns?.partNumber !== undefined) return;
  const isUnique = (column: number): boolean =>
    new Set(body.map(({ cells }) => textOf(cells[column]))).size === body.length;
  const unread = report.found.columns.filter(({ field, samples }) => !field && samples.length > 0);
  const keys = unread.filter(({ letter }) => isUnique(columnOf(letter)));
  const ofParts = keys.filter(({ header }) => PART.foundIn(header.replaceAll('_', ' ')));
  const numbers = ofParts.filter(({ header }) => IDENTIFIER.foundIn(header.replaceAll('_', ' ')));
  const namesRepeat = !isUnique(columns.category ?? columns.colour ?? 0);
  const likely = numbers.length > 0 ? numbers : namesRepeat ? ofParts : [];
  if (likely.length > 0) {
    const listed = someOf(likely.map(columnName));
    report.ask(
      { sheet: sheet.name, row: header?.number },
      'possibleParts',
      {
        en: `The catalogue has no known column of part numbers, so it would give no parts. Are they in ${listed.en}?`,
        zh: `基础数据中没有可识别的零件号列，因此不会导入零件。零件号是否在 ${listed.zh} 列？`,
      },
      {
        option: 'columns',
        field: 'partNumber',
        choices: [
          ...likely.map(({ letter, header }) => choice(header, `${letter}: ${header}`)),
          { value: '', label: { en: 'No: it lists no parts', zh: '否：此表不含零件' } },
        ],
      },
    );
  } else if (
    keys.length > 0 &&
    (namesRepeat || unread.length > 1 || ('category' in columns && 'colour' in columns))
  ) {
    const listed = someOf(unread.map(columnName));
    report.notice('noParts', {
      en: `The catalogue gave no parts, because none of ${listed.en} is known as a column of part numbers.`,
      zh: `${listed.zh} 都不是可识别的零件号列，因此基础数据中没有导入零件。`,
    });
  }
}
