import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import { inkOn } from '@paintloop/model';
import writeExcelFile, { type Cell, type Feature } from 'write-excel-file/node';
import { getOrderOfSiblings, insertElementMarkupAccordingToOrderOfSiblings } from 'write-excel-file/utility';
import { type OutputCell, type OutputSheet, plain, type StyledCell } from './output.ts';

const [NARROWEST, WIDEST] = [9, 60];
const [LINE_HEIGHT, TALLEST] = [15, 405];
const HEADER_STYLE = { fontWeight: 'bold', backgroundColor: '#e8eaed', bottomBorderStyle: 'thin' } as const;

export function toXlsx(sheets: OutputSheet[]): Promise<Buffer> {
  const written = sheets.map(({ name, header, rows }) => {
    const isNumbers = (column: number): boolean =>
      typeof plain(rows.find((row) => plain(row[column]) !== undefined)?.[column]) === 'number';
    const top = header?.map(
      (text, column): Cell => ({
        ...textCell(text),
        ...HEADER_STYLE,
        align: isNumbers(column) ? 'center' : 'left',
      }),
    );
    // A matrix of costs repeats a few hundred values a million times. Equal cells share one object.
    const made = new Map<OutputCell, Cell>();
    const shared = (cell: OutputCell): Cell => {
      if (!made.has(cell)) made.set(cell, cellOf(cell, header ? 'center' : 'left'));
      return made.get(cell);
    };
    const body = rows.map((row) => row.map(shared));
    return {
      sheet: name,
      data: top ? [top, ...body] : body,
      columns: widthsOf(header ? [header, ...rows] : rows).map((width) => ({ width })),
      stickyRowsCount: header ? 1 : undefined,
    };
  });
  return writeExcelFile(written, {
    fontFamily: 'Calibri',
    fontSize: 11,
    features: [printSetUp(sheets)],
  }).toBuffer();
}

/** The Text format keeps 007 and =name as they are even after someone edits the cell. */
function textCell(text: string): Extract<Cell, { value?: unknown }> {
  const value = text.replace(/_(?=x[\dA-Fa-f]{4}_)/g, '_x005F_').replaceAll('\r', '_x000D_');
  const lines = Math.ceil(widthOf(text) / (WIDEST - 5));
  // Excel shows a long cell in the Text format as a row of hashes.
  return {
    value,
    type: String,
    format: text.length < 256 ? '@' : undefined,
    // Not every reader makes room for wrapped text by itself.
    ...(lines > 1 && { wrap: true, height: Math.min(lines * LINE_HEIGHT, TALLEST) }),
  };
}

/** A workbook's dates have no time zone: the library writes what the date is in UTC. */
function dateCell(text: string): Extract<Cell, { value?: unknown }> {
  const [day, time] = text.split(/[ T]/);
  const format = 'yyyy-mm-dd hh:mm:ss'.slice(0, text.length);
  return { value: new Date(`${day}T${time ?? '00:00'}Z`), type: Date, format, align: 'left' };
}

function cellOf(cell: OutputCell, numbers: 'center' | 'left'): Cell {
  const value = plain(cell);
  if (value === undefined) return null;
  const { fill, bold, isDate }: StyledCell = typeof cell === 'object' ? cell : { value };
  return {
    ...(typeof value === 'string' ? (isDate ? dateCell : textCell)(value) : { value, align: numbers }),
    ...(fill && { backgroundColor: fill, textColor: inkOn(fill) }),
    ...(bold && { fontWeight: 'bold' }),
    alignVertical: 'top',
  } as Cell;
}

/** In the widths of a digit. Chinese characters take two. */
function widthOf(text: string): number {
  return text.length + (text.match(/[\u2e80-\uffef]/g)?.length ?? 0);
}

function widthsOf(rows: OutputCell[][]): number[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) {
      widths[column] = Math.max(widths[column] ?? NARROWEST, widthOf(String(plain(cell) ?? '')) + 3);
    }
  }
  return widths.map((width) => Math.min(width, WIDEST));
}

/** Loading lists get printed: one page wide, with the header, the sheet's name and a number on each page. */
function printSetUp(sheets: OutputSheet[]): Feature<Stream | Buffer | Blob> {
  const insert = (
    xml: string,
    file: 'xl/workbook.xml' | 'xl/worksheets/sheet{id}.xml',
    root: string,
    markup: string,
  ): string =>
    insertElementMarkupAccordingToOrderOfSiblings(xml, markup, getOrderOfSiblings(file, root) ?? [], root);
  const titles = sheets
    .map(({ name, header }, index) =>
      header
        ? `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">'${name}'!$1:$1</definedName>`
        : '',
    )
    .join('');
  const pages =
    '<printOptions gridLines="1"/><pageSetup paperSize="9" fitToHeight="0"/><headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>';
  return {
    files: {
      transform: {
        'xl/workbook.xml': {
          transform: (xml) =>
            titles
              ? insert(
                  xml.replace('<definedNames/>', ''),
                  'xl/workbook.xml',
                  'workbook',
                  `<definedNames>${titles}</definedNames>`,
                )
              : xml,
        },
        'xl/worksheets/sheet{id}.xml': {
          transform: (xml) =>
            xml
              .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
              .replace('</worksheet>', `${pages}</worksheet>`),
        },
      },
    },
  };
}
