import { z } from 'zod';
import { fault } from '../../input-error.ts';
import { LIMITS } from '../../limits.ts';
import { counted, grouped, shortListOf, type Wording } from '../../message.ts';
import { nameSchema } from '../../schema/fields.ts';
import { type RuleType, ruleHead } from '../rule-type.ts';

export const spacingSchema = z.strictObject({
  ...ruleHead,
  type: z.literal('spacing'),
  limit: z.int().min(1).describe('The most skids in a window that may have one of the values.'),
  window: z.int().min(1).max(LIMITS.window).describe('How many consecutive skids are counted over.'),
  values: z.array(nameSchema).describe('The values that are counted, all together.'),
});

const NOTHING: Wording = { en: '', zh: '' };
const ROUND_THE_END: Wording = { en: ', counting round the end of the ring', zh: '（环形线首尾相接）' };
const WITH_LOADED: Wording = { en: ', counting those already on the line', zh: '（含此前已上线的滑橇）' };

export const spacing: RuleType<z.infer<typeof spacingSchema>> = {
  label: { en: 'Spacing', zh: '间隔比例' },
  aliases: ['Ratio', 'Spacing ratio', 'Spacing rule', 'Ratio rule', '间隔', '比例', '间隔规则', '比例限制'],
  hint: {
    en: 'The names are counted together. Primer and empty skids take a place. On a ring, the count carries on past the last skid.',
    zh: '所选名称合并计数。底漆滑橇和空滑橇也占位置。在环形线上，计数会越过最后一个滑橇继续。',
  },
  fields: [
    { kind: 'count', key: 'limit', column: 'value', label: { en: 'At most (skids)', zh: '最多（滑橇数）' } },
    {
      kind: 'count',
      key: 'window',
      column: 'value',
      largest: LIMITS.window,
      label: { en: 'In any (skids in a row)', zh: '每连续（滑橇数）' },
    },
    {
      kind: 'names',
      key: 'values',
      column: 'from',
      alsoIn: 'to',
      label: { en: 'May be one of these', zh: '计入的名称' },
    },
  ],
  sentence({ limit, window, values }, anyOf) {
    const { en, zh } = anyOf(values);
    return {
      en: `At most ${grouped(limit)} of any ${counted(window, 'skid')} in a row may be ${en}`,
      zh: `每连续 ${window} 个滑橇中最多 ${limit} 个为${zh}`,
    };
  },
  whyIdle: ({ limit, window }) =>
    limit < window
      ? undefined
      : {
          en: `${grouped(limit)} in ${grouped(window)} allows every skid.`,
          zh: `每 ${window} 个最多 ${limit} 个等于没有限制。`,
        },
  // Each window is moved along the whole line.
  limitFault(rules, skids) {
    if (rules * skids <= LIMITS.windowChecks) return undefined;
    const [found, length, limit] = [rules, skids, LIMITS.windowChecks].map(grouped);
    return fault('rules', 'pastLimit', {
      en: `There are ${found} spacing rules on ${length} skids; the limit is ${limit} for the two multiplied.`,
      zh: `共有 ${found} 条间隔比例规则和 ${length} 个滑橇，两者乘积的上限为 ${limit}。`,
    });
  },
  check: {
    *breaches({ limit, window, values }, track) {
      const { ringSkids } = track;
      const reach = Math.min(window, ringSkids ?? window);
      const positions = track.positionsOf(values);
      const names = shortListOf([...new Set(values)], 'or');
      // On a ring, the same skids a lap earlier stand at the indices below 0.
      const at = (index: number): number =>
        index < 0 ? positions[index + positions.length] - (ringSkids ?? 0) : positions[index];
      let first = ringSkids === undefined ? 0 : -positions.length;
      for (let last = 0; last < positions.length; last++) {
        const position = positions[last];
        while (at(first) <= position - reach) first++;
        const count = last - first + 1;
        if (count <= limit || position < 0) continue;
        const span = position - at(first) + 1;
        const how = first < 0 ? ROUND_THE_END : at(first) < 0 ? WITH_LOADED : NOTHING;
        const what = {
          en: `${names.en} is on ${count === span ? '' : `${grouped(count)} of `}${grouped(span)} skids in a row${how.en}`,
          zh: `连续 ${span} 个滑橇中有 ${count} 个为${names.zh}${how.zh}`,
        };
        yield { code: 'tooClose', position, what };
      }
    },
  },
  primitives: ({ limit, window, values }) => [{ kind: 'windowLimit', values, limit, window }],
};
