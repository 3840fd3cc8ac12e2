import { posix } from 'node:path';
import { Allowance } from './allowance.ts';
import { type Archive, damaged } from './archive.ts';
import { builtInStyle, customStyle, type NumberStyle } from './number-formats.ts';
import { isFlagOn, isOn, type RichText, RichTextReader } from './rich-text.ts';
import type { Sheet } from './sheet.ts';
import { type CellStyle, readWorksheet } from './worksheet.ts';

interface ListedSheet {
  name: string;
  hidden: boolean;
  read(): Promise<Sheet>;
}

interface Relationship {
  id: string | undefined;
  type: string;
  path: string;
}

/**
 * Reads xlsx from its XML, because merged ranges, hidden and struck cells and the number formats that carry
 * leading zeros all change what a sheet says, and the small libraries drop them.
 */
export async function openWorkbook(archive: Archive, path: string): Promise<ListedSheet[]> {
  const related = await relationshipsOf(archive, path);
  const partOfType = (type: string): string | undefined => related.find((each) => each.type === type)?.path;
  const book = {
    strings: await readStrings(archive, partOfType('sharedStrings')),
    styles: await readStyles(archive, partOfType('styles')),
    allowance: new Allowance(),
    from1904: false,
  };
  const byId = new Map(related.map((each) => [each.id, each]));
  const sheets: ListedSheet[] = [];
  await archive.readXml(path, {
    open(tag, attribute) {
      if (tag === 'workbookPr') book.from1904 ||= isOn(attribute('date1904'));
      if (tag !== 'sheet') return;
      const part = byId.get(attribute('id'));
      if (part?.type !== 'worksheet') return;
      byId.delete(part.id);
      const name = attribute('name') ?? '';
      const hidden = (attribute('state') ?? 'visible') !== 'visible';
      sheets.push({
        name,
        hidden,
        read: async () => ({ name, ...(await readWorksheet(archive, part.path, book)) }),
      });
    },
  });
  if (sheets.length === 0) throw damaged();
  return sheets;
}

/** The path of the workbook's main part, unless the archive is some other kind of zip file. */
export async function workbookPathOf(archive: Archive): Promise<string | undefined> {
  const main = (await relationshipsOf(archive, '')).find(({ type }) => type === 'officeDocument');
  const path = main?.path ?? 'xl/workbook.xml';
  return /workbook[^/]*\.xml$/i.test(path) && archive.has(path) ? path : undefined;
}

async function relationshipsOf(archive: Archive, owner: string): Promise<Relationship[]> {
  const folder = posix.dirname(owner);
  const list = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`);
  const related: Relationship[] = [];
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

async function readStrings(archive: Archive, path: string | undefined): Promise<RichText[]> {
  const strings: RichText[] = [];
  if (!path) return strings;
  const allowance = new Allowance();
  const reader = new RichTextReader();
  await archive.readXml(path, {
    open: (tag, attribute) => reader.open(tag, attribute),
    text: (piece) => reader.text(piece),
    close(tag) {
      reader.close(tag);
      if (tag !== 'si') return;
      allowance.takeCells(1);
      strings.push(reader.take());
    },
  });
  return strings;
}

async function readStyles(archive: Archive, path: string | undefined): Promise<CellStyle[]> {
  const styles: CellStyle[] = [];
  if (!path) return styles;
  const allowance = new Allowance();
  const custom = new Map<number, NumberStyle>();
  const struckFonts: boolean[] = [];
  // Fonts, formats and styles also stand in other lists, such as those of conditional formats.
  let list: string | undefined;
  await archive.readXml(path, {
    open(tag, attribute) {
      allowance.takeCells(1);
      if (tag === 'numFmts' || tag === 'fonts' || tag === 'cellXfs') {
        list = tag;
      } else if (list === 'numFmts' && tag === 'numFmt') {
        custom.set(Number(attribute('numFmtId')), customStyle(attribute('formatCode') ?? ''));
      } else if (list === 'fonts' && tag === 'font') {
        struckFonts.push(false);
      } else if (list === 'fonts' && tag === 'strike') {
        struckFonts[struckFonts.length - 1] = isFlagOn(attribute('val'));
      } else if (list === 'cellXfs' && tag === 'xf') {
        const id = Number(attribute('numFmtId'));
        styles.push({
          number: custom.has(id) ? custom.get(id) : builtInStyle(id),
          struck: struckFonts[Number(attribute('fontId'))] ?? false,
        });
      }
    },
    close(tag) {
      if (tag === list) list = undefined;
    },
  });
  return styles;
}
