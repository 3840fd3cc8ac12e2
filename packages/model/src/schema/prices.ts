import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import type { Wording } from '../message.ts';
import { costSchema } from './fields.ts';

/** What a rule set charges in a plan, beside changeovers. Costs are in the changeovers' unit. */
export const PRICE_FIELDS = {
  fixtureChangeCost: {
    label: { en: 'Fixture change cost', zh: '换支架成本' },
    schema: costSchema.default(0),
  },
  lateCost: { label: { en: 'Late cost', zh: '延期成本' }, schema: costSchema.default(0.1) },
  holdingCost: { label: { en: 'Holding cost', zh: '库存成本' }, schema: costSchema.default(0) },
  rushPriority: {
    label: { en: 'Rush priority', zh: '加急优先级' },
    schema: z.number().min(1).max(LIMITS.priority).default(10),
  },
} satisfies Record<string, { label: Wording; schema: z.ZodDefault<z.ZodNumber> }>;

export type Price = keyof typeof PRICE_FIELDS;
export type Prices = Record<Price, number>;
export const PRICES = Object.keys(PRICE_FIELDS) as Price[];

export function isPrice(name: string): name is Price {
  return Object.hasOwn(PRICE_FIELDS, name);
}

export function byPrice<Value>(valueFor: (price: Price) => Value): Record<Price, Value> {
  return Object.fromEntries(PRICES.map((price) => [price, valueFor(price)])) as Record<Price, Value>;
}

export const DEFAULT_PRICES: Prices = byPrice((price) => PRICE_FIELDS[price].schema.parse(undefined));
