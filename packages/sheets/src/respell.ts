import { type Changeover, type Problem, type Rule, type RuleSubject, respellRule } from '@paintloop/model';

export type Speller = (subject: RuleSubject, name: string) => string;

/** A copy of the rules and costs with every name passed through `spell`. */
export function respellRules<Book extends { rules: Rule[]; changeover: Changeover }>(
  book: Book,
  spell: Speller,
): Book {
  const rules = book.rules.map((rule) => respellRule(rule, (name) => spell(rule.on, name)));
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
    line: {
      ...line,
      ...(line.previous && { previous: named(line.previous) }),
      ...(line.loaded && { loaded: line.loaded.map(named) }),
    },
    frozen: problem.frozen.map(named),
    ...(problem.kind === 'plan' && problem.keepCloseTo && { keepCloseTo: problem.keepCloseTo.map(named) }),
    ...(problem.kind === 'plan' && { fixtures: problem.fixtures.map(named) }),
  } as Problem;
}
