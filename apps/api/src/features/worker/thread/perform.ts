import { runStudy, solveParsed } from '@paintloop/ga';
import type { StudyReport } from '@paintloop/model';
import type { Snapshot, SolveInput, StoredInput, StudyInput } from '../../runs/queue/stored-input.ts';
import { partColumns } from '../../runs/result-columns.ts';
import { extendHistory } from './history.ts';
import type { Answer, ThreadLimits } from './protocol.ts';
import { continuedProgress, continuedResult, remainingSettings, timeLimitOf } from './resume.ts';

export interface Surroundings extends ThreadLimits {
  cancelled: AbortSignal;
  onSnapshot(snapshot: Snapshot): void;
  /** Told at the start by when the work should have ended. */
  onDeadline(inMs: number): void;
}

/** Solves or studies, going on from what an earlier attempt saved. */
export async function perform(input: StoredInput, surroundings: Surroundings): Promise<Answer> {
  const { cancelled, maxSeconds, onDeadline } = surroundings;
  const isSolve = input.kind === 'SOLVE';
  const usedMs = isSolve ? (input.progress?.elapsedMs ?? 0) : 0;
  const ownSeconds = isSolve ? timeLimitOf(input.settings) : undefined;
  onDeadline(Math.max(0, (ownSeconds ?? maxSeconds) * 1000 - usedMs));

  // The installation's limit comes as a signal: given as a setting, it would cost a run that is
  // limited by generations its repeatability.
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = ownSeconds ? undefined : setTimeout(abort, Math.max(0, maxSeconds * 1000 - usedMs));
  cancelled.addEventListener('abort', abort);
  try {
    return await (isSolve
      ? solve(input, surroundings, stop.signal)
      : study(input, surroundings, stop.signal));
  } finally {
    clearTimeout(timer);
  }
}

async function solve(
  input: SolveInput,
  { maxThreads, cancelled, onSnapshot }: Surroundings,
  signal: AbortSignal,
): Promise<Answer> {
  const { problem, progress: saved } = input;
  const capped = { ...input.settings, threads: Math.min(input.settings.threads, maxThreads) };
  const settings = saved ? remainingSettings(capped, saved) : capped;
  let snapshot: Snapshot | undefined;
  const fresh = await solveParsed(problem, settings, {
    signal,
    startFrom: saved?.sequence ?? input.startFrom ?? undefined,
    onProgress(reported) {
      const progress = saved ? continuedProgress(saved, reported) : reported;
      snapshot = { progress, history: extendHistory(snapshot?.history ?? input.history, progress) };
      onSnapshot(snapshot);
    },
  });
  if (fresh.stoppedBy === 'cancel' && !cancelled.aborted) fresh.stoppedBy = 'timeLimit';
  const result = saved ? continuedResult(problem, settings, saved, fresh) : fresh;
  return {
    result,
    parts: partColumns(problem, result),
    snapshot,
    wasCancelled: result.stoppedBy === 'cancel',
  };
}

/** A later attempt repeats the trials from the first, and shows the saved report until it has caught up. */
async function study(
  { problem, settings, progress: saved }: StudyInput,
  { cancelled, onSnapshot }: Surroundings,
  signal: AbortSignal,
): Promise<Answer> {
  const furthest = (report: StudyReport): StudyReport =>
    saved && saved.completedTrials > report.completedTrials ? saved : report;
  const fresh = await runStudy(problem, settings, {
    signal,
    onProgress: (report) => onSnapshot({ progress: furthest(report), history: [] }),
  });
  const result = furthest(fresh);
  return {
    result,
    snapshot: { progress: result, history: [] },
    wasCancelled: cancelled.aborted && result.completedTrials < result.totalTrials,
  };
}
