import {
  describeRule,
  type Locale,
  nameKey,
  type OrderRow,
  type Problem,
  rowOfItem,
  ruleIdentities,
  type Settings,
  TERMS,
  type Term,
} from '@paintloop/model';
import { createFormat, type Format } from '../../i18n/format.ts';
import { fixturesAtStart } from '../plans/fixture-use.ts';
import { type Field, fieldsOf } from '../results/problem-fields.ts';

type Subject =
  | { section: 'field'; field: Field }
  | {
      section: 'quantity' | Term | 'rule' | 'cost' | 'stock' | 'stockChange' | 'onRing' | 'room' | 'stop';
      label: string;
    };

/** `true` stands for a rule that is present. */
type Value = string | number | true | undefined;

/** Something that the runs were not all given alike, with its value in each. */
export type Difference = Subject & { key: string; values: Value[] };

export interface RunInput {
  problem: Problem;
  settings?: Partial<Settings>;
}

type Fact = [key: string, subject: Subject, value: Value];

const SECTIONS: Subject['section'][] = [
  'field',
  'quantity',
  ...TERMS,
  'rule',
  'cost',
  'stock',
  'stockChange',
  'onRing',
  'room',
  'stop',
];

/** Lines of an order, rules and names may come in any order or spelling without making a difference. */
export function inputDifferences(
  inputs: readonly RunInput[],
  locale: Locale,
  format: Format = createFormat(locale, 'UTC'),
): Difference[] {
  const rows = new Map<string, Difference>();
  for (const [run, { problem, settings }] of inputs.entries()) {
    const facts = [
      ...fieldFacts(problem, format, settings),
      ...itemFacts(problem, format),
      ...lineFacts(problem, format),
      ...ruleFacts(problem, locale),
    ];
    for (const [name, subject, value] of facts) {
      const key = `${subject.section} ${name}`;
      const row = rows.get(key) ?? { ...subject, key, values: inputs.map(() => undefined) };
      row.values[run] = value;
      rows.set(key, row);
    }
  }
  return [...rows.values()]
    .filter(({ values }) => values.some((value) => value !== values[0]))
    .sort((a, b) => SECTIONS.indexOf(a.section) - SECTIONS.indexOf(b.section));
}

function fieldFacts(problem: Problem, format: Format, settings: RunInput['settings']): Fact[] {
  return fieldsOf(problem, format, settings).map(([field, value]) => [
    field,
    { section: 'field', field },
    value,
  ]);
}

function* itemFacts(problem: Problem, format: Format): Iterable<Fact> {
  const alike = new Map<string, { label: string; rows: OrderRow[] }>();
  for (const row of problem.items.map(rowOfItem)) {
    const label = [row.category, row.colour, row.reference].filter(Boolean).join(' · ');
    const group = alike.get(nameKey(label)) ?? { label, rows: [] };
    group.rows.push(row);
    alike.set(nameKey(label), group);
  }
  for (const [key, { label, rows }] of alike) {
    yield [key, { section: 'quantity', label }, rows.reduce((sum, row) => sum + row.quantity, 0)];
    for (const term of TERMS) {
      const values = rows.flatMap((row) => row[term] ?? []).sort((a, b) => Number(a > b) - Number(a < b));
      const texts = term === 'due' ? values.map(format.until) : values;
      if (texts.length > 0) yield [key, { section: term, label }, texts.join(', ')];
    }
  }
}

function* lineFacts(problem: Problem, format: Format): Iterable<Fact> {
  for (const { from, to } of problem.line.clock?.stops ?? []) {
    const label = `${format.moment(from)} – ${format.until(to)}`;
    yield [label, { section: 'stop', label }, true];
  }
  if (problem.kind !== 'plan') return;
  for (const [label, held] of fixturesAtStart(problem))
    yield [nameKey(label), { section: 'onRing', label }, held];
  for (const { category: label, stock, partsPerSkid, changes = [] } of problem.fixtures) {
    for (const change of changes) {
      const from = `${label} · ${format.number(change.fromSkid + 1)}`;
      yield [nameKey(from), { section: 'stockChange', label: from }, change.stock];
    }
    yield [nameKey(label), { section: 'stock', label }, stock];
    yield [nameKey(label), { section: 'room', label }, partsPerSkid];
  }
}

function* ruleFacts({ rules, changeover }: Problem, locale: Locale): Iterable<Fact> {
  const identityOf = ruleIdentities();
  for (const rule of rules) {
    yield [identityOf(rule), { section: 'rule', label: describeRule(rule)[locale] }, true];
  }
  for (const { from, to, cost } of changeover.costs) {
    const label = `${from} → ${to}`;
    yield [nameKey(label), { section: 'cost', label }, cost];
  }
}
