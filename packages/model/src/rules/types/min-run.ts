import { z } from 'zod';
import { counted } from '../../message.ts';
import { type RuleType, ruleHead } from '../rule-type.ts';
import { RUN_VALUES, runValuesSchema, runValuesWords } from './run-rule.ts';

export const minRunSchema = z.strictObject({
  ...ruleHead,
  type: z.literal('minRun'),
  limit: z.int().min(1).describe("The fewest skids in a run, unless it is its value's only run."),
  values: runValuesSchema,
});

export const minRun: RuleType<z.infer<typeof minRunSchema>> = {
  label: { en: 'Min run', zh: '最少连续' },
  aliases: ['Minimum run', 'Shortest run', 'Min batch', 'Minimum batch', '最短连续', '至少连续', '最小批量'],
  hint: {
    en: 'Each name is counted on its own. One that the order paints in a single run may have fewer skids.',
    zh: '每个名称单独计数。在订单中只连续喷涂一段的名称可以少于此数。',
  },
  fields: [
    {
      kind: 'count',
      key: 'limit',
      column: 'value',
      isMinimum: true,
      label: { en: 'Fewest skids in a row', zh: '最少连续滑橇数' },
    },
    RUN_VALUES,
  ],
  sentence(rule, anyOf) {
    const { en, zh } = runValuesWords(rule, anyOf);
    return {
      en: `At least ${counted(rule.limit, 'skid')} of ${en} in a row`,
      zh: `${zh}最少连续 ${rule.limit} 个滑橇`,
    };
  },
  check: {
    *breaches({ limit, values }, track) {
      const limited = values && new Set(values);
      for (const { name, runs, isSplit } of track.runsByName) {
        if (!isSplit || limited?.has(name) === false) continue;
        for (let index = runs.length - 1; index >= 0 && runs[index].skids < limit; index--) {
          const { skids, mayGrow } = runs[index];
          if (mayGrow) continue;
          const what = {
            en: `${name} runs for only ${counted(skids, 'skid')} and has more elsewhere`,
            zh: `${name}分多段喷涂，此段只连续 ${skids} 个滑橇`,
          };
          yield { code: 'runTooShort', position: track.positionIn(runs[index], 0), what };
        }
      }
    },
  },
  primitives: ({ limit, values }) => [{ kind: 'runMinimum', limit, values }],
};
