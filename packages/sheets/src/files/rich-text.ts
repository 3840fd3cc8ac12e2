import { textCell } from './sheet.ts';

/** A text some of whose runs have a font of their own. */
interface FormattedText {
  whole: string | undefined;
  /** What is not struck through, in a cell whose own font is plain and in one whose font is struck. */
  unstruck: [string | undefined, string | undefined];
}

export type RichText = string | undefined | FormattedText;

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** A flag such as `<strike/>` is on unless its value says otherwise. */
export const isFlagOn = (value: string | undefined): boolean => value === undefined || isOn(value);

/** XML cannot hold every character, so a workbook writes some as `_x000D_`. */
export function plainText(text: string): string | undefined {
  if (!text.includes('_x')) return textCell(text);
  return textCell(
    text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16))),
  );
}

/** Gathers a shared or inline string from the tags inside it. */
export class RichTextReader {
  private whole = '';
  private inPlainCell = '';
  private inStruckCell = '';
  private formatted = false;
  private font: 'cell' | 'plain' | 'struck' = 'cell';
  private inText = false;
  /** A pronunciation guide, which is not part of the text. */
  private inPhonetic = false;

  open(tag: string, attribute: (name: string) => string | undefined): void {
    this.inText = tag === 't' && !this.inPhonetic;
    if (tag === 'rPh') this.inPhonetic = true;
    else if (tag === 'rPr') [this.font, this.formatted] = ['plain', true];
    else if (tag === 'strike' && isFlagOn(attribute('val'))) this.font = 'struck';
  }

  text(piece: string): void {
    if (!this.inText) return;
    this.whole += piece;
    if (this.font !== 'struck') this.inPlainCell += piece;
    if (this.font === 'plain') this.inStruckCell += piece;
  }

  close(tag: string): void {
    this.inText = false;
    if (tag === 'rPh') this.inPhonetic = false;
    else if (tag === 'r') this.font = 'cell';
  }

  take(): RichText {
    const whole = plainText(this.whole);
    const text: RichText = this.formatted
      ? { whole, unstruck: [plainText(this.inPlainCell), plainText(this.inStruckCell)] }
      : whole;
    this.whole = this.inPlainCell = this.inStruckCell = '';
    this.formatted = false;
    return text;
  }
}
