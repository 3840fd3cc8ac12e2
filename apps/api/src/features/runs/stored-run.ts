import { countSkids, type Problem, paintedLengthOf, type Result, type Schedule } from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import type { Run } from '../../platform/database/generated/client.ts';
import { measure } from '../../platform/graphql/documents.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { isWeighing, weigh } from '../../platform/workload/weigh.ts';

/** Null for a study, and until there is one. */
export function resultOf({ kind, result }: Pick<Run, 'kind' | 'result'>): Result | null {
  return kind === 'STUDY' ? null : (result as Result | null);
}

/** The run's sequence or, when it found no valid one, its best attempt. */
export function attemptOf(run: Pick<Run, 'kind' | 'result' | 'problem'>): Schedule | undefined {
  const result = resultOf(run);
  const sequence = result?.sequence ?? result?.closest?.sequence;
  return sequence && { problem: run.problem as Problem, sequence };
}

export type StoredRun = Omit<Run, 'progress' | 'history'>;

export async function loadRun(tx: Transaction, id: string): Promise<StoredRun> {
  // Merely receiving the largest rows would hold up the shared thread.
  if (isWeighing()) weigh(await measure(tx, 'run', [id], ['problem', 'result'], 0));
  return tx.run.findUniqueOrThrow({ where: { id }, omit: { progress: true, history: true } });
}

export async function ruleSetIdOf(
  tx: Transaction,
  { ruleSetVersionId: id }: StoredRun,
): Promise<string | undefined> {
  if (!id) return undefined;
  return (await tx.ruleSetVersion.findUniqueOrThrow({ where: { id }, select: { ruleSetId: true } }))
    .ruleSetId;
}

/**
 * The sequence of a run that has ended with one that keeps every rule.
 * @throws InputError at `path` for any other run
 */
export function validScheduleOf(path: string, run: StoredRun): Schedule {
  refuseUnfinished(path, run);
  const sequence = resultOf(run)?.sequence;
  if (sequence) return { problem: run.problem as Problem, sequence };
  return refuse(path, 'noValidSequence', {
    en: `Run ${run.number} has no sequence that keeps every rule.`,
    zh: `第 ${run.number} 次求解没有满足全部规则的序列。`,
  });
}

/** How many skids a run lists. The empty skids that fill up the last lap of a replan are left off. */
export function listLengthOf(run: StoredRun): number {
  const sequence = resultOf(run)?.sequence ?? [];
  const painted = paintedLengthOf(sequence);
  const frozen = countSkids((run.problem as Problem).frozen);
  return Math.min(countSkids(sequence), Math.max(painted, frozen, run.lineSkids ?? Infinity));
}

/** @throws InputError */
export function refuseUnfinished(path: string, { state, number }: StoredRun): void {
  if (state !== 'QUEUED' && state !== 'RUNNING') return;
  refuse(path, 'runNotFinished', {
    en: `Run ${number} has not ended. Wait for it, or stop it and keep its best.`,
    zh: `第 ${number} 次求解尚未结束。请等待，或停止并保留当前最优结果。`,
  });
}
