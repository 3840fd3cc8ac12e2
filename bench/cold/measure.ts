import { solveParsed } from '@paintloop/ga';
import {
  type Problem,
  type Progress,
  parseSettings,
  type Result,
  type SequenceProblem,
  type SettingsInput,
} from '@paintloop/model';
import type { Parts } from '../../packages/ga/src/sequence/memetic/breeder.ts';
import { solveWith } from '../../packages/ga/src/sequence/testing/solve.ts';

export interface Conditions {
  /** For the ablation. */
  parts?: Partial<Parts>;
  /** Asks for progress, as the server does. Showing it is work that a cancel may have to wait for. */
  isWatched?: boolean;
  cancelAfterMs?: number;
}

/** What the progress reports of a watched solve showed. */
interface Sightings {
  /** When they first had a sequence or plan that keeps every rule. */
  firstValidMs?: number;
  /** When they first had a plan with nothing short. */
  nothingShortMs?: number;
  longestSilenceMs: number;
}

export interface Measurement extends Sightings {
  result: Result;
  /** As the caller saw it. */
  ms: number;
  /** The most memory that the process has held. */
  megabytes: number;
}

/** Solves in this process. */
export async function measure(
  problem: Problem,
  settings: SettingsInput,
  { parts, isWatched, cancelAfterMs }: Conditions,
): Promise<Measurement> {
  const seen: Sightings = { longestSilenceMs: 0 };
  let reportedMs = 0;
  const watch = ({ elapsedMs, cost, shortfall }: Progress): void => {
    if (cost !== undefined) seen.firstValidMs ??= elapsedMs;
    if (shortfall === 0) seen.nothingShortMs ??= elapsedMs;
    seen.longestSilenceMs = Math.max(seen.longestSilenceMs, elapsedMs - reportedMs);
    reportedMs = elapsedMs;
  };
  const options = {
    onProgress: isWatched ? watch : undefined,
    signal: cancelAfterMs === undefined ? undefined : AbortSignal.timeout(cancelAfterMs),
  };
  const startedAt = performance.now();
  const result = await (parts
    ? solveWith(problem as SequenceProblem, settings, { ...options, parts })
    : solveParsed(problem, parseSettings(settings), options));
  const ms = performance.now() - startedAt;
  return { result, ...seen, ms, megabytes: process.resourceUsage().maxRSS / 1024 };
}
