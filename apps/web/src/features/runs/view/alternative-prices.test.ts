import { expect, test } from 'vitest';
import { alternativePrices } from './alternative-prices.ts';

test.each([
  [1, 0, [0.05, 0.25, 1]],
  [1, 0.05, [0.01, 0.25, 1]],
  [30, 100, [0.3, 1.5, 7.5]],
])(
  'with colour changes at %d and fixture changes at %d, it proposes %j',
  (colour, fixtureChangeCost, prices) => {
    expect(alternativePrices({ changeover: { default: colour, costs: [] }, fixtureChangeCost })).toEqual(
      prices,
    );
  },
);
