import {
  type Changeover,
  InputError,
  limitFaults,
  PRICES,
  type Prices,
  RULE_COLUMNS,
  type Rule,
  ruleIdentities,
} from '@paintloop/model';
import { type Catalogue, dictionaryOf, EMPTY_CATALOGUE } from '../../catalogue.ts';
import { openSheets } from '../../files/open.ts';
import type { ReadOptions, Source } from '../../options.ts';
import { type Reading, Report, refusal } from '../../report.ts';
import type { Field } from '../../tables/headers.ts';
import { announce, chooseSheet, confirmColumns, findTable, type Table } from '../../tables/table.ts';
import { readRuleList } from './list.ts';
import { findMatrix, type Matrix, readMatrix } from './matrix.ts';
import type { RuleSheet } from './rule-sheet.ts';

const RULE_FIELDS: Field[] = ['ruleName', 'subject', 'ruleType', ...RULE_COLUMNS];

/** Reads a from/to matrix, or a list of rules and costs such as a rule set's export. */
export function readRules(
  source: Source,
  options: ReadOptions = {},
  catalogue: Catalogue = EMPTY_CATALOGUE,
): Promise<Reading<RuleSheet>> {
  const report = new Report();
  const context = { options, dictionary: dictionaryOf(catalogue), report };
  return report.of(async () => {
    const candidates = (await openSheets(source, options, report)).map((sheet): Table | Matrix => {
      const table = findTable(sheet, RULE_FIELDS, options);
      return isList(table) ? table : (findMatrix(sheet, context) ?? table);
    });
    const found = chooseSheet(
      candidates,
      (each) => ('shared' in each ? Math.min(each.shared, 1) + 1 : isList(each) ? 2 : 0),
      report,
    );
    if (!found) return undefined;
    if (!('shared' in found) && !isList(found)) {
      announce(found, report);
      throw refusal(
        'noMatrix',
        {
          en: 'Found neither a matrix, with the same names along the top and down the side, nor a list with the columns From, To and Value.',
          zh: '既未找到矩阵（首行和首列是相同的名称），也未找到含“从”“到”“数值”列的清单。',
        },
        { sheet: found.sheet.name },
      );
    }
    if (!('shared' in found)) confirmColumns(found, RULE_FIELDS, options, report);
    const read = 'shared' in found ? readMatrix(found, context) : readRuleList(found, context);
    const faults = limitFaults('', 'rules', read?.rules.length ?? 0);
    if (faults.length > 0) throw new InputError(faults);
    return read;
  });
}

function isList({ columns }: Table): boolean {
  return 'from' in columns && 'to' in columns && ('value' in columns || 'ruleType' in columns);
}

export interface RuleBook extends Partial<Prices> {
  rules: Rule[];
  changeover: Changeover;
  fixtureChangeCost: number;
}

export const NO_RULES: RuleBook = { rules: [], changeover: { default: 1, costs: [] }, fixtureChangeCost: 0 };

/** Adds a sheet to rules that exist. Its costs replace those of the same steps; a rule already there is not repeated. */
export function addRules(book: RuleBook, sheet: RuleSheet): RuleBook {
  const identityOf = ruleIdentities();
  const stepKey = ({ from, to }: Changeover['costs'][number]): string => `${from}\0${to}`;
  const present = new Set(book.rules.map(identityOf));
  const repriced = new Set(sheet.costs.map(stepKey));
  return {
    rules: [
      ...book.rules,
      ...sheet.rules.filter((rule) => present.size === 0 || !present.has(identityOf(rule))),
    ],
    changeover: {
      default: sheet.defaultCost ?? book.changeover.default,
      costs: [...book.changeover.costs.filter((step) => !repriced.has(stepKey(step))), ...sheet.costs],
    },
    ...Object.fromEntries(PRICES.flatMap((price) => (price in sheet ? [[price, sheet[price]]] : []))),
    fixtureChangeCost: sheet.fixtureChangeCost ?? book.fixtureChangeCost,
  };
}
