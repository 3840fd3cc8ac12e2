import { runStudy, solveParsed } from '@paintloop/ga';
import { checkResult } from '@paintloop/model';
import { extendHistory } from './history.ts';
import type { Answer, Snapshot, SolveInput, StudyInput } from './protocol.ts';
import { continuedProgress, continuedResult, remainingSettings, timeLimitOf } from './resume.ts';

export interface Surroundings {
  maxThreads: number;
  signal: AbortSignal;
  onSnapshot(snapshot: Snapshot): void;
  onTimeLimit(seconds: number): void;
}

/** Solves, going on from what an earlier attempt saved. Throws rather than return a wrong result. */
export async function performSolve(input: SolveInput, surroundings: Surroundings): Promise<Answer> {
  const { problem, progress: saved } = input;
  const { maxThreads, signal, onSnapshot, onTimeLimit } = surroundings;
  const capped = { ...input.settings, threads: Math.min(input.settings.threads, maxThreads) };
  const settings = saved ? remainingSettings(capped, saved) : capped;
  const seconds = timeLimitOf(settings);
  if (seconds) onTimeLimit(seconds);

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
  const result = saved ? continuedResult(problem, settings, saved, fresh) : fresh;
  const [violation] = checkResult(problem, result);
  if (violation) throw new Error(`The solver's result is wrong: ${violation.message}`);
  return { result, snapshot, wasCancelled: result.stoppedBy === 'cancel' };
}

/** A later attempt repeats the trials from the first, and shows the saved report until it has caught up. */
export async function performStudy(
  { problem, settings, progress: saved }: StudyInput,
  { signal, onSnapshot }: Surroundings,
): Promise<Answer> {
  const savedTrials = saved?.completedTrials ?? 0;
  const fresh = await runStudy(problem, settings, {
    signal,
    onProgress(progress) {
      if (progress.completedTrials > savedTrials) onSnapshot({ progress, history: [] });
    },
  });
  const result = saved && savedTrials > fresh.completedTrials ? saved : fresh;
  return {
    result,
    snapshot: { progress: result, history: [] },
    wasCancelled: result.completedTrials < result.totalTrials,
  };
}
