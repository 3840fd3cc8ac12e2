import {
  type Block,
  blockOf,
  blockSchema,
  evaluate,
  isPainted,
  LIMITS,
  meetsBound,
  mergeBlocks,
  type Problem,
  parseWith,
  type Result,
  revisitedColours,
} from '@paintloop/model';
import { z } from 'zod';
import type { Transaction } from '../../platform/database/client.ts';
import { refuse, refuseFaults, within } from '../../platform/input/refuse.ts';
import type { RunDraft } from './create-run.ts';
import { problemOfRun } from './drafts.ts';
import { gapOf } from './result-columns.ts';
import { loadRun, refuseUnfinished, resultOf } from './stored-run.ts';

const sequenceSchema = z.array(blockSchema).min(1).max(LIMITS.skids);

/** These say that the skids are not the order's. Any other violation is saved, marked, for further work. */
const NOT_THIS_ORDER = new Set(['pastLimit', 'unknownBlock', 'wrongQuantity', 'wrongLength', 'frozenMoved']);

export async function draftAdjustment(
  tx: Transaction,
  args: { parentId: string; sequence?: unknown },
): Promise<RunDraft> {
  const blocks = within('sequence', () => parseWith(sequenceSchema, args.sequence));
  const parent = await loadRun(tx, args.parentId);
  refuseUnfinished('parentId', parent);
  if (parent.kind === 'STUDY') {
    refuse('parentId', 'studyHasNoSequence', {
      en: 'A study has no sequence to adjust.',
      zh: '算法实验没有可调整的序列。',
    });
  }
  const sourced = problemOfRun(parent);
  const result = judge(sourced.problem, blocks, resultOf(parent));
  return { ...sourced, kind: 'MANUAL', result, parentId: parent.id, derivation: 'ADJUSTMENT' };
}

/** The problem is the parent's, so whatever the parent proved about it still holds. */
function judge(problem: Problem, blocks: Block[], proven: Result | null): Result {
  const evaluation = evaluate(problem, blocks);
  const { violations, ...figures } = evaluation;
  refuseFaults(
    violations
      .filter(({ code }) => NOT_THIS_ORDER.has(code))
      .map((violation) => ({ ...violation, path: 'sequence' })),
  );
  const sequence = mergeBlocks(
    blocks.map((block) => (isPainted(block) ? blockOf(problem, block.item, block.skids, block.load) : block)),
  );
  const origin = { algorithm: 'manual', seed: 0, generations: 0, solveMs: 0, bestFoundMs: 0 };
  const { lowerBound = 0, conflict } = proven ?? {};
  if (violations.length > 0) {
    const verdict = conflict
      ? ({ status: 'infeasible', conflict } as const)
      : ({ status: 'unknown', lowerBound } as const);
    return { ...verdict, closest: { sequence, violations }, ...origin };
  }
  return {
    status: meetsBound(evaluation, lowerBound) ? 'optimal' : 'feasible',
    ...figures,
    lowerBound,
    gap: gapOf(figures, lowerBound),
    sequence,
    revisitedColours: revisitedColours(problem, sequence),
    ...origin,
  };
}
