import {
  cutText,
  grouped,
  lastPainted,
  listOf,
  type Rule,
  ruleLabel,
  type SequenceProblem,
  type Wording,
} from '@paintloop/model';

import type { Classes } from '../network/build-network.ts';

const MOST_NAMED = 6;

/** "A, B and C", with a count in place of the end of a long list. */
export function shortList(names: readonly Wording[], joiner: 'and' | 'or' = 'and'): Wording {
  const more = names.length - MOST_NAMED + 1;
  const shown =
    more > 1
      ? [...names.slice(0, MOST_NAMED - 1), { en: `${grouped(more)} more`, zh: `另外 ${grouped(more)} 项` }]
      : names;
  const join = (locale: keyof Wording): string =>
    listOf(
      shown.map((name) => name[locale]),
      joiner,
    )[locale];
  return { en: join('en'), zh: join('zh') };
}

export function verbatim(name: string): Wording {
  return { en: name, zh: name };
}

export function nameRules(rules: readonly Rule[], joiner: 'and' | 'or'): Wording {
  // A rule's own sentence can list a thousand names.
  const clip = (text: string): string =>
    text.length > 240 ? `${cutText(text, 200)}…${[...text.slice(-2)].at(-1)}` : text;
  const labels = rules.map((rule, index) => (index < MOST_NAMED ? ruleLabel(rule) : verbatim('')));
  return shortList(
    labels.map(({ en, zh }) => ({ en: clip(en), zh: clip(zh) })),
    joiner,
  );
}

export function itemsOfNodes({ itemsOf }: Classes, nodes: readonly number[]): number[] {
  return nodes.flatMap((node) => itemsOf[node]).sort((a, b) => a - b);
}

/** Names for the skids of some nodes: whole colours or whole categories where that says the same. */
export function nameNodes(problem: SequenceProblem, classes: Classes, nodes: readonly number[]): Wording[] {
  const chosen = new Set(itemsOfNodes(classes, nodes));
  const inside = problem.items.filter((_, item) => chosen.has(item));
  const outside = problem.items.filter((_, item) => !chosen.has(item) && classes.free[item] > 0);
  const depot = nodes.includes(classes.network.depot) ? [nameDepot(problem)] : [];
  for (const subject of new Set(problem.rules.map((rule) => rule.on))) {
    const values = new Set(inside.map((item) => item[subject]));
    if (!outside.some((item) => values.has(item[subject]))) return [...depot, ...[...values].map(verbatim)];
  }
  const names = inside.map(({ category, colour }) => ({
    en: `${category} in ${colour}`,
    zh: `${colour}的${category}`,
  }));
  return [...depot, ...new Map(names.map((name) => [name.en, name])).values()];
}

function nameDepot({ frozen, line }: SequenceProblem): Wording {
  const previous = lastPainted(line);
  if (frozen.length > 0) return { en: 'the skids already loaded', zh: '已上线的滑橇' };
  if (!previous) return { en: 'the start of the line', zh: '产线起点' };
  const { category, colour } = previous;
  return { en: `the skid ahead (${category} in ${colour})`, zh: `前一个滑橇（${colour}的${category}）` };
}
