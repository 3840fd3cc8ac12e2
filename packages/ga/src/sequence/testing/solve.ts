import {
  parseProblem,
  parseSettings,
  type Result,
  type SequenceProblem,
  type SettingsInput,
} from '@paintloop/model';
import { runSearch } from '../../search/run-search.ts';
import type { SolveOptions } from '../../search/search.ts';
import { example, textOf } from '../../testing/fixtures.ts';
import { ALL_PARTS, type Parts } from '../memetic/breeder.ts';
import { solveSequence } from '../solve-sequence.ts';

export function paperProblem(skids: 64 | 93 | 293): SequenceProblem {
  return example(`paper-${skids}`) as SequenceProblem;
}

export interface ProvenCase {
  name: string;
  /** Null when the order is impossible. */
  optimum: number | null;
  problem: SequenceProblem;
}

export function provenCases(): ProvenCase[] {
  const lines = textOf('test/cases/proven.jsonl').trim().split('\n');
  return lines
    .map((line) => JSON.parse(line))
    .map((each) => ({ ...each, problem: parseProblem(each.problem) }));
}

/** The memetic solver, with some of its parts switched off if need be. */
export function solveWith(
  problem: SequenceProblem,
  settings: SettingsInput,
  { parts, ...options }: SolveOptions & { parts?: Partial<Parts> } = {},
): Promise<Result> {
  return runSearch(problem, parseSettings(settings), options, (search) =>
    solveSequence(search, { ...ALL_PARTS, ...parts }),
  );
}
