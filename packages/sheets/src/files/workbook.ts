import { posix } from 'node:path';
import { Allowance } from './allowance.ts';
import { type Archive, damaged } from './archive.ts';
import { builtInStyle, customStyle, type NumberStyle } from './number-formats.ts';
import { type Sheet, textCell } from './sheet.ts';
import { readWorksheet, unescapeText } from './worksheet.ts';

export interface Workbook {
  sheets: { name: string; hidden: boolean; read(): Promise<Sheet> }[];
}

/**
 * Reads xlsx from its XML, because merged ranges, hidden rows and the number formats that carry
 * leading zeros all change what a sheet says, and the small libraries drop them.
 */
export async function openWorkbook(archive: Archive, path: string): Promise<Workbook> {
  const related = await relationshipsOf(archive, path);
  const partOfType = (type: string): string | undefined => related.find((each) => each.type === type)?.path;
  const book = {
    strings: await readStrings(archive, partOfType('sharedStrings')),
    styles: await readStyles(archive, partOfType('styles')),
    allowance: new Allowance(),
    from1904: false,
  };
  const byId = new Map(related.map((each) => [each.id, each]));
  const sheets: Workbook['sheets'] = [];
  await archive.readXml(path, {
    open(tag, attribute) {
      if (tag === 'workbookPr') book.from1904 ||= isSet(attribute('date1904'));
      if (tag !== 'sheet') return;
      const part = byId.get(attribute('id'));
      if (part?.type !== 'worksheet') return;
      byId.delete(part.id);
      const name = attribute('name') ?? '';
      const hidden = (attribute('state') ?? 'visible') !== 'visible';
      sheets.push({
        name,
        hidden,
        read: async () => ({ name, rows: await readWorksheet(archive, part.path, book) }),
      });
    },
  });
  if (sheets.length === 0) throw damaged();
  return { sheets };
}

/** The path of the workbook's main part, unless the archive is some other kind of zip file. */
export async function workbookPathOf(archive: Archive): Promise<string | undefined> {
  const main = (await relationshipsOf(archive, '')).find(({ type }) => type === 'officeDocument');
  const path = main?.path ?? 'xl/workbook.xml';
  return /workbook[^/]*\.xml$/i.test(path) && archive.has(path) ? path : undefined;
}

const isSet = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

async function relationshipsOf(
  archive: Archive,
  owner: string,
): Promise<{ id: string | undefined; type: string; path: string }[]> {
  const folder = posix.dirname(owner);
  const list = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`);
  const related: Awaited<ReturnType<typeof relationshipsOf>> = [];
  if (!archive.has(list)) return related;
  await archive.readXml(list, {
    open(tag, attribute) {
      if (tag !== 'Relationship') return;
      const path = posix.resolve('/', folder, attribute('Target') ?? '').slice(1);
      if (archive.has(path))
        related.push({ id: attribute('Id'), type: posix.basename(attribute('Type') ?? ''), path });
    },
  });
  return related;
}

async function readStrings(archive: Archive, path: string | undefined): Promise<(string | undefined)[]> {
  const strings: (string | undefined)[] = [];
  if (!path) return strings;
  const allowance = new Allowance();
  let text = '';
  let inText = false;
  // A pronunciation guide, which is not part of the text.
  let inPhonetic = false;
  await archive.readXml(path, {
    open(tag) {
      if (tag === 'rPh') inPhonetic = true;
      inText = tag === 't' && !inPhonetic;
    },
    text(piece) {
      if (inText) text += piece;
    },
    close(tag) {
      inText = false;
      if (tag === 'rPh') inPhonetic = false;
      if (tag !== 'si') return;
      allowance.takeCells(1);
      strings.push(textCell(unescapeText(text)));
      text = '';
    },
  });
  return strings;
}

async function readStyles(archive: Archive, path: string | undefined): Promise<NumberStyle[]> {
  const styles: NumberStyle[] = [];
  if (!path) return styles;
  const allowance = new Allowance();
  const custom = new Map<number, NumberStyle>();
  let inCellStyles = false;
  await archive.readXml(path, {
    open(tag, attribute) {
      allowance.takeCells(1);
      if (tag === 'numFmt' && styles.length === 0) {
        custom.set(Number(attribute('numFmtId')), customStyle(attribute('formatCode') ?? ''));
      }
      if (tag === 'cellXfs') inCellStyles = true;
      if (tag !== 'xf' || !inCellStyles) return;
      const id = Number(attribute('numFmtId'));
      styles.push(custom.has(id) ? custom.get(id) : builtInStyle(id));
    },
    close(tag) {
      if (tag === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}
