import { buildRule, isPrice, listedSteps, listOf, type Rule, withLists } from '@paintloop/model';
import type { Row } from '../../files/sheet.ts';
import { quote, type Report } from '../../report.ts';
import { sayHiddenRows } from '../../tables/hidden.ts';
import { ROW_TYPES, rowTypeOf } from '../../tables/rule-types.ts';
import type { Table } from '../../tables/table.ts';
import { ListCells } from './list-cells.ts';
import { ListCosts } from './list-costs.ts';
import { countsIn } from './list-counts.ts';
import { askForSubject, type RuleSheet, type RulesContext } from './rule-sheet.ts';

/** Reads a rule or a cost from each row. With no Type column, every row is a cost or an X. */
export function readRuleList(table: Table, context: RulesContext): RuleSheet {
  const { body, columns } = table;
  const { report } = context;
  const read: RuleSheet = { rules: [], costs: [] };
  const list = new ListCells(table, context);
  const costs = new ListCosts(list, read, context);
  sayHiddenRows(body, report);
  // A list too long for one cell goes on in rows that hold nothing but names.
  let open: Rule | undefined;
  for (const row of body) {
    if (open && list.areBlank(row, 'ruleType', 'ruleName', 'subject', 'value')) {
      const { on } = open;
      open = withLists(open, (earlier = [], field) => {
        const more = list.listed(row, field, on);
        return more && earlier.concat(more);
      });
      read.rules[read.rules.length - 1] = open;
      continue;
    }
    open = undefined;
    const type = 'ruleType' in columns ? rowTypeOf(list.text(row, 'ruleType')) : 'cost';
    if (type === undefined) {
      refuseType(row, list);
    } else if (type === 'cost') {
      costs.add(row);
    } else if (type === 'defaultCost' || isPrice(type)) {
      read[type] = costs.costIn(row);
    } else {
      open = ruleOf(row, type, list, report);
      if (!open) continue;
      const { on } = open;
      const wild = (['from', 'to'] as const).some((field) =>
        list.groups(row, field, on).some((group) => group.open),
      );
      if (wild && 'from' in open && listedSteps(open).length > 0) {
        list.names[on].take(open.from.length * open.to.length);
        read.rules = read.rules.concat(apartFromItself(open));
        open = undefined;
      } else {
        read.rules.push(open);
      }
    }
  }
  costs.finish();
  return read;
}

function ruleOf(row: Row, type: Rule['type'], list: ListCells, report: Report): Rule | undefined {
  const { cells } = list;
  const { columns } = list.table;
  const on = list.areBlank(row, 'subject') ? list.subject : list.statedSubject(row);
  if (!on && !('subject' in columns)) return askForSubject(cells.place(row), report);
  if (!on) {
    return cells.fault(row, columns.subject, 'unknownValue', {
      en: 'Say what the rule is on: "Colour" or "Category".',
      zh: '请注明规则的对象：“颜色”或“类别”。',
    });
  }
  const counts = countsIn(row, type, list);
  return buildRule({ name: cells.text(row, columns.ruleName), on, type }, (field) => {
    const { kind, column } = field;
    if (kind === 'count') return counts.shift() ?? 1;
    if (!field.whenEmpty) list.required(row, column);
    return list.listed(row, field, on) ?? (field.optional ? undefined : []);
  });
}

function refuseType(row: Row, list: ListCells): void {
  const [en, zh] = (['en', 'zh'] as const).map(
    (locale) =>
      listOf(
        Object.values(ROW_TYPES).map((word) => quote(word[locale])),
        'or',
      )[locale],
  );
  list.cells.fault(row, list.table.columns.ruleType, 'unknownValue', {
    en: `The type must be ${en}, not ${quote(list.text(row, 'ruleType'))}.`,
    zh: `类型应为 ${zh}，而不是 ${quote(list.text(row, 'ruleType'))}。`,
  });
}

/** "Any colour, then White" does not mean that White may not follow itself. */
function apartFromItself<Pair extends { from: string[]; to: string[] }>(rule: Pair): Pair[] {
  const [few, many] =
    rule.from.length < rule.to.length ? (['from', 'to'] as const) : (['to', 'from'] as const);
  const isInMany = new Set(rule[many]);
  const parts = [
    rule[few].filter((name) => !isInMany.has(name)),
    ...rule[few].filter((name) => isInMany.has(name)).map((name) => [name]),
  ];
  return parts
    .map((names) => ({ ...rule, [few]: names, [many]: rule[many].filter((name) => name !== names[0]) }))
    .filter(({ from, to }) => from.length > 0 && to.length > 0);
}
