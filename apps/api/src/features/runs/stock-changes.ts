import {
  type Fixture,
  LIMITS,
  nameKey,
  nameSchema,
  type Problem,
  parseWith,
  stockSchema,
} from '@paintloop/model';
import type { Speller } from '@paintloop/sheets';
import { z } from 'zod';
import { withoutNulls } from '../../platform/input/optional.ts';
import { refuse, within } from '../../platform/input/refuse.ts';

export interface StockChange {
  category: string;
  stock: number;
  fromSkid?: number | null;
}

/** Edits a category's changes of stock, listing it if it was unlimited until now. */
function editChanges(
  fixtures: readonly Fixture[],
  category: string,
  edit: (changes: NonNullable<Fixture['changes']>) => Fixture['changes'],
): Fixture[] {
  const index = fixtures.findIndex((fixture) => fixture.category === category);
  const fixture = fixtures[index] ?? { category };
  return fixtures.toSpliced(index < 0 ? fixtures.length : index, 1, {
    ...fixture,
    changes: edit(fixture.changes ?? []),
  });
}

/** The catalogue knows one stock for each category, and nothing of what broke or came back during a run. */
export function withStockChangesOf(parent: Problem, problem: Problem): Problem {
  if (parent.kind !== 'plan' || problem.kind !== 'plan') return problem;
  let { fixtures } = problem;
  for (const { category, changes } of parent.fixtures) {
    if (changes) fixtures = editChanges(fixtures, category, () => changes);
  }
  return { ...problem, fixtures };
}

/** @throws InputError */
export function withStockChanges(
  problem: Problem,
  sent: readonly StockChange[],
  loadedSkids: number,
  spell: Speller,
): Problem {
  if (problem.kind !== 'plan') {
    refuse('stockChanges', 'stockChangesInSequence', {
      en: 'Only a plan has fixture stocks.',
      zh: '只有多圈计划才有支架库存。',
    });
  }
  const change = z.object({
    category: nameSchema,
    stock: stockSchema,
    fromSkid: z.int().min(loadedSkids).default(loadedSkids),
  });
  const changes = within('stockChanges', () =>
    parseWith(z.array(change).max(LIMITS.categories), sent.map(withoutNulls)),
  );
  const ordered = new Map(problem.items.map(({ category }) => [nameKey(category), category]));
  let { fixtures } = problem;
  for (const [index, { category: name, ...added }] of changes.entries()) {
    const category =
      ordered.get(nameKey(name)) ??
      ordered.get(nameKey(spell('category', name))) ??
      refuse(`stockChanges[${index}].category`, 'categoryNotOrdered', {
        en: `The order has no category called ${name}.`,
        zh: `订单中没有名为${name}的类别。`,
      });
    fixtures = editChanges(fixtures, category, (earlier) =>
      [...earlier.filter(({ fromSkid }) => fromSkid !== added.fromSkid), added].sort(
        (a, b) => a.fromSkid - b.fromSkid,
      ),
    );
  }
  return { ...problem, fixtures };
}
