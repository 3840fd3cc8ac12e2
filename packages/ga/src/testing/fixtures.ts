import { readFileSync } from 'node:fs';
import { type Problem, parseProblem, type Result, type SequenceItem } from '@paintloop/model';

/** @param path from the root of the repository */
export function textOf(path: string): string {
  return readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8');
}

export function example(name: string): Problem {
  return parseProblem(JSON.parse(textOf(`examples/${name}.json`)));
}

export function item(category: string, colour: string, skids = 1): SequenceItem {
  return { category, colour, skids };
}

/** All of a result that must repeat. */
export function untimed({ solveMs: _solve, bestFoundMs: _found, ...result }: Result): Partial<Result> {
  return result;
}
