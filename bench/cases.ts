import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Problem, parseProblem } from '@paintloop/model';
import type { BenchOptions } from './suite.ts';

/** A problem, with a cost that something else has reached on it. */
export interface Case<Kind extends Problem> {
  name: string;
  known: number;
  problem: Kind;
}

/** The cases of one file in the folder of `--cases`, or none without that option. */
export function readCases<Kind extends Problem>(file: string, { casesDir }: BenchOptions): Case<Kind>[] {
  if (!casesDir) {
    console.error(`Without --cases, ${file} is left out.`);
    return [];
  }
  const lines = readFileSync(join(casesDir, file), 'utf8').trim().split('\n');
  return lines
    .map((line) => JSON.parse(line))
    .map((entry) => ({ ...entry, problem: parseProblem(entry.problem) }));
}

export function selected<Named extends { name: string }>(all: Named[], { only = '' }: BenchOptions): Named[] {
  return all.filter(({ name }) => new RegExp(only, 'i').test(name));
}
