import { type InputError, nameKey } from '@paintloop/model';
import type { ReadOptions, Source } from '../options.ts';
import { quote, type Report, refusal, someOf } from '../report.ts';
import { assertFileSize } from './allowance.ts';
import { readDelimited } from './delimited.ts';
import { decodeAs, detectEncoding, unicodeEncodingOf } from './encoding.ts';
import type { Sheet } from './sheet.ts';
import { withoutStruck } from './struck.ts';

const ZIP = Buffer.from('PK\x03\x04', 'latin1');
/** The container of both legacy workbooks and encrypted new ones. */
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

export const isZip = (bytes: Uint8Array): boolean => ZIP.equals(bytes.subarray(0, ZIP.length));

/**
 * The sheets that may hold the data: the one asked for, or else all visible ones that are not empty.
 * The format is told from the content, since ERP systems name their exports carelessly.
 * Returns none when a question has to be answered first.
 */
export async function openSheets(source: Source, options: ReadOptions, report: Report): Promise<Sheet[]> {
  assertFileSize(typeof source === 'string' ? Buffer.byteLength(source) : source.length);
  const sheets =
    typeof source === 'string'
      ? [await textSheet(source, options, report)]
      : await fileSheets(Buffer.from(source.buffer, source.byteOffset, source.length), options, report);
  const filled = sheets
    .map((sheet) => withoutStruck(sheet, options, report))
    .filter(({ rows }) => rows.length > 0);
  if (filled.length > 0 || report.failed) return filled;
  if (sheets.length === 1 && sheets[0].name !== undefined) {
    throw refusal('emptyFile', { en: 'The sheet is empty.', zh: '工作表为空。' }, { sheet: sheets[0].name });
  }
  throw refusal('emptyFile', { en: 'The file is empty.', zh: '文件为空。' });
}

async function fileSheets(bytes: Buffer, options: ReadOptions, report: Report): Promise<Sheet[]> {
  const startsWith = (signature: Buffer): boolean => bytes.subarray(0, signature.length).equals(signature);
  if (isZip(bytes)) return workbookSheets(bytes, options, report);
  if (startsWith(COMPOUND_FILE)) {
    if (bytes.includes('EncryptedPackage', 0, 'utf16le'))
      throw (await import('./archive.ts')).passwordProtected();
    throw refusal('legacyWorkbook', {
      en: 'This is a legacy .xls workbook. In Excel, choose File > Save As > Excel Workbook (.xlsx), and use that file.',
      zh: '这是旧版 .xls 工作簿。请在 Excel 中选择“文件 > 另存为 > Excel 工作簿 (.xlsx)”，再使用新文件。',
    });
  }
  const binary = bytes.subarray(0, 4096).includes(0) && !unicodeEncodingOf(bytes)?.startsWith('utf-16');
  if (binary || startsWith(Buffer.from('%PDF'))) throw otherFormat();
  const encoding = options.encoding ?? (await detectEncoding(bytes, report));
  if (encoding === undefined) return [];
  report.found.encoding = encoding;
  return [await textSheet(decodeAs(bytes, encoding), options, report)];
}

async function textSheet(text: string, options: ReadOptions, report: Report): Promise<Sheet> {
  const start = text.trimStart().slice(0, 1000);
  if (/^(?:MIME-Version:|\{\s*")/i.test(start)) throw otherFormat();
  if (
    /^<(?:\?xml|!doctype|!--|(?:html|head|body|table|meta|style|div)\b)/i.test(start) ||
    (start.startsWith('<') && /<table\b/i.test(text))
  ) {
    // Many systems export a web page and call it .xls.
    const sheet = (await import('./html.ts')).readHtml(text);
    if (sheet.rows.length === 0) throw otherFormat();
    report.found.format = 'html';
    return sheet;
  }
  const { rows, delimiter } = readDelimited(text, options.delimiter, report);
  Object.assign(report.found, { format: 'text', delimiter });
  return { rows };
}

async function workbookSheets(bytes: Buffer, options: ReadOptions, report: Report): Promise<Sheet[]> {
  // Loaded on demand: most commands never meet a workbook.
  const [{ Archive }, { openWorkbook, workbookPathOf }] = await Promise.all([
    import('./archive.ts'),
    import('./workbook.ts'),
  ]);
  const archive = await Archive.open(bytes);
  const path = await workbookPathOf(archive);
  if (!path) throw otherFormat();
  const sheets = await openWorkbook(archive, path);
  Object.assign(report.found, { format: 'xlsx', sheets: sheets.map(({ name }) => name) });
  const wanted = options.sheet;
  if (wanted === undefined) {
    const read: Sheet[] = [];
    for (const sheet of sheets) if (!sheet.hidden) read.push(await sheet.read());
    return read;
  }
  const sheet = sheets.find(({ name }) => nameKey(name) === nameKey(wanted)) ?? sheets[Number(wanted) - 1];
  if (sheet) return [await sheet.read()];
  const names = someOf(sheets.map(({ name }) => quote(name)));
  throw refusal('unknownSheet', {
    en: `There is no sheet ${quote(wanted)}. The workbook has ${names.en}.`,
    zh: `没有名为 ${quote(wanted)} 的工作表。工作簿中有 ${names.zh}。`,
  });
}

function otherFormat(): InputError {
  return refusal('unknownFormat', {
    en: 'This is neither an .xlsx workbook nor CSV text. If Excel opens it, choose File > Save As > Excel Workbook (.xlsx), and use that file.',
    zh: '此文件既不是 .xlsx 工作簿，也不是 CSV 文本。如果 Excel 能打开，请选择“文件 > 另存为 > Excel 工作簿 (.xlsx)”，再使用新文件。',
  });
}
