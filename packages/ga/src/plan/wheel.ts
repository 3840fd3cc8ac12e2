import { sum } from './sums.ts';

export const WHEEL_BITS = 10;
export const WHEEL = 1 << WHEEL_BITS;

/** The indices of some shares, each as often as its share says. */
export function wheelOf(shares: readonly number[]): Uint8Array {
  const wheel = new Uint8Array(WHEEL);
  let filled = 0;
  for (const [kind, share] of shares.entries()) {
    wheel.fill(kind, Math.round(filled));
    filled += (WHEEL * share) / sum(shares);
  }
  return wheel;
}
