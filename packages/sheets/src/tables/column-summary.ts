import { LOCAL_NAMES, type Message, message, shortListOf, type Wording } from '@paintloop/model';
import { columnName, type Findings, type FoundColumn } from '../report.ts';
import { labelOf } from './headers.ts';

const LISTED = 30;

const QUANTITIES_OF = {
  colour: { en: 'the quantities of a colour each', zh: '各颜色的数量' },
  category: { en: 'the quantities of a category each', zh: '各类别的数量' },
  day: { en: 'the quantities of a day each', zh: '各日的数量' },
};

const namesOf = (columns: FoundColumn[]): Wording =>
  shortListOf(columns.map(columnName), 'and', LISTED + 1, LISTED);

/** Which column became which field, and which were not read, for where `columns` cannot be shown as a table. */
export function columnSummary({ columns }: Findings): Message | undefined {
  const spread = columns.filter(({ quantitiesOf }) => quantitiesOf);
  const uses = columns.flatMap((column): Wording[] => {
    if (column === spread[0] && column.quantitiesOf) {
      const [names, use] = [namesOf(spread), QUANTITIES_OF[column.quantitiesOf]];
      return [{ en: `${names.en} as ${use.en}`, zh: `${names.zh} 作为${use.zh}` }];
    }
    if (!column.field) return [];
    const { en, zh } = labelOf(column.field);
    const field = LOCAL_NAMES.some((local) => local === column.field) ? en : en.toLowerCase();
    return [{ en: `${columnName(column)} as ${field}`, zh: `${columnName(column)} 作为${zh}` }];
  });
  // The other columns of a matrix are its names, of which its own notice speaks.
  const isMatrix = uses.length === 1 && columns.some(({ field }) => field === 'from' || field === 'to');
  if (uses.length === 0 || isMatrix) return undefined;
  const unread = columns.filter(({ field, quantitiesOf }) => !field && !quantitiesOf);
  const rest = namesOf(unread);
  return message('columnsRead', {
    en: `Columns read: ${uses.map(({ en }) => en).join('; ')}.${unread.length > 0 ? ` Not read: ${rest.en}.` : ''}`,
    zh: `已读取的列：${uses.map(({ zh }) => zh).join('；')}。${unread.length > 0 ? `未读取的列：${rest.zh}。` : ''}`,
  });
}
