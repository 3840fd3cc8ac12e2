import type { Changeover, Prices, Rule, RuleSubject } from '@paintloop/model';
import type { Dictionary } from '../../catalogue.ts';
import { type Cell, textOf } from '../../files/sheet.ts';
import type { ReadOptions } from '../../options.ts';
import type { Report } from '../../report.ts';

/** Rules and costs as a file gives them. What the file does not speak of is absent. */
export interface RuleSheet extends Partial<Prices> {
  rules: Rule[];
  costs: Changeover['costs'];
  defaultCost?: number;
  /** Present for a matrix: what its names are. */
  matrixOf?: RuleSubject;
}

export interface RulesContext {
  options: ReadOptions;
  dictionary: Dictionary;
  report: Report;
}

export const isCross = (cell: Cell): boolean =>
  typeof cell !== 'number' &&
  /^(?:[xｘ×✗✘✕✖❌]|no|forbidden|禁止?|否|不可|nein|verboten)$/i.test(textOf(cell));
