import {
  byPrice,
  PRICE_FIELDS,
  RULE_TYPE_NAMES,
  RULE_TYPES,
  type Rule,
  type Wording,
} from '@paintloop/model';

const COST_TYPES = {
  cost: { en: 'Cost', zh: '换色成本' },
  defaultCost: { en: 'Default cost', zh: '默认换色成本' },
  ...byPrice((price) => PRICE_FIELDS[price].label),
};

export type RowType = Rule['type'] | keyof typeof COST_TYPES;

/** The words in the Type column of a list of rules. */
export const ROW_TYPES = {
  ...Object.fromEntries(RULE_TYPE_NAMES.map((type) => [type, RULE_TYPES[type].label])),
  ...COST_TYPES,
} as Record<RowType, Wording>;
