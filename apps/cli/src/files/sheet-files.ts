import { existsSync } from 'node:fs';
import { fault, grouped, InputError, type Message, message, wordingOf } from '@paintloop/model';
import { columnSummary, type Reading, type ReadOptions, unicodeEncodingOf } from '@paintloop/sheets';
import { howToAnswer, type Role, withHint } from './flag-hints.ts';
import { inputsOf, type OrderFlags, sheetChoicesOf } from './order-flags.ts';
import { faultsInFile, readBytes } from './read-file.ts';

export interface SheetFile {
  path: string;
  bytes: Buffer;
  sheet?: string;
}

/** Opens FILE or FILE#SHEET. */
export async function openFile(argument: string): Promise<SheetFile> {
  const [, path = argument, sheet] = (!existsSync(argument) && /^(.+\.xls[xm])#(.+)$/i.exec(argument)) || [];
  return { path, sheet, bytes: await readBytes(path) };
}

/** The flags that hold for every spreadsheet of a command. */
export function optionsFor({ path, sheet, bytes }: SheetFile, flags: OrderFlags): ReadOptions {
  const { delimiter, decimalMark, diagonal } = flags;
  // Among several files, a code page is meant for those that are not Unicode.
  const isSpared = flags.encoding && inputsOf(path, flags).length > 1 && unicodeEncodingOf(bytes);
  return {
    sheet,
    encoding: isSpared ? undefined : flags.encoding,
    delimiter,
    decimalMark,
    diagonal,
    ...sheetChoicesOf(flags),
  };
}

/**
 * The content of a reading. Its notices are added to `notices`.
 * @throws InputError with its questions, each with the flag that answers it, and its faults
 */
export function accept<Content>(
  path: string,
  reading: Reading<Content>,
  notices: Message[],
  role: Role,
): Content {
  const summary = columnSummary(reading);
  if (reading.content === undefined) {
    const questions = reading.questions.map((question) => ({
      ...question,
      message: `${question.message} ${howToAnswer(question, role)}`,
    }));
    const total = grouped(reading.faultCount);
    const unlisted =
      reading.faultCount > reading.faults.length
        ? [fault('', 'manyFaults', { en: `There are ${total} faults in all.`, zh: `共有 ${total} 处错误。` })]
        : [];
    const columns = summary ? [fault('', summary.code, wordingOf(summary))] : [];
    // An order of bare part numbers fails for want of the catalogue's parts.
    const causes = notices
      .filter(({ code }) => code === 'noParts')
      .map((notice) => fault('', notice.code, wordingOf(withHint(notice))));
    throw new InputError([
      ...faultsInFile(path, [...columns, ...unlisted, ...questions, ...reading.faults]),
      ...causes,
    ]);
  }
  for (const notice of [summary ?? [], reading.notices].flat()) {
    const { en, zh } = wordingOf(notice);
    notices.push(
      role === 'order' ? notice : message(notice.code, { en: `${path}: ${en}`, zh: `${path}：${zh}` }),
    );
  }
  return reading.content;
}
