import { isDeepStrictEqual } from 'node:util';
import type { OrderRow, Problem, Rule } from '@paintloop/model';
import type { Dictionary } from '@paintloop/sheets';

export interface RuleAtFault {
  index: number;
  rule: Rule;
  currentIndex: number | null;
}

export interface ItemAtFault {
  index: number;
  item: Problem['items'][number];
  currentIndex: number | null;
}

/** A stored version has its rules in the positions that they have in the problem, but in its own spelling. */
export function linkRules(
  indices: readonly number[],
  problem: Problem,
  stored: { used: Rule[]; current: Rule[] },
): RuleAtFault[] {
  return indices.map((index) => {
    const used: Rule | undefined = stored.used[index];
    const { current } = stored;
    const currentIndex =
      findNear(current, index, (rule) => isDeepStrictEqual(rule, used)) ??
      findNear(current, index, (rule) => Boolean(rule.name) && rule.name === used?.name);
    return { index, rule: problem.rules[index], currentIndex };
  });
}

export function linkItems(
  indices: readonly number[],
  problem: Problem,
  current: readonly OrderRow[],
  { colour, category }: Dictionary,
): ItemAtFault[] {
  return indices.map((index) => {
    const item = problem.items[index];
    const isSame = (other: OrderRow): boolean =>
      colour.spell(other.colour) === colour.spell(item.colour) &&
      category.spell(other.category) === category.spell(item.category) &&
      other.reference === item.reference;
    return { index, item, currentIndex: findNear(current, index, isSame) };
  });
}

/** Among equal entries, the one that is still in its old place is the one meant. */
function findNear<T>(list: readonly T[], oldIndex: number, matches: (entry: T) => boolean): number | null {
  const index = oldIndex < list.length && matches(list[oldIndex]) ? oldIndex : list.findIndex(matches);
  return index < 0 ? null : index;
}
