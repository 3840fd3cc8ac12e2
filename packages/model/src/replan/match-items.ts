import { groupBy } from '../group-by.ts';
import { nameKey } from '../names.ts';
import { type Item, quantityOf, termsKey } from '../schema/order-row.ts';

export type Identified = Pick<Item, 'category' | 'colour' | 'reference'>;

/** Items with one identity are the same thing to the line, however many rows the order gives them. */
export function identityOf(item: Identified): string {
  return `${productOf(item)}\0${nameKey(item.reference ?? '')}`;
}

function productOf({ category, colour }: Identified): string {
  return `${nameKey(category)}\0${nameKey(colour)}`;
}

function termsOf(item: Item): string {
  return `${termsKey(item)}\0${'parts' in item ? item.dueSkid : ''}`;
}

/** From the closest likeness to the loosest. A key of undefined sits that round out. */
const LIKENESSES: ((item: Item, isOld: boolean) => string | undefined)[] = [
  (item) => `${identityOf(item)}\0${termsOf(item)}\0${quantityOf(item)}`,
  (item) => `${identityOf(item)}\0${termsOf(item)}`,
  identityOf,
  // A reference may be filled in or cleared, but two different references are two orders.
  (item, isOld) => (isOld && item.reference ? undefined : productOf(item)),
  (item, isOld) => (!isOld && item.reference ? undefined : productOf(item)),
];

/** For each old item, the index of the new item that it has become. No new item is used twice. */
export function matchItems(oldItems: readonly Item[], newItems: readonly Item[]): (number | undefined)[] {
  const matches: (number | undefined)[] = oldItems.map(() => undefined);
  const unmatched = new Set(newItems.keys());
  for (const keyOf of LIKENESSES) {
    const waiting = groupBy(unmatched, (index) => keyOf(newItems[index], false));
    for (const [index, item] of oldItems.entries()) {
      if (matches[index] !== undefined) continue;
      const key = keyOf(item, true);
      const match = key === undefined ? undefined : waiting.get(key)?.shift();
      if (match === undefined) continue;
      matches[index] = match;
      unmatched.delete(match);
    }
  }
  return matches;
}
