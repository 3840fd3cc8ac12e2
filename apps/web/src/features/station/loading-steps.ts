import { type Block, blockPerSkid, isPainted, type Problem } from '@paintloop/model';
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
  isColourChange: boolean;
  /** Set when the skids come back with other fixtures than they need; `from` is absent if with none. */
  fixtureChange?: { from?: string };
}

export function loadingSteps(problem: Problem, sequence: readonly Block[]): LoadingStep[] {
  const skids = blockPerSkid(sequence);
  const { colourChanges, skidsPerLap = skids.length, loaded } = sceneOf(problem, sequence);
  const changes = new Set(colourChanges);
  const categoryAt = (position: number): string | undefined => {
    const skid = skids[position];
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
      from === categoryAt(start - 1 - skidsPerLap)
    ) {
      last.skids++;
      continue;
    }
    const fixtureChange = lap > 0 && from !== categoryAt(start) ? { from } : undefined;
    steps.push({
      start,
      skids: 1,
      block,
      lap,
      startInLap,
      isColourChange: changes.has(start),
      fixtureChange,
    });
  }
  return steps;
}
