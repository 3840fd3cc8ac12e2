import { z } from 'zod';
import { parseWith } from './parse-with.ts';

export const ALGORITHMS = ['memetic', 'paper'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

/** Applies when neither a time limit nor a generation limit is given. */
export const DEFAULT_TIME_LIMIT_SECONDS = 10;

const weightSchema = z.number().min(0).default(1);

export const settingsSchema = z.strictObject({
  algorithm: z.enum(ALGORITHMS).default('memetic'),
  seed: z
    .int()
    .min(0)
    .max(2 ** 32 - 1)
    .default(1),
  timeLimitSeconds: z.number().positive().max(604_800).optional(),
  generations: z.int().min(0).max(1_000_000_000).optional(),
  population: z.int().min(2).max(10_000).optional(),
  target: z.number().min(0).optional().describe('Stop at this cost. It proves nothing.'),
  threads: z.int().min(1).max(64).default(1),
  weights: z
    .strictObject({ changeover: weightSchema, colourRules: weightSchema, categoryRules: weightSchema })
    .optional()
    .describe('The fitness weights of the paper algorithm.'),
});
export type SettingsInput = z.input<typeof settingsSchema>;
export type Settings = z.infer<typeof settingsSchema>;

/** @throws InputError */
export function parseSettings(input: unknown): Settings {
  return parseWith(settingsSchema, input);
}
