import { strToU8, zipSync } from 'fflate';
import { columnLetter } from '../files/sheet.ts';

/** A string is an inline text, and `{ xml }` is the attributes and content of a `c` element. */
type TestCell = string | number | null | { xml: string };

interface TestSheet {
  name?: string;
  rows?: TestCell[][];
  /** In place of `rows`. */
  rowsXml?: string;
  before?: string;
  merged?: string[];
  hidden?: boolean;
}

/** Cell styles that a test can ask for with `s="…"`. */
export const STYLE = { date: 1, sixDigits: 2, thousands: 3, time: 4, struck: 5 };

const STYLES =
  '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000000"/><numFmt numFmtId="165" formatCode="#,##0&quot; skids&quot;"/></numFmts>' +
  '<fonts><font/><font><strike/></font></fonts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>' +
  '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="21"/><xf numFmtId="0" fontId="1"/></cellXfs></styleSheet>';

function cellXml(cell: TestCell, address: string): string {
  if (cell === null) return '';
  if (typeof cell === 'object') return `<c r="${address}" ${cell.xml}</c>`;
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  const text = cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

function sheetXml({ rows = [], rowsXml, before = '', merged = [] }: TestSheet): string {
  const body = rows.map(
    (cells, index) =>
      `<row r="${index + 1}">${cells.map((cell, column) => cellXml(cell, columnLetter(column) + (index + 1))).join('')}</row>`,
  );
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet>${before}<sheetData>${body.join('')}${rowsXml ?? ''}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
}

/** A workbook written by hand, for forms that no writer would produce on request. */
export function workbook(...sheets: TestSheet[]): Buffer {
  const listed = sheets.map(
    ({ name, hidden }, index) =>
      `<sheet name="${name ?? `Sheet${index + 1}`}" r:id="s${index}"${hidden ? ' state="hidden"' : ''}/>`,
  );
  const related = sheets.map(
    (_, index) => `<Relationship Id="s${index}" Type="x/worksheet" Target="/xl/worksheets/${index}.xml"/>`,
  );
  const files = {
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/worksheets/${index}.xml`, sheetXml(sheet)])),
    'xl/workbook.xml': `<workbook><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/styles.xml': STYLES,
    'xl/_rels/workbook.xml.rels': `<Relationships>${related.join('')}<Relationship Id="t" Type="x/styles" Target="styles.xml"/></Relationships>`,
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), {
      level: 1,
    }),
  );
}

/** Makes the zip's directory claim another unzipped size for its first sheet. */
export function withDeclaredSize(zip: Buffer, size: number): Buffer {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(size, 22);
  copy.writeUInt32LE(size, copy.indexOf('PK\x01\x02', 30 + copy.readUInt32LE(18), 'latin1') + 24);
  return copy;
}
