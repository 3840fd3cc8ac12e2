import type { Changeover, Problem, Rule, RuleSubject } from '@paintloop/model';

export type Speller = (subject: RuleSubject, name: string) => string;

/** A copy of the rules and costs with every name passed through `spell`. */
export function respellRules<Book extends { rules: Rule[]; changeover: Changeover }>(
  book: Book,
  spell: Speller,
): Book {
  const rules = book.rules.map((rule): Rule => {
    const all = (names: string[]): string[] => names.map((name) => spell(rule.on, name));
    if (rule.type !== 'maxRun') return { ...rule, from: all(rule.from), to: all(rule.to) };
    return rule.values ? { ...rule, values: all(rule.values) } : rule;
  });
  const costs = book.changeover.costs.map(({ from, to, cost }) => ({
    from: spell('colour', from),
    to: spell('colour', to),
    cost,
  }));
  return { ...book, rules, changeover: { ...book.changeover, costs } };
}

/** The same for a whole problem. Two names may become one, so parse the copy again. */
export function respell(problem: Problem, spell: Speller): Problem {
  const named = <Entry extends object>(entry: Entry): Entry => {
    const { colour, category } = entry as Partial<Record<RuleSubject, string>>;
    return {
      ...entry,
      ...(colour && { colour: spell('colour', colour) }),
      ...(category && { category: spell('category', category) }),
    };
  };
  const { line } = problem;
  const items = problem.items.map(named);
  return {
    ...respellRules(problem, spell),
    items,
    line: line.previous ? { ...line, previous: named(line.previous) } : line,
    frozen: problem.frozen.map(named),
    ...(problem.kind === 'plan' && { fixtures: problem.fixtures.map(named) }),
  } as Problem;
}
