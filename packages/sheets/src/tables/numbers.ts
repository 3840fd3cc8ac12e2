import type { Row } from '../files/sheet.ts';
import type { DecimalMark, Delimiter, Unit } from '../options.ts';

/** A number's value under each decimal mark, where it has one. */
export type NumberReadings = Partial<Record<DecimalMark, number>>;

const LONGEST_NUMBER = 40;
const UNIT = /\s*(?:(?<skids>skids?|滑?橇)|(?<parts>pcs?\.?|pieces?|parts?|ea|stk?\.?|stück|件|套)|个)$/i;
const FORMS = {
  point:
    /^[+-]?(?:\d+|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ '’]\d{3})+|(?=\.\d))(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  comma:
    /^[+-]?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ '’]\d{3})+|(?=,\d))(?:,\d*)?(?:e[+-]?\d+)?$/i,
};

export function readingsOf(cell: string): NumberReadings {
  if (cell.length > LONGEST_NUMBER) return {};
  if (/^\d+$/.test(cell)) return { point: Number(cell), comma: Number(cell) };
  // NFKC would turn 10² into 102.
  if (/\p{No}/u.test(cell)) return {};
  // NFKC turns full-width digits and marks, and every kind of space, into the plain ones.
  const text = cell.normalize('NFKC').replace('−', '-').replace(/^'/, '').replace(UNIT, '');
  return {
    point: FORMS.point.test(text) ? Number(text.replace(/[, '’]/g, '')) : undefined,
    comma: FORMS.comma.test(text) ? Number(text.replace(/[. '’]/g, '').replace(',', '.')) : undefined,
  };
}

/** The unit of "12 pcs", or of "pcs" alone. 个 may count either. */
export function unitNamedBy(cell: unknown): Unit | undefined {
  if (typeof cell !== 'string' || cell.length > LONGEST_NUMBER || /\d$/.test(cell)) return undefined;
  const text = cell.normalize('NFKC');
  const { index = 0, groups = {} } = UNIT.exec(text) ?? {};
  if (index > 0 && !isNumeric(text)) return undefined;
  if (groups.skids) return 'skids';
  return groups.parts ? 'parts' : undefined;
}

export function isNumeric(cell: unknown): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number';
  const { point, comma } = readingsOf(cell);
  return (point ?? comma) !== undefined;
}

/** The marks that some cell in these columns can only be read with. */
export function marksProvenBy(rows: readonly Row[], counts: (column: number) => boolean): DecimalMark[] {
  const proven = new Set<DecimalMark>();
  for (const { cells } of rows) {
    for (const [column, cell] of cells.entries()) {
      // "3." and "21.12." are ordinals and dates.
      if (typeof cell !== 'string' || !/[.,．，]\p{Nd}/u.test(cell) || !counts(column)) continue;
      const { point, comma } = readingsOf(cell);
      if ((point === undefined) !== (comma === undefined))
        proven.add(point === undefined ? 'comma' : 'point');
    }
  }
  return [...proven];
}

/** Excel separates with semicolons exactly where the comma is the decimal mark. */
export function markSuggestedBy(delimiter: Delimiter | undefined): DecimalMark | undefined {
  if (delimiter === 'comma') return 'point';
  return delimiter === 'semicolon' ? 'comma' : undefined;
}
