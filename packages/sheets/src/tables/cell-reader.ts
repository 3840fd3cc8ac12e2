import { grouped, LIMITS, textSchema, type Wording } from '@paintloop/model';
import { type Row, type Sheet, textOf } from '../files/sheet.ts';
import { askAboutStruck } from '../files/struck.ts';
import type { DecimalMark, ReadOptions } from '../options.ts';
import { type Place, quote, type Report } from '../report.ts';
import { markSuggestedBy, marksProvenBy, readingsOf } from './numbers.ts';

interface Roles {
  /** The columns whose numbers are read. Their evidence of the decimal mark counts first. */
  numbers: (column: number) => boolean;
  /** The columns of names and references, where 1.5 is no number. */
  texts: (column: number) => boolean;
}

/** Reads the cells of one sheet. A cell that is at fault is reported, and read as undefined. */
export class CellReader {
  private evidence?: DecimalMark[];
  private markAnnounced = false;

  constructor(
    private readonly sheet: Sheet,
    private readonly roles: Roles,
    private readonly options: ReadOptions,
    private readonly report: Report,
  ) {}

  place(row: Row, column?: number): Place {
    return { sheet: this.sheet.name, row: row.number, column };
  }

  fault(row: Row, column: number | undefined, code: string, wording: Wording): undefined {
    this.report.fault(this.place(row, column), code, wording);
    return undefined;
  }

  missing(row: Row, column: number | undefined, label: Wording): undefined {
    return this.fault(row, column, 'missing', { en: `${label.en} is blank.`, zh: `${label.zh}为空。` });
  }

  /** Undefined for a blank cell too, and for a column that the sheet does not have. */
  text(row: Row, column: number | undefined): string | undefined {
    if (column === undefined || row.cells[column] === undefined || !this.isReadable(row, column))
      return undefined;
    return this.checked(textOf(row.cells[column]), row, column);
  }

  /** Holds a name to the limits of the model. */
  checked(text: string, row: Row, column: number): string | undefined {
    if (text.length > LIMITS.nameLength) {
      return this.fault(row, column, 'pastLimit', {
        en: `${quote(text)} is past the limit of ${LIMITS.nameLength} characters.`,
        zh: `${quote(text)} 超过了 ${LIMITS.nameLength} 个字符的上限。`,
      });
    }
    // The schema is slow, and only text with some control character can fail it.
    if (/[\p{Cc}\p{Cs}]/u.test(text) && !textSchema.safeParse(text).success) {
      return this.fault(row, column, 'controlCharacter', {
        en: `${quote(text)} contains a control character.`,
        zh: `${quote(text)} 含有控制字符。`,
      });
    }
    return text;
  }

  /** A whole number from `least` to `most`. */
  count(row: Row, column: number | undefined, least: number, most: number): number | undefined {
    if (column === undefined) return undefined;
    const value = this.number(row, column, true);
    if (value === undefined || Number.isInteger(value)) return this.within(value, least, most, row, column);
    const text = quote(textOf(row.cells[column]));
    return this.fault(row, column, 'notWhole', {
      en: `${text} is not a whole number.`,
      zh: `${text} 不是整数。`,
    });
  }

  cost(row: Row, column: number): number | undefined {
    return this.within(this.number(row, column, false), 0, LIMITS.cost, row, column);
  }

  within(
    value: number | undefined,
    least: number,
    most: number,
    row: Row,
    column: number,
  ): number | undefined {
    if (value === undefined || (value >= least && value <= most)) return value;
    const text = quote(textOf(row.cells[column]));
    if (value < least) {
      return this.fault(row, column, 'tooSmall', {
        en: `${text} is less than ${least}.`,
        zh: `${text} 小于 ${least}。`,
      });
    }
    return this.fault(row, column, 'pastLimit', {
      en: `${text} is past the limit of ${grouped(most)}.`,
      zh: `${text} 超过了 ${grouped(most)} 的上限。`,
    });
  }

  private number(row: Row, column: number, whole: boolean): number | undefined {
    const cell = row.cells[column];
    if (cell === undefined || (typeof cell === 'number' && !row.struck)) return cell;
    if (!this.isReadable(row, column)) return undefined;
    if (typeof cell === 'number') return cell;
    const text = quote(textOf(cell));
    if (typeof cell === 'object' && cell.kind === 'date') {
      return this.fault(row, column, 'dateForNumber', {
        en: `The cell holds a date, ${cell.text}, where a number belongs. Format it as a number and type it again.`,
        zh: `此单元格应为数字，却是日期 ${cell.text}。请将其设为数值格式后重新输入。`,
      });
    }
    const { point, comma } = readingsOf(textOf(cell));
    if (point === undefined && comma === undefined) {
      return this.fault(row, column, 'notANumber', {
        en: `${text} is not a number.`,
        zh: `${text} 不是数字。`,
      });
    }
    if (point === undefined || comma === undefined || point === comma) return point ?? comma;
    return this.settle({ point, comma }, whole, row, column);
  }

  private settle(
    values: Record<DecimalMark, number>,
    whole: boolean,
    row: Row,
    column: number,
  ): number | undefined {
    if (this.options.decimalMark) return values[this.options.decimalMark];
    const text = quote(textOf(row.cells[column]));
    const mark = this.likelyMark(values, whole);
    if (mark && !this.markAnnounced) {
      this.markAnnounced = true;
      this.report.notice('decimalMark', {
        en: `The decimal mark was taken to be a ${mark}, so ${text} in row ${row.number} is ${values[mark]}.`,
        zh: `小数点按“${mark === 'point' ? '.' : ','}”处理，因此第 ${row.number} 行的 ${text} 读作 ${values[mark]}。`,
      });
    }
    if (mark) return values[mark];
    this.report.ask(
      this.place(row, column),
      'ambiguousNumber',
      {
        en: `${text} is ${values.point} if the decimal mark is a point, and ${values.comma} if it is a comma. Which is it?`,
        zh: `若小数点是“.”，${text} 为 ${values.point}；若是“,”，则为 ${values.comma}。请问是哪一种？`,
      },
      {
        option: 'decimalMark',
        choices: [
          { value: 'point', label: { en: `Point: ${values.point}`, zh: `句点：${values.point}` } },
          { value: 'comma', label: { en: `Comma: ${values.comma}`, zh: `逗号：${values.comma}` } },
        ],
      },
    );
    return undefined;
  }

  /**
   * Other numbers in the file decide. Failing those, a count must be whole, which settles 1.200
   * but not 1.000, and not against the delimiter.
   */
  private likelyMark(values: Record<DecimalMark, number>, whole: boolean): DecimalMark | undefined {
    const { rows } = this.sheet;
    if (!this.evidence) {
      this.evidence = marksProvenBy(rows, this.roles.numbers);
      if (this.evidence.length === 0)
        this.evidence = marksProvenBy(rows, (column) => !this.roles.texts(column));
      if (this.evidence.length === 0 && whole) this.evidence = this.marksThatKeepCountsWhole();
    }
    if (this.evidence.length > 0) return this.evidence.length === 1 ? this.evidence[0] : undefined;
    // A comma between cells is seldom a decimal mark too. Semicolons are used with either.
    const fits = !whole || (Number.isInteger(values.point) && values.point > values.comma);
    return this.report.found.delimiter === 'comma' && fits ? 'point' : undefined;
  }

  private marksThatKeepCountsWhole(): DecimalMark[] {
    const marks = new Set<DecimalMark>(['point', 'comma']);
    for (const { cells } of this.sheet.rows) {
      for (const [column, cell] of cells.entries()) {
        if (typeof cell !== 'string' || !this.roles.numbers(column)) continue;
        const { point, comma } = readingsOf(cell);
        if (point === undefined || comma === undefined) continue;
        if (!Number.isInteger(point)) marks.delete('point');
        if (!Number.isInteger(comma)) marks.delete('comma');
      }
    }
    const suggested = markSuggestedBy(this.report.found.delimiter);
    return marks.size === 1 && (suggested === undefined || marks.has(suggested)) ? [...marks] : [];
  }

  /** Reports a cell that shows an error or has no value, and asks about one that is struck through. */
  isReadable(row: Row, column: number): boolean {
    const cell = row.cells[column];
    if (row.struck?.has(column)) askAboutStruck(this.place(row, column), textOf(cell), this.report);
    const isError = typeof cell === 'object' ? cell.kind === 'error' : FORMULA_ERROR.test(String(cell));
    if (isError) {
      const text = quote(textOf(cell));
      this.fault(row, column, 'formulaError', {
        en: `The cell shows the error ${text}.`,
        zh: `此单元格显示错误 ${text}。`,
      });
      return false;
    }
    if (typeof cell !== 'object' || cell.kind !== 'uncalculated') return true;
    this.fault(row, column, 'uncalculatedFormula', {
      en: 'The formula here has no saved value. Open the workbook in Excel and save it again.',
      zh: '此处的公式没有保存计算结果。请在 Excel 中打开工作簿后重新保存。',
    });
    return false;
  }
}

/** What a failed formula leaves in a CSV file, in English and German Excel. */
const FORMULA_ERROR = /^#(?:N\/A|NV|(?:REF|VALUE|DIV\/0|NUM|NULL|BEZUG|WERT|ZAHL)!|NAME\?)$/;
