import {
  type Changeover,
  type Prices,
  RULE_SUBJECTS,
  type Rule,
  type RuleSubject,
  type Wording,
} from '@paintloop/model';
import type { Dictionary } from '../../catalogue.ts';
import { type Cell, textOf } from '../../files/sheet.ts';
import type { ReadOptions } from '../../options.ts';
import type { Place, Report } from '../../report.ts';
import { isDash } from '../../tables/data-rows.ts';
import { labelOf } from '../../tables/headers.ts';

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
  /** The names of the catalogue, and of the order if there is one. */
  known: Record<RuleSubject, string[]>;
  report: Report;
}

export const isCross = (cell: Cell): boolean =>
  typeof cell !== 'number' &&
  /^(?:[xｘ×✗✘✕✖❌]|no|forbidden|not allowed|禁止?|否|不可|不允许|nein|verboten|non|interdit|prohibido|ne|zakázáno|nie|zakaz|zabronione|ng)$/i.test(
    textOf(cell),
  );

export const isTick = (cell: Cell): boolean =>
  typeof cell !== 'number' &&
  /^(?:[✓✔√○〇o]|ok|yes|allowed|可以?|是|允许|ja|erlaubt|oui|s[ií]|ano|tak)$/i.test(textOf(cell));

export const isBlank = (cell: Cell): boolean => cell === undefined || isDash(textOf(cell)) || cell === '\\';

/** An entry of a matrix that is no cost. */
export const isMark = (cell: Cell): boolean =>
  cell !== undefined && (isCross(cell) || isTick(cell) || isBlank(cell));

export const CATEGORY_COST: Wording = {
  en: 'Only colour changes have costs. Between categories, write X or leave the cell blank.',
  zh: '只有换色才有成本。类别之间请填 X 或留空。',
};

export function askForSubject(place: Place, report: Report): undefined {
  report.ask(
    place,
    'ambiguousSubject',
    { en: 'Are the names in this sheet colours or categories?', zh: '此表中的名称是颜色还是类别？' },
    { option: 'subject', choices: RULE_SUBJECTS.map((value) => ({ value, label: labelOf(value) })) },
  );
}
