import { InputError, limitFaults, type RuleSubject } from '@paintloop/model';
import { type Catalogue, dictionaryOf, EMPTY_CATALOGUE } from '../../catalogue.ts';
import { openSheets } from '../../files/open.ts';
import type { Sheet } from '../../files/sheet.ts';
import type { ReadOptions, Source } from '../../options.ts';
import { type Reading, Report, refusal } from '../../report.ts';
import { joinedNames, splitNames, wildcardIn } from '../../tables/name-list.ts';
import { announce, chooseSheet, type Table } from '../../tables/table.ts';
import { confirmList, findList, isList } from './find-list.ts';
import { findMatrix, type Matrix } from './find-matrix.ts';
import { readRuleList } from './list.ts';
import { readMatrix } from './matrix.ts';
import type { RuleSheet } from './rule-sheet.ts';

/** Gives the items of the order that the rules are for. It is called only if a cell may be a wildcard or a list. */
export type OrderedNames = () => Promise<readonly Record<RuleSubject, string>[]>;

interface Candidate {
  sheet: Sheet;
  table: Table;
  matrix?: Matrix;
  fit: number;
}

/** Reads a from/to matrix, or a list of rules and costs such as a rule set's export. */
export function readRules(
  source: Source,
  options: ReadOptions = {},
  catalogue: Catalogue = EMPTY_CATALOGUE,
  ordered?: OrderedNames,
): Promise<Reading<RuleSheet>> {
  const report = new Report();
  return report.of(async () => {
    const candidates = (await openSheets(source, options, report)).map((sheet): Candidate => {
      const [table, matrix] = [findList(sheet, options), findMatrix(sheet, options)];
      if (isList(table, matrix?.shared ?? 0)) return { sheet, table, fit: 'from' in table.columns ? 2 : 1 };
      return { sheet, table, matrix, fit: matrix ? Math.min(matrix.shared, 1) + 1 : 0 };
    });
    const found = chooseSheet(candidates, ({ fit }) => fit, report);
    if (!found) return undefined;
    const { sheet, table, matrix, fit } = found;
    if (fit === 0) {
      announce(table, report);
      throw refusal(
        'noMatrix',
        {
          en: 'Found neither a matrix, with the same names along the top and down the side, nor a list with the columns From, To and Value.',
          zh: '既未找到矩阵（首行和首列是相同的名称），也未找到含“从”“到”“数值”列的列表。',
        },
        { sheet: sheet.name },
      );
    }
    if (!matrix && !confirmList(table, options, report)) return undefined;
    const items = ordered && mayNameSeveral(sheet) ? await ordered() : [];
    const known = {
      colour: [...catalogue.colours.map(({ name }) => name), ...items.map(({ colour }) => colour)],
      category: [...catalogue.categories.map(({ name }) => name), ...items.map(({ category }) => category)],
    };
    const context = { options, dictionary: dictionaryOf(catalogue), known, report };
    const read = matrix ? readMatrix(matrix, context) : readRuleList(table, context);
    const faults = limitFaults('', 'rules', read?.rules.length ?? 0);
    if (faults.length > 0) throw new InputError(faults);
    return read;
  });
}

function mayNameSeveral({ rows }: Sheet): boolean {
  const texts = new Set(rows.flatMap(({ cells }) => cells.filter((cell) => typeof cell === 'string')));
  return [...texts].some((text) => splitNames(text).some((name) => joinedNames(name) ?? wildcardIn(name)));
}
