import { DELIMITERS, type Delimiter } from '../options.ts';
import { type Report, refusal, rowsNamed } from '../report.ts';
import { FORMULA_LIKE } from '../write/csv.ts';
import { Allowance, MAX_COLUMNS, pastLimit } from './allowance.ts';
import { type Cell, type Row, textCell } from './sheet.ts';

const [LINE_FEED, CARRIAGE_RETURN, SPACE, QUOTE] = [10, 13, 32, 34];
const SAMPLE_LENGTH = 64 * 1024;

interface TextRecord {
  fields: string[];
  /** The field in which a quotation mark opens and never closes. */
  unclosed?: number;
}

/**
 * Splits text as Excel does: records of any length, mixed line ends, and stray quotation marks kept
 * as text. A blank line is a record, so row numbers stay true.
 *
 * csv-parse 7 is only the tests' oracle, for two reasons. It builds an Error for every record that
 * differs in width from the first, even when told to relax, so a title above 50,000 rows costs it
 * 3.6 s of CPU against 0.1 s here. And no setting reads both ` "a,b" ` and `"Sport" rim`: with `trim`
 * it refuses the second, and without it splits the first in two.
 */
export function* records(text: string, delimiter: string): Generator<TextRecord> {
  const separator = delimiter.charCodeAt(0);
  let record: TextRecord = { fields: [] };
  for (let at = 0; at < text.length || record.fields.length > 0; at++) {
    let quoted = '';
    let start = at;
    while (text.charCodeAt(at) === SPACE) at++;
    if (text.charCodeAt(at) === QUOTE) {
      const end = closingQuote(text, at + 1);
      if (end < 0) {
        record.unclosed ??= record.fields.length;
      } else {
        quoted = text.slice(at + 1, end).replaceAll('""', '"');
        start = at = end + 1;
      }
    }
    let code = text.charCodeAt(at);
    while (at < text.length && code !== separator && code !== LINE_FEED && code !== CARRIAGE_RETURN) {
      code = text.charCodeAt(++at);
    }
    record.fields.push(quoted + text.slice(start, at));
    if (record.fields.length > MAX_COLUMNS) throw pastLimit(MAX_COLUMNS, 'columns', '列');
    if (code === separator) continue;
    if (code === CARRIAGE_RETURN && text.charCodeAt(at + 1) === LINE_FEED) at++;
    yield record;
    record = { fields: [] };
  }
}

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

export function readDelimited(
  whole: string,
  given: Delimiter | undefined,
  report: Report,
): { rows: Row[]; delimiter: Delimiter } {
  const hint = /^\uFEFF?"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(whole);
  // Excel hides the `sep=` line and numbers its rows without it. DOS tools end a file with Ctrl-Z.
  const text = whole.slice(hint?.[0].length, whole.endsWith('\x1a') ? -1 : undefined);
  const names = Object.keys(DELIMITERS) as Delimiter[];
  const delimiter = given ?? names.find((name) => DELIMITERS[name] === hint?.[1]) ?? likeliest(text, names);
  const allowance = new Allowance();
  const rows: Row[] = [];
  const runTogether: number[] = [];
  let number = 0;
  for (const { fields, unclosed } of records(text, DELIMITERS[delimiter])) {
    number++;
    if (unclosed !== undefined) {
      const wording = { en: 'A quotation mark opens here and never closes.', zh: '此处的引号没有闭合。' };
      throw refusal('unclosedQuote', wording, { row: number, column: unclosed });
    }
    if (holdsRows(fields, DELIMITERS[delimiter])) runTogether.push(number);
    const cells = fields.map(cellOf);
    while (cells.length > 0 && cells.at(-1) === undefined) cells.pop();
    if (cells.length === 0) continue;
    allowance.takeRow(cells.length);
    rows.push({ number, cells, fields: fields.length });
  }
  if (runTogether.length > 0) {
    const where = rowsNamed(runTogether);
    report.notice('rowsInQuotes', {
      en: `Several lines that look like rows stand between two quotation marks, and were read as one cell: ${where.en}. If they are rows, remove the first mark.`,
      zh: `有多行看似独立的数据位于两个引号之间，已读作一个单元格：${where.zh}。如果它们是独立的行，请删除第一个引号。`,
    });
  }
  return { rows, delimiter };
}

/** A stray opening mark that a later inch mark closes is valid CSV, so the rows between can only be suspected. */
function holdsRows(fields: string[], delimiter: string): boolean {
  if (fields.length < 2 || !fields.some((field) => field.includes(delimiter) && /[\r\n]/.test(field)))
    return false;
  const lines = fields.join(delimiter).split(/[\r\n]+/);
  const widths = lines.map((line) => line.split(delimiter).length);
  return widths[0] > 1 && widths.every((width) => width === widths[0]);
}

/** Undoes the two ways of keeping text from Excel's guesses: `="007"` and `'=name`. */
function cellOf(field: string): Cell {
  const text = field === '' ? undefined : textCell(field);
  if (text?.startsWith("'") && FORMULA_LIKE.test(text)) return text.slice(1);
  if (text?.startsWith('="') && /^="[^"]*"$/.test(text)) return textCell(text.slice(2, -1));
  return text;
}

/** The delimiter that gives the most rows one width. Ties go to the one least likely to occur in text. */
function likeliest(text: string, names: Delimiter[]): Delimiter {
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH);
  const scores = names.map((name) => {
    const rowsOfWidth = new Map<number, number>();
    for (const { fields } of records(sample, DELIMITERS[name])) {
      if (fields.length > 1) rowsOfWidth.set(fields.length, (rowsOfWidth.get(fields.length) ?? 0) + 1);
    }
    const widths = [...rowsOfWidth.values()];
    const split = widths.reduce((sum, rows) => sum + rows, 0);
    // Rows are ragged when an export leaves off blank cells, so any split counts as well.
    return {
      name,
      score: split === 0 ? 0 : split + Math.max(...widths) / split + (name === 'comma' ? 0 : 0.5),
    };
  });
  return scores.reduce((best, next) => (next.score > best.score ? next : best)).name;
}
