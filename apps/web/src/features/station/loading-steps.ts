import { type Block, blockPerSkid, isPainted, lastLoaded, type Problem } from '@paintloop/model';
import { sceneOf } from '../results/drawing/scene.ts';

/** Consecutive skids of one lap for which the people at the station do the same thing. */
export interface LoadingStep {
  start: number;
  skids: number;
  block: Block;
  /** Counted from 0. A sequence has a single lap. */
  lap: number;
  /** The position of the first skid within its lap. */
  startInLap: number;
  /** With a clock, when the first skid is due on the line. */
  loadedAt?: number;
  isColourChange: boolean;
  /** Set when the skids come back with other fixtures than they need; `from` is absent if with none. */
  fixtureChange?: { from?: string };
}

export function loadingSteps(problem: Problem, sequence: readonly Block[]): LoadingStep[] {
  const skids = blockPerSkid(sequence);
  const { colourChanges, skidsPerLap = skids.length, loaded, timetable } = sceneOf(problem, sequence);
  const changes = new Set(colourChanges);
  const ahead = problem.kind === 'plan' ? blockPerSkid(lastLoaded(problem.line, skidsPerLap)) : [];
  const isKnown = (position: number): boolean => position >= -ahead.length;
  const categoryAt = (position: number): string | undefined => {
    const skid = position < 0 ? ahead.at(position) : skids[position];
    return skid && isPainted(skid) ? skid.category : undefined;
  };
  const steps: LoadingStep[] = [];
  for (const [start, block] of skids.entries()) {
    const [lap, startInLap] = [Math.floor(start / skidsPerLap), start % skidsPerLap];
    const from = categoryAt(start - skidsPerLap);
    const last = steps.at(-1);
    // Work goes on from the first skid that is not yet loaded, so a step begins there.
    if (
      last?.block === block &&
      last.lap === lap &&
      start !== loaded &&
      isKnown(start - skidsPerLap) === isKnown(start - 1 - skidsPerLap) &&
      from === categoryAt(start - 1 - skidsPerLap)
    ) {
      last.skids++;
      continue;
    }
    const fixtureChange = isKnown(start - skidsPerLap) && from !== categoryAt(start) ? { from } : undefined;
    steps.push({
      start,
      skids: 1,
      block,
      lap,
      startInLap,
      loadedAt: timetable?.loadedAt(start),
      isColourChange: changes.has(start),
      fixtureChange,
    });
  }
  return steps;
}
