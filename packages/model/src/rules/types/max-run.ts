import { z } from 'zod';
import { counted } from '../../message.ts';
import { nameSchema } from '../../schema/fields.ts';
import { type RuleType, ruleHead } from '../rule-type.ts';

export const maxRunSchema = z.strictObject({
  ...ruleHead,
  type: z.literal('maxRun'),
  limit: z.int().min(1).describe('The most skids in a row that may share a value.'),
  values: z.array(nameSchema).optional().describe('The values limited; all when left out.'),
});

export const maxRun: RuleType<z.infer<typeof maxRunSchema>> = {
  label: { en: 'Max run', zh: '最多连续' },
  hint: {
    en: 'Each name is counted on its own. On a ring, the count carries on past the last skid.',
    zh: '每个名称单独计数。在环形线上，计数会越过最后一个滑橇继续。',
  },
  fields: [
    {
      kind: 'count',
      key: 'limit',
      column: 'value',
      label: { en: 'Most skids in a row', zh: '最多连续滑橇数' },
    },
    {
      kind: 'names',
      key: 'values',
      column: 'from',
      alsoIn: 'to',
      label: { en: 'Only for', zh: '仅限于' },
      whenEmpty: { en: 'With none chosen, the limit holds for all.', zh: '不选则对全部生效。' },
      optional: true,
    },
  ],
  sentence({ on, limit, values }, anyOf) {
    const { en, zh } = values
      ? anyOf(values)
      : { en: `one ${on}`, zh: on === 'colour' ? '同一颜色' : '同一类别' };
    return { en: `At most ${counted(limit, 'skid')} of ${en} in a row`, zh: `${zh}最多连续 ${limit} 个滑橇` };
  },
  check: {
    *breaches({ limit, values }, track) {
      const limited = values && new Set(values);
      for (const { name, runs } of track.runsByName) {
        if (runs[0].skids <= limit) return;
        if (limited?.has(name) === false) continue;
        for (const run of runs) {
          if (run.skids <= limit) break;
          const what = { en: `${name} runs for ${run.skids} skids`, zh: `${name}连续 ${run.skids} 个滑橇` };
          yield { code: 'runTooLong', position: track.positionIn(run, limit), what };
        }
      }
    },
  },
  primitives: ({ limit, values }) => [{ kind: 'runLimit', limit, values }],
};
