import type { RuleTables } from '@paintloop/model';

/** Stands for "no item", "no colour" or "no category". */
export const NONE = -1;
/** The category of a skid of which nothing is known, or that lies past the plan's end. */
export const UNKNOWN = -2;

/** Whether `to` may directly follow `from`, which may be NONE. */
export function mayFollow({ forbidden, cannotOpen }: RuleTables, from: number, to: number): boolean {
  return (from === NONE ? cannotOpen[to] : forbidden[from * cannotOpen.length + to]) === 0;
}
