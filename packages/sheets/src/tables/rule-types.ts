import {
  byPrice,
  countFieldsOf,
  PRICE_FIELDS,
  RULE_TYPE_NAMES,
  RULE_TYPES,
  type Rule,
  type Wording,
} from '@paintloop/model';
import { readCountPhrase } from './count-phrases.ts';
import { headerKey } from './headers.ts';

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

let typesByWord: Map<string, RowType> | undefined;

/** What a cell of the Type column means. It may be the rule in short: "1 in 4", "at least 10 in a row". */
export function rowTypeOf(text: string): RowType | undefined {
  typesByWord ??= new Map([
    ...RULE_TYPE_NAMES.flatMap((type) =>
      (RULE_TYPES[type].aliases ?? []).map((word): [string, RowType] => [headerKey(word), type]),
    ),
    ...Object.entries(ROW_TYPES).flatMap(([type, { en, zh }]) =>
      [en, zh, type].map((word): [string, RowType] => [headerKey(word), type as RowType]),
    ),
  ]);
  return typesByWord.get(headerKey(text)) ?? typeOfPhrase(text);
}

function typeOfPhrase(text: string): RowType | undefined {
  const phrase = readCountPhrase(text);
  if (!phrase) return undefined;
  const { counts, isMinimum, isInARow } = phrase;
  // "At most 10" does not say of what, nor "10 in a row" which way.
  if (counts.length === 1 && (isMinimum === undefined || !isInARow)) return undefined;
  return RULE_TYPE_NAMES.find((type) => {
    const fields = countFieldsOf({ type });
    return fields.length === counts.length && Boolean(fields[0].isMinimum) === Boolean(isMinimum);
  });
}
