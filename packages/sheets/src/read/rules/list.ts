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
import { sayHiddenRows } from '../../files/hidden.ts';
import { type Row, textOf } from '../../files/sheet.ts';
import { quote } from '../../report.ts';
import { CellReader } from '../../tables/cell-reader.ts';
import { fieldsMeantBy, headerKey, labelOf } from '../../tables/headers.ts';
import { quoted, splitNames } from '../../tables/name-list.ts';
import { ROW_TYPES, type RowType } from '../../tables/rule-types.ts';
import type { Table } from '../../tables/table.ts';
import { CostReader, timeUnitOf } from './costs.ts';
import { type NameGroup, NameReader } from './name-reader.ts';
import {
  askForSubject,
  CATEGORY_COST,
  isCross,
  isTick,
  type RuleSheet,
  type RulesContext,
} from './rule-sheet.ts';
import { OpenSteps, rulesAndCosts, type Step, stepKey } from './steps.ts';

/** Reads a rule or a cost from each row. With no Type column, every row is a cost or an X. */
export function readRuleList(table: Table, context: RulesContext): RuleSheet {
  const { sheet, header, body, columns } = table;
  const { options, report } = context;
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

  const statedSubject = (row: Row): RuleSubject | undefined => {
    const meant = fieldsMeantBy(cell(row, 'subject'));
    return RULE_SUBJECTS.find((subject) => meant.has(subject));
  };
  const listSubject = options.subject ?? subjectOfList(table, context);
  const texts = { colour: [] as string[], category: [] as string[] };
  let last = listSubject ?? 'colour';
  for (const row of body) {
    if (cell(row, 'subject') + cell(row, 'ruleType') !== '')
      last = statedSubject(row) ?? listSubject ?? 'colour';
    for (const text of splitNames(cell(row, 'from')).concat(splitNames(cell(row, 'to'))))
      texts[last].push(text);
  }
  const [colour, category] = RULE_SUBJECTS.map((on) => new NameReader(on, texts[on], false, cells, context));
  const readers = { colour, category };
  const openSteps = { colour: new OpenSteps(colour), category: new OpenSteps(category) };
  const named = { colour: [] as Pick<Step, 'from' | 'to'>[], category: [] as Pick<Step, 'from' | 'to'>[] };
  const values = body.map((row) => row.cells[columns.value ?? -1]);
  const costs = new CostReader(cells, values, [textOf(header?.cells[columns.value ?? -1])], context);
  const unitColumn = mixedUnitColumn(table);

  const groups = (row: Row, field: RuleColumn, on: RuleSubject): NameGroup[] => {
    const column = columns[field] ?? -1;
    const whole = cell(row, field);
    if (!cells.isReadable(row, column)) return [];
    return splitNames(whole).map((text) => {
      const isLiteral = whole.includes('"') && whole.includes(quoted(text));
      return isLiteral ? readers[on].literal(text, row, column) : readers[on].read(text, row, column);
    });
  };
  const joined = (row: Row, field: RuleColumn, on: RuleSubject): NameGroup => {
    const found = groups(row, field, on);
    for (const group of found) readers[on].announce(group, row, columns[field] ?? 0);
    const names = found.flatMap((group) => group.names);
    readers[on].take(Math.max(0, names.length - found.length));
    return { text: cell(row, field), names, open: found.some(({ open }) => open) };
  };
  const isEverything = (row: Row, field: RuleColumn, on: RuleSubject): boolean =>
    groups(row, field, on).some(({ everything }) => everything);
  const required = (row: Row, field: RuleColumn): boolean => {
    if (row.cells[columns[field] ?? -1] !== undefined) return true;
    cells.missing(row, columns[field], labelOf(field));
    return false;
  };
  const cost = (row: Row): number | undefined =>
    required(row, 'value')
      ? costs.read(row, columns.value ?? 0, timeUnitOf(textOf(row.cells[unitColumn ?? -1])))
      : undefined;

  const addCost = (row: Row): void => {
    if (![required(row, 'from'), required(row, 'to')].every(Boolean)) return;
    const entry = row.cells[columns.value ?? -1];
    const crossed = isCross(entry) && cells.isReadable(row, columns.value ?? 0);
    const on = crossed ? (statedSubject(row) ?? listSubject ?? 'colour') : 'colour';
    if (
      !crossed &&
      !isTick(entry) &&
      (statedSubject(row) ?? ('ruleType' in columns ? on : options.subject)) === 'category'
    ) {
      cells.fault(row, columns.value, 'categoryCost', CATEGORY_COST);
      return;
    }
    const value = crossed ? Infinity : isTick(entry) ? 0 : cost(row);
    if (value === undefined) return;
    if (!crossed && isEverything(row, 'from', on) && isEverything(row, 'to', on)) {
      read.defaultCost = value;
      return;
    }
    const [froms, tos] = [joined(row, 'from', on), joined(row, 'to', on)];
    if (froms.open || tos.open) {
      if (!isTick(entry)) openSteps[on].add(froms, tos, value);
      return;
    }
    if (crossed) {
      read.rules.push({ on, type: 'notFollowedBy', from: froms.names, to: tos.names });
      return;
    }
    const several = froms.names.length * tos.names.length > 1;
    if (several) colour.take(froms.names.length * tos.names.length);
    for (const from of froms.names) {
      for (const to of tos.names) {
        named[listSubject ?? on].push({ from, to });
        if (!isTick(entry) && !(several && from === to)) price(row, { from, to, cost: value });
      }
    }
  };

  const price = (row: Row, step: Step): void => {
    const { from, to, cost } = step;
    const earlier = costOf.get(stepKey(step)) ?? cost;
    if (earlier !== cost) {
      cells.fault(row, columns.value, 'contradictoryCosts', {
        en: `Going from ${from} to ${to} is given two costs, ${earlier} and ${cost}.`,
        zh: `从${from}换到${to}有两个不同的成本：${earlier} 和 ${cost}。`,
      });
    }
    costOf.set(stepKey(step), cost);
    read.costs.push(step);
  };

  /** Undefined when the field's cells are blank, or when a wildcard says what leaving them blank does. */
  const listed = (
    row: Row,
    { column, alsoIn, optional }: NamesField,
    on: RuleSubject,
  ): string[] | undefined => {
    const filled = (alsoIn ? [column, alsoIn] : [column]).filter((each) => cell(row, each) !== '');
    if (filled.length === 0 || (optional && filled.every((each) => isEverything(row, each, on))))
      return undefined;
    return filled.flatMap((each) => joined(row, each, on).names);
  };

  const ruleOf = (row: Row, type: Rule['type']): Rule | undefined => {
    const on = cell(row, 'subject') === '' ? listSubject : statedSubject(row);
    if (!on && !('subject' in columns)) return askForSubject(cells.place(row), report);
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

  sayHiddenRows(body, report);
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
      if (!open) continue;
      const { on } = open;
      const wild = (['from', 'to'] as const).some((field) =>
        groups(row, field, on).some((group) => group.open),
      );
      if (wild && (open.type === 'notFollowedBy' || open.type === 'notAdjacent')) {
        readers[on].take(open.from.length * open.to.length);
        read.rules = read.rules.concat(apartFromItself(open));
        open = undefined;
      } else {
        read.rules.push(open);
      }
    }
  }
  for (const on of RULE_SUBJECTS) {
    const { rules, costs } = rulesAndCosts(openSteps[on].besides(named[on]), on);
    [read.rules, read.costs] = [read.rules.concat(rules), read.costs.concat(costs)];
  }
  return read;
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

/** What a list with no On column is about, by its headers or its names. */
function subjectOfList(
  { header, body, columns }: Table,
  { dictionary }: RulesContext,
): RuleSubject | undefined {
  if ('subject' in columns) return undefined;
  const words = textOf(header?.cells[columns.from ?? -1])
    .split(/[\s_]+/, 5)
    .map(fieldsMeantBy);
  const names = body.map(({ cells }) => textOf(cells[columns.from ?? -1]));
  const [colours, categories] = RULE_SUBJECTS.map(
    (subject) =>
      (words.some((fields) => fields.get(subject) === 0) ? names.length : 0) +
      names.filter((name) => dictionary[subject].find(name)).length,
  );
  if (colours === categories) return undefined;
  return colours > categories ? 'colour' : 'category';
}

/** A column that gives each time its unit. One unit throughout leaves the numbers as they are. */
function mixedUnitColumn({ header, body, columns }: Table): number | undefined {
  return [...(header?.cells.slice(0, 50).keys() ?? [])].find((column) => {
    if (Object.values(columns).includes(column)) return false;
    const units = new Set(
      [...new Set(body.flatMap(({ cells }) => cells[column] ?? []))].map((cell) => timeUnitOf(textOf(cell))),
    );
    return units.size > 1 && !units.has(undefined);
  });
}
