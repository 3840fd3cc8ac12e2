import { fork } from 'node:child_process';
import { once } from 'node:events';
import { solve } from '@paintloop/ga';
import type { PlanProblem, Result, SettingsInput } from '@paintloop/model';

export interface Measurement {
  result: Result;
  /** When progress first showed a plan, and first showed one with nothing short. */
  firstPlanMs?: number;
  nothingShortMs?: number;
  /** The longest wait between two progress reports, which is also the longest that a cancel waits. */
  longestSilenceMs: number;
  peakMegabytes: number;
}

export async function measure(problem: PlanProblem, settings: SettingsInput): Promise<Measurement> {
  const times: Omit<Measurement, 'result' | 'peakMegabytes'> = { longestSilenceMs: 0 };
  let reportedMs = 0;
  const result = await solve(problem, settings, {
    onProgress({ elapsedMs, shortfall }) {
      if (shortfall !== undefined) times.firstPlanMs ??= elapsedMs;
      if (shortfall === 0) times.nothingShortMs ??= elapsedMs;
      times.longestSilenceMs = Math.max(times.longestSilenceMs, elapsedMs - reportedMs);
      reportedMs = elapsedMs;
    },
  });
  return { result, ...times, peakMegabytes: process.resourceUsage().maxRSS / 1024 };
}

/** In a new process, so that the code is cold and the peak memory is this solve's alone. */
export async function measureCold(problem: PlanProblem, settings: SettingsInput): Promise<Measurement> {
  const child = fork(new URL('./cold-solve.ts', import.meta.url));
  child.send({ problem, settings });
  const died = once(child, 'exit').then(([code]) =>
    Promise.reject(new Error(`The solve exited with status ${code}.`)),
  );
  const [measurement] = await Promise.race([once(child, 'message'), died]);
  child.disconnect();
  return measurement;
}
