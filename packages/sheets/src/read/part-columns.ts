import { columnOf, textOf } from '../files/sheet.ts';
import type { ReadOptions } from '../options.ts';
import { choice, quote, type Report, someOf } from '../report.ts';
import type { Table } from '../tables/table.ts';
import { IDENTIFIER } from '../tables/vocabulary.ts';
import { Words } from '../tables/words.ts';

const PART =
  new Words(`part, product*, material*, item, article, sku, pn, matnr, teil*, artikel*, sach*, pièce, référence,
  pieza, artículo, referencia, díl*, výrob*, zboží, częś*, produkt*, towar*, indeks, 物料, 零件, 产品, 產品, 存货, 图号, 部品, 品番, 品目`);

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
  const names = (list: typeof unread): ReturnType<typeof someOf> =>
    someOf(list.map(({ header, letter }) => (header ? quote(header) : letter)));
  if (likely.length > 0) {
    const listed = names(likely);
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
    const listed = names(unread);
    report.notice('noParts', {
      en: `The catalogue gave no parts, because none of ${listed.en} is known as a column of part numbers.`,
      zh: `${listed.zh} 都不是可识别的零件号列，因此基础数据中没有导入零件。`,
    });
  }
}
