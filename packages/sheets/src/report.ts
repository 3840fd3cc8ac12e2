import {
  counted,
  cutText,
  type Fault,
  fault,
  InputError,
  listOf,
  type Message,
  message,
  shortListOf,
  type Wording,
} from '@paintloop/model';
import { columnLetter } from './files/sheet.ts';
import type { Delimiter, ReadOptions } from './options.ts';
import type { Field } from './tables/headers.ts';

export interface Place {
  sheet?: string;
  /** As the spreadsheet numbers it, from 1. */
  row?: number;
  /** Counted from 0. */
  column?: number;
}

export interface SheetFault extends Fault {
  sheet?: string;
  row?: number;
  /** The column's letter. */
  column?: string;
}

/** A reading that the file leaves open. Setting `option` to the value of a choice settles it. */
export interface Question extends SheetFault {
  option: keyof ReadOptions;
  /** When `option` is `columns`, the field that wants a column. */
  field?: Field;
  choices: { value: string; label: Wording }[];
}

export interface FoundColumn {
  letter: string;
  header: string;
  /** Absent when the column is not read as a field. */
  field?: Field;
  /** The column holds the quantities of the colour, category or day that heads it. */
  quantitiesOf?: 'colour' | 'category' | 'day';
  samples: string[];
}

export interface FoundStatus {
  status: string;
  isRead: boolean;
  /** It says done, on hold or cancelled. */
  isClosed: boolean;
}

/** How a file was understood, as far as the reader got. */
export interface Findings {
  format?: 'xlsx' | 'text' | 'html';
  encoding?: string;
  delimiter?: Delimiter;
  sheets: string[];
  sheet?: string;
  headerRow?: number;
  columns: FoundColumn[];
  /** The first of the different statuses of an order's rows. */
  statuses?: FoundStatus[];
  /** The name of the import profile that was applied. */
  profile?: string;
}

export interface Reading<Content> extends Findings {
  /** What was assumed or left out. */
  notices: Message[];
  questions: Question[];
  /** The first `MAX_FAULTS` of `faultCount`, in the order of the file. */
  faults: SheetFault[];
  faultCount: number;
  /** Present only when there is no fault and no question. */
  content?: Content;
}

const MAX_FAULTS = 1_000;

/** Gathers all that a reader has to say, so that one reading reports every fault. */
export class Report {
  readonly found: Findings = { sheets: [], columns: [] };
  private readonly notices: Message[] = [];
  private readonly questions: Question[] = [];
  private readonly faults: SheetFault[] = [];
  private faultCount = 0;

  get failed(): boolean {
    return this.faultCount + this.questions.length > 0;
  }

  notice(code: string, wording: Wording): void {
    this.notices.push(message(code, wording));
  }

  fault(place: Place, code: string, wording: Wording): void {
    if (this.faultCount++ < MAX_FAULTS) this.faults.push(faultAt(place, code, wording));
  }

  /** Each question is put once, at the first place that raises it. */
  ask(
    place: Place,
    code: string,
    wording: Wording,
    answer: Pick<Question, 'option' | 'field' | 'choices'>,
  ): void {
    if (this.questions.some(({ option, field }) => option === answer.option && field === answer.field))
      return;
    this.questions.push({ ...faultAt(place, code, wording), ...answer });
  }

  /** Takes over all that a trial reading has said. */
  adopt(trial: Report): void {
    Object.assign(this.found, trial.found);
    this.notices.push(...trial.notices);
    this.questions.push(...trial.questions);
    this.faults.push(...trial.faults);
    this.faultCount += trial.faultCount;
  }

  /** An `InputError` from `read` is a fault after which nothing more can be read. */
  async attempt<Content>(read: () => Promise<Content | undefined>): Promise<Content | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.faults.push(...error.faults.slice(0, MAX_FAULTS));
      this.faultCount += error.faults.length;
      return undefined;
    }
  }

  /** Runs a reader. */
  async of<Content>(read: () => Promise<Content | undefined>): Promise<Reading<Content>> {
    const content = await this.attempt(read);
    const { found, notices, questions, faults, faultCount } = this;
    faults.sort((a, b) => (a.sheet === b.sheet ? (a.row ?? 0) - (b.row ?? 0) : 0));
    return { ...found, notices, questions, faults, faultCount, content: this.failed ? undefined : content };
  }
}

function faultAt({ sheet, row, column }: Place, code: string, wording: Wording): SheetFault {
  const letter = column === undefined ? undefined : columnLetter(column);
  const path = [sheet && `sheet ${quote(sheet)}`, row && `row ${row}`, letter && `column ${letter}`];
  return { ...fault(path.filter(Boolean).join(', '), code, wording), sheet, row, column: letter };
}

/** A fault that ends the reading. */
export function refusal(code: string, wording: Wording, place: Place = {}): InputError<SheetFault> {
  return new InputError([faultAt(place, code, wording)]);
}

const QUOTED_LENGTH = 60;

/** A user's text inside a message: short, and with control characters spelt out. */
export function quote(text: string): string {
  const short = text.length > QUOTED_LENGTH ? `${cutText(text, QUOTED_LENGTH)}…` : text;
  return JSON.stringify(short);
}

const LISTED = 5;

/** "A, B and C", or "A, B, C, D, E and 12 more". */
export function someOf(names: readonly string[]): Wording {
  return shortListOf(names, 'and', LISTED + 1, LISTED);
}

/** "row 4", "rows 4 and 9", or "120 rows, from row 4". */
export function rowsNamed(rows: readonly number[]): Wording {
  if (rows.length > LISTED) {
    return {
      en: `${counted(rows.length, 'row')}, from row ${rows[0]}`,
      zh: `自第 ${rows[0]} 行起的 ${rows.length} 行`,
    };
  }
  return {
    en: `${rows.length === 1 ? 'row' : 'rows'} ${listOf(rows.map(String)).en}`,
    zh: `第 ${rows.join('、')} 行`,
  };
}

export const columnName = ({ letter, header }: Pick<FoundColumn, 'letter' | 'header'>): string =>
  header ? quote(header) : letter;

/** For columns that may share a header. */
export const letterAndHeader = ({ letter, header }: FoundColumn): string => `${letter} (${quote(header)})`;

/** A choice whose label needs no translation. */
export function choice(value: string, label = value): Question['choices'][number] {
  return { value, label: { en: label, zh: label } };
}
