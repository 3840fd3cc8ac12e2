import type { Wording } from './message.ts';
import type { Problem } from './schema/problem.ts';

/** "Sill in Red (A-17)". */
export function describeItem({ items }: Problem, item: number): Wording {
  const { category, colour, reference } = items[item];
  return {
    en: `${category} in ${colour}${reference ? ` (${reference})` : ''}`,
    zh: `${colour}的${category}${reference ? `（${reference}）` : ''}`,
  };
}
