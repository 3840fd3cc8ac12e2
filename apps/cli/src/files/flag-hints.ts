import { type Message, message, wordingOf } from '@paintloop/model';
import type { Question } from '@paintloop/sheets';
import { kebabCase } from './order-flags.ts';

/** What a file is to the command. */
export type Role = 'order' | 'rules' | 'catalogue' | 'fixtures';

/** How to answer a question on the command line. */
export function howToAnswer({ code, option, field, choices }: Question, role: Role): string {
  const isOrder = role === 'order';
  if (option === 'fillDown') return 'If it is, add --fill-down.';
  if (option === 'subject') return 'Pass the file as --colour-matrix or --category-matrix.';
  if (option === 'sheet') return isOrder ? 'Answer with --sheet NAME.' : "Put #NAME after the file's name.";
  if (code === 'skidNumbersOrCounts')
    return `Answer with --column skids=${choices[0].value} if it counts them, or else --column skids=.`;
  if (code === 'possibleQuantity')
    return `Answer with --column quantity=${choices[0].value}, or --column quantity= for none.${choices.length > 2 ? ' To add them up, give --day-columns sum.' : ''}`;
  if (option === 'columns') {
    const flag = `--${isOrder ? '' : `${role}-`}column ${kebabCase(field ?? '')}=`;
    return `Answer with ${flag}HEADER, or the column's letter${code === 'possibleParts' ? `, or ${flag} for none` : ''}.`;
  }
  return `Answer with ${choices.map(({ value }) => `--${kebabCase(option)} ${kebabCase(value)}`).join(' or ')}.`;
}

/** The flag that bears on a notice, by its code. */
const HINTS: Record<string, string> = {
  partsPerSkidAssumed: '--parts-per-skid',
  unitAssumed: '--quantity-unit',
  noParts: '--catalogue-column',
  cornerNotRead: '--direction',
  namesKept: '--joined-names',
  noNameInRules: '--catalogue',
  oneSkidPerRow: '--column',
  quantityChosen: '--column',
  categoryChosen: '--column',
  skidCountsRise: '--column',
  datesNotRead: '--column',
  cancellationsNotRead: '--column',
  daysNotRead: '--day-columns',
  statusesRead: '--keep-status',
  prioritiesAsWeights: '--priorities',
  dueDatesWithoutClock: 'line.clock in --rules',
};

export function withHint(notice: Message): Message {
  const flag = HINTS[notice.code];
  const { en, zh } = wordingOf(notice);
  return flag ? message(notice.code, { en: `${en} See ${flag}.`, zh: `${zh}参见 ${flag}。` }) : notice;
}
