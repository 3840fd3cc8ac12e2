import type { Progress, StudyReport } from '@paintloop/model';
import type { Db } from '../../platform/database/client.ts';
import type { Run } from '../../platform/database/generated/client.ts';
import { ROW_REF, type RowRef } from '../../platform/database/rows.ts';
import { follow } from '../../platform/events/follow.ts';
import { measure } from '../../platform/graphql/documents.ts';
import type { Services } from '../../platform/services.ts';
import { resultOf } from './stored-run.ts';

const PROGRESS_COLUMNS = {
  ...ROW_REF,
  kind: true,
  state: true,
  cancelRequestedAt: true,
  progress: true,
  history: true,
  result: true,
} as const;

export const PROGRESS_COLUMN_NAMES = Object.keys(PROGRESS_COLUMNS) as (keyof typeof PROGRESS_COLUMNS)[];

export interface RunProgress extends Partial<Progress> {
  run: RowRef;
  state: Run['state'];
  cancelRequested: boolean;
  history: Progress[];
  study?: StudyReport;
}

/** Once a run has ended its result speaks for it, since that may be better than its last report. */
export function progressOf(run: Pick<Run, keyof typeof PROGRESS_COLUMNS>): RunProgress {
  const common = {
    run: { id: run.id, plantId: run.plantId },
    state: run.state,
    cancelRequested: run.cancelRequestedAt !== null,
    history: run.history as unknown as Progress[],
  };
  if (run.kind === 'STUDY') return { ...common, study: studyOf(run) };
  const result = resultOf(run);
  if (!result) return { ...common, ...(run.progress as Progress | null) };
  const { generations, solveMs, cost, lowerBound, gap, shortfall, fixtureChanges, fitness } = result;
  return {
    ...common,
    ...{
      generation: generations,
      elapsedMs: solveMs,
      cost,
      lowerBound,
      gap,
      shortfall,
      fixtureChanges,
      fitness,
    },
    sequence: result.sequence ?? result.closest?.sequence,
  };
}

/** The report so far, or the final one. */
export function studyOf(run: Pick<Run, 'kind' | 'progress' | 'result'>): StudyReport | undefined {
  if (run.kind !== 'STUDY') return undefined;
  return ((run.result ?? run.progress) as StudyReport | null) ?? undefined;
}

/** Stands for progress that is too large to read on the shared thread. */
interface UnreadProgress extends Pick<RunProgress, 'run' | 'state'> {
  isUnread: true;
}

const SHARED_READING_BYTES = 2 * 2 ** 20;

async function readProgress(db: Db, id: string): Promise<RunProgress | UnreadProgress> {
  if ((await measure(db, 'run', [id], PROGRESS_COLUMN_NAMES, SHARED_READING_BYTES)) <= SHARED_READING_BYTES)
    return progressOf(await db.run.findUniqueOrThrow({ where: { id }, select: PROGRESS_COLUMNS }));
  const { state, ...run } = await db.run.findUniqueOrThrow({
    where: { id },
    select: { ...ROW_REF, state: true },
  });
  return { run, state, isUnread: true };
}

function markOf(progress: RunProgress): string {
  const { state, cancelRequested, generation, elapsedMs, cost, lowerBound, study } = progress;
  return [state, cancelRequested, generation, elapsedMs, cost, lowerBound, study?.completedTrials].join();
}

/**
 * The present state, each later one, and the end. The row is read only when the consumer asks for
 * more, so one that is slow skips states and nothing waits for it in memory.
 */
export async function* followRun(
  services: Services,
  id: string,
  signal: AbortSignal,
): AsyncGenerator<RunProgress | UnreadProgress> {
  let lastSent: string | undefined;
  for await (const progress of follow(services, 'run', id, readProgress, signal)) {
    const { state } = progress;
    const mark = 'isUnread' in progress ? undefined : markOf(progress);
    if (!mark || mark !== lastSent) yield progress;
    lastSent = mark;
    if (state !== 'QUEUED' && state !== 'RUNNING') return;
  }
}
