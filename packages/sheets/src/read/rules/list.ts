import {
  buildRule,
  isPrice,
  listOf,
  type NamesField,
  RULE_SUBJECTS,
  type Rule,
  type RuleColumn,
  type RuleSubject,
  withLists,
} from '@paintloop/model';
import { type Row, textOf } from '../../files/sheet.ts';
import { quote } from '../../report.ts';
import { CellReader } from '../../tables/cell-reader.ts';
import { fieldsMeantBy, headerKey, labelOf } from '../../tables/headers.ts';
import { splitNames } from '../../tables/name-list.ts';
import { ROW_TYPES, type RowType } from '../../tables/rule-types.ts';
import type { Table } from '../../tables/table.ts';
import { isCross, type RuleSheet, type RulesContext } from './rule-sheet.ts';

/** Reads a rule or a cost from each row. With no Type column, every row is a cost or an X. */
export function readRuleList(
  { sheet, body, columns }: Table,
  { options, dictionary, report }: RulesContext,
): RuleSheet {
  const numbers = (column: number): boolean => column === columns.value;
  const cells = new CellReader(sheet, { numbers, texts: (column) => !numbers(column) }, options, report);
  const typeOf = new Map(
    Object.entries(ROW_TYPES).flatMap(([type, { en, zh }]) =>
      [en, zh, type].map((word) => [headerKey(word), type as RowType]),
    ),
  );
  const read: RuleSheet = { rules: [], costs: [] };
  const costOf = new Map<string, number>();
  const cell = (row: Row, field: keyof typeof columns): string => textOf(row.cells[columns[field] ?? -1]);

  const names = (row: Row, field: RuleColumn, subject: RuleSubject): string[] =>
    splitNames(cell(row, field))
      .flatMap((text) => cells.checked(text, row, columns[field] ?? 0) ?? [])
      .map((text) => dictionary[subject].spell(text));
  const required = (row: Row, field: RuleColumn): boolean => {
    if (row.cells[columns[field] ?? -1] !== undefined) return true;
    cells.missing(row, columns[field], labelOf(field));
    return false;
  };
  const cost = (row: Row): number | undefined =>
    required(row, 'value') ? cells.cost(row, columns.value ?? 0) : undefined;

  const addCost = (row: Row): void => {
    if (![required(row, 'from'), required(row, 'to')].every(Boolean)) return;
    const [froms, tos] = [names(row, 'from', 'colour'), names(row, 'to', 'colour')];
    if (isCross(row.cells[columns.value ?? -1])) {
      read.rules.push({ on: 'colour', type: 'notFollowedBy', from: froms, to: tos });
      return;
    }
    const value = cost(row);
    if (value === undefined) return;
    if (froms.length !== 1 || tos.length !== 1) {
      cells.fault(row, undefined, 'oneCostPerRow', {
        en: 'A cost is for the step from one colour to one other.',
        zh: '每条成本只能对应从一种颜色到另一种颜色。',
      });
      return;
    }
    const [from, to] = [froms[0], tos[0]];
    const earlier = costOf.get(`${from}\0${to}`) ?? value;
    if (earlier !== value) {
      cells.fault(row, columns.value, 'contradictoryCosts', {
        en: `Going from ${from} to ${to} is given two costs, ${earlier} and ${value}.`,
        zh: `从${from}换到${to}有两个不同的成本：${earlier} 和 ${value}。`,
      });
    }
    costOf.set(`${from}\0${to}`, value);
    read.costs.push({ from, to, cost: value });
  };

  /** Undefined when the field's cells are blank. */
  const listed = (row: Row, { column, alsoIn }: NamesField, subject: RuleSubject): string[] | undefined => {
    const filled = (alsoIn ? [column, alsoIn] : [column]).filter((each) => cell(row, each) !== '');
    return filled.length > 0 ? filled.flatMap((each) => names(row, each, subject)) : undefined;
  };

  const ruleOf = (row: Row, type: Rule['type']): Rule | undefined => {
    const meant = fieldsMeantBy(cell(row, 'subject'));
    const on =
      cell(row, 'subject') === '' ? options.subject : RULE_SUBJECTS.find((subject) => meant.has(subject));
    if (!on) {
      return cells.fault(row, columns.subject, 'unknownValue', {
        en: 'Say what the rule is on: "Colour" or "Category".',
        zh: '请注明规则的对象：“颜色”或“类别”。',
      });
    }
    return buildRule({ name: cells.text(row, columns.ruleName), on, type }, (field) => {
      const { kind, column } = field;
      if (kind === 'count')
        return (required(row, column) && cells.count(row, columns[column], 1, Number.MAX_SAFE_INTEGER)) || 1;
      if (!field.whenEmpty) required(row, column);
      return listed(row, field, on) ?? (field.optional ? undefined : []);
    });
  };

  // A list too long for one cell goes on in rows that hold nothing but names.
  let open: Rule | undefined;
  for (const row of body) {
    const type = 'ruleType' in columns ? typeOf.get(headerKey(cell(row, 'ruleType'))) : 'cost';
    if (
      open &&
      cell(row, 'ruleType') + cell(row, 'ruleName') + cell(row, 'subject') + cell(row, 'value') === ''
    ) {
      const { on } = open;
      open = withLists(open, (earlier = [], field) => {
        const more = listed(row, field, on);
        return more && earlier.concat(more);
      });
      read.rules[read.rules.length - 1] = open;
      continue;
    }
    open = undefined;
    if (type === undefined) {
      const [en, zh] = (['en', 'zh'] as const).map(
        (locale) =>
          listOf(
            Object.values(ROW_TYPES).map((word) => quote(word[locale])),
            'or',
          )[locale],
      );
      cells.fault(row, columns.ruleType, 'unknownValue', {
        en: `The type must be ${en}, not ${quote(cell(row, 'ruleType'))}.`,
        zh: `类型应为 ${zh}，而不是 ${quote(cell(row, 'ruleType'))}。`,
      });
    } else if (type === 'cost') {
      addCost(row);
    } else if (type === 'defaultCost' || isPrice(type)) {
      read[type] = cost(row);
    } else {
      open = ruleOf(row, type);
      if (open) read.rules.push(open);
    }
  }
  return read;
}
