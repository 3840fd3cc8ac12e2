import type { Rule, Wording } from '@paintloop/model';

export type RowType = Rule['type'] | 'cost' | 'defaultCost' | 'fixtureChangeCost';

/** The words in the Type column of a list of rules. */
export const ROW_TYPES: Record<RowType, Wording> = {
  notFollowedBy: { en: 'Not followed by', zh: '不能紧接' },
  notAdjacent: { en: 'Not adjacent', zh: '不能相邻' },
  onlyAfter: { en: 'Only after', zh: '只能紧接在其后' },
  maxRun: { en: 'Max run', zh: '最多连续' },
  cost: { en: 'Cost', zh: '换色成本' },
  defaultCost: { en: 'Default cost', zh: '默认换色成本' },
  fixtureChangeCost: { en: 'Fixture change cost', zh: '换支架成本' },
};
