import {
  COST_TOLERANCE,
  DEFAULT_TIME_LIMIT_SECONDS,
  type Problem,
  type Progress,
  type Result,
  type Settings,
} from '@paintloop/model';
import { gapOf } from '../../runs/result-columns.ts';
import { resultOfProgress } from '../../runs/result-of-progress.ts';

type Figures = Pick<Progress, 'cost' | 'shortfall' | 'fixtureChanges'>;

/** An attempt with no time left still needs a moment to take up the saved best. */
const LEAST_SECONDS = 0.1;

/** Undefined when only generations limit the solve. */
export function timeLimitOf({ timeLimitSeconds, generations }: Settings): number | undefined {
  return timeLimitSeconds ?? (generations === undefined ? DEFAULT_TIME_LIMIT_SECONDS : undefined);
}

/** The limits less what earlier attempts have used. */
export function remainingSettings(settings: Settings, saved: Progress): Settings {
  const seconds = timeLimitOf(settings);
  const { generations } = settings;
  return {
    ...settings,
    timeLimitSeconds: seconds && Math.max(Math.min(seconds, LEAST_SECONDS), seconds - saved.elapsedMs / 1000),
    generations: generations && Math.max(0, generations - saved.generation),
  };
}

/** A later attempt's progress as that of the whole run: its clocks go on, and no figure goes back. */
export function continuedProgress(saved: Progress, fresh: Progress): Progress {
  const best = isAhead(saved, fresh) ? saved : fresh;
  const lowerBound = Math.max(saved.lowerBound, fresh.lowerBound);
  return {
    ...best,
    lowerBound,
    gap: gapOf(best, lowerBound),
    generation: saved.generation + fresh.generation,
    elapsedMs: saved.elapsedMs + fresh.elapsedMs,
  };
}

/** A later attempt's result as that of the whole run. */
export function continuedResult(
  problem: Problem,
  settings: Settings,
  saved: Progress,
  fresh: Result,
): Result {
  const clocks = {
    generations: saved.generation + fresh.generations,
    solveMs: saved.elapsedMs + fresh.solveMs,
    bestFoundMs: saved.elapsedMs + (isAhead(fresh, saved) ? fresh.bestFoundMs : 0),
  };
  if (fresh.status === 'infeasible') return { ...fresh, ...clocks };
  const lowerBound = Math.max(saved.lowerBound, fresh.lowerBound ?? 0);
  const judged = (sequence: Progress['sequence']): Result =>
    resultOfProgress(problem, settings, { ...saved, sequence, lowerBound }, fresh.stoppedBy);
  if (isAhead(saved, fresh)) return { ...judged(saved.sequence), ...clocks };
  return { ...fresh, ...(fresh.sequence ? judged(fresh.sequence) : { lowerBound }), ...clocks };
}

function isAhead(a: Figures, b: Figures): boolean {
  if (a.cost === undefined || b.cost === undefined) return a.cost !== undefined;
  if (a.shortfall !== b.shortfall) return (a.shortfall ?? 0) < (b.shortfall ?? 0);
  if (Math.abs(a.cost - b.cost) > COST_TOLERANCE) return a.cost < b.cost;
  return (a.fixtureChanges ?? 0) < (b.fixtureChanges ?? 0);
}
