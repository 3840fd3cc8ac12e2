import {
  describeRule,
  type Locale,
  nameKey,
  type Problem,
  ruleIdentities,
  type Settings,
} from '@paintloop/model';
import { type Field, fieldsOf, quantityOf } from '../results/problem-fields.ts';

type Subject =
  | { section: 'field'; field: Field }
  | { section: 'quantity' | 'dueLap' | 'rule' | 'cost' | 'stock' | 'room'; label: string };

/** `true` stands for a rule that is present. */
type Value = string | number | true | undefined;

/** Something that the runs were not all given alike, with its value in each. */
export type Difference = Subject & { key: string; values: Value[] };

export interface RunInput {
  problem: Problem;
  settings?: Partial<Settings>;
}

type Fact = [key: string, subject: Subject, value: Value];

const SECTIONS: Subject['section'][] = ['field', 'quantity', 'dueLap', 'rule', 'cost', 'stock', 'room'];

/** Lines of an order, rules and names may come in any order or spelling without making a difference. */
export function inputDifferences(inputs: readonly RunInput[], locale: Locale): Difference[] {
  const rows = new Map<string, Difference>();
  for (const [run, { problem, settings }] of inputs.entries()) {
    const facts = [...fieldFacts(problem, settings), ...itemFacts(problem), ...ruleFacts(problem, locale)];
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

function fieldFacts(problem: Problem, settings: RunInput['settings']): Fact[] {
  return fieldsOf(problem, settings).map(([field, value]) => [field, { section: 'field', field }, value]);
}

function* itemFacts(problem: Problem): Iterable<Fact> {
  const quantities = new Map<string, number>();
  const dueLaps = new Map<string, number[]>();
  for (const item of problem.items) {
    const label = [item.category, item.colour, item.reference].filter(Boolean).join(' · ');
    const key = nameKey(label);
    // Two lines may share their names; the later fact, with the running total, replaces the earlier.
    quantities.set(key, (quantities.get(key) ?? 0) + quantityOf(item));
    yield [key, { section: 'quantity', label }, quantities.get(key)];
    if ('dueLap' in item && item.dueLap !== undefined) {
      const laps = [...(dueLaps.get(key) ?? []), item.dueLap].sort((a, b) => a - b);
      dueLaps.set(key, laps);
      yield [key, { section: 'dueLap', label }, laps.join(', ')];
    }
  }
  for (const { category: label, stock, partsPerSkid } of problem.kind === 'plan' ? problem.fixtures : []) {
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
