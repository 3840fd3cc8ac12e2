import { z } from 'zod';
import { parseWith } from './parse-with.ts';
import type { Status } from './result.ts';
import { ALGORITHMS, type Algorithm, settingsSchema } from './settings.ts';

const { population, generations, timeLimitSeconds, target, weights } = settingsSchema.shape;

/** A study solves one problem once per algorithm, population, generation limit and seed. */
const studySettingsSchema = z.strictObject({
  algorithms: z.array(z.enum(ALGORITHMS)).min(1).max(ALGORITHMS.length).default(['paper', 'memetic']),
  seeds: z.int().min(1).max(1_000).default(30).describe('Seeds 1 to this number are run.'),
  populations: z.array(population.unwrap()).max(10).default([]),
  generations: z.array(generations.unwrap()).max(10).default([]),
  timeLimitSeconds: timeLimitSeconds.describe('For each solve.'),
  optimum: target.describe('The cost that counts as a hit; found by solving when left out.'),
  weights,
});
export type StudySettings = z.infer<typeof studySettingsSchema>;

/** @throws InputError */
export function parseStudySettings(input: unknown): StudySettings {
  return parseWith(studySettingsSchema, input);
}

/** One solve of a study. Fitness is cost plus broken rules, as in the paper. */
export interface StudyTrial {
  seed: number;
  status: Status;
  fitness: number;
  hit: boolean;
  solveMs: number;
}

/** One algorithm at one point of the grid. An absent size is the algorithm's default. */
export interface StudyCell {
  algorithm: Algorithm;
  population?: number;
  generations?: number;
  trials: StudyTrial[];
  /** The share of trials that reached the study's optimum, from 0 to 1. */
  hitRate: number;
  best: number;
  worst: number;
  mean: number;
  standardDeviation: number;
  meanSolveMs: number;
  /** Best fitness so far by generation, in the cell's best trial. */
  curve: { generation: number; fitness: number }[];
}

export interface StudyReport {
  /** The cost that counts as a hit; absent when no valid sequence is known. */
  optimum?: number;
  optimumProven: boolean;
  completedTrials: number;
  totalTrials: number;
  cells: StudyCell[];
}
