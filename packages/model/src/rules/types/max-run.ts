import { z } from 'zod';
import { counted } from '../../message.ts';
import { type RuleType, ruleHead } from '../rule-type.ts';
import { RUN_VALUES, runValuesSchema, runValuesWords } from './run-rule.ts';

export const maxRunSchema = z.strictObject({
  ...ruleHead,
  type: z.literal('maxRun'),
  limit: z.int().min(1).describe('The most skids in a row that may share a value.'),
  values: runValuesSchema,
});

export const maxRun: RuleType<z.infer<typeof maxRunSchema>> = {
  label: { en: 'Max run', zh: '最多连续' },
  aliases: ['Maximum run', 'Longest run', 'Max batch', 'Maximum batch', '最长连续', '至多连续', '最大批量'],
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
    RUN_VALUES,
  ],
  sentence(rule, anyOf) {
    const { limit } = rule;
    const { en, zh } = runValuesWords(rule, anyOf);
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
