import {
  blockPerSkid,
  countSkids,
  fixtureChangePositions,
  isPainted,
  isRing,
  type Problem,
} from '@paintloop/model';
import type { Run } from '../database/generated/client.ts';
import { resultOf } from '../runs/stored-run.ts';

export interface SkidRow {
  position: number;
  lap: number | null;
  lapPosition: number | null;
  content: 'PARTS' | 'PRIMER' | 'EMPTY';
  category: string | null;
  colour: string | null;
  reference: string | null;
  parts: number | null;
  colourChange: boolean;
  fixtureChange: boolean;
  frozen: boolean;
}

/** A row for each skid of the run's valid sequence, and none if it has no such thing. */
export function skidRows(run: Pick<Run, 'kind' | 'problem' | 'result'>): SkidRow[] {
  const sequence = resultOf(run)?.sequence;
  if (!sequence) return [];
  const problem = run.problem as Problem;
  const plan = problem.kind === 'plan' ? problem : undefined;
  const refitted = new Set(plan && fixtureChangePositions(plan, sequence));
  const frozenSkids = countSkids(problem.frozen);
  let inGuns = isRing(problem) ? sequence.findLast(isPainted)?.colour : problem.line.previous?.colour;
  return blockPerSkid(sequence).map((block, index) => {
    const painted = isPainted(block) ? block : undefined;
    const before = inGuns;
    inGuns = painted?.colour ?? inGuns;
    return {
      position: index + 1,
      lap: plan ? Math.floor(index / plan.line.skidsPerLap) + 1 : null,
      lapPosition: plan ? (index % plan.line.skidsPerLap) + 1 : null,
      content: isPainted(block) ? 'PARTS' : block.fill === 'primer' ? 'PRIMER' : 'EMPTY',
      category: painted?.category ?? null,
      colour: painted?.colour ?? null,
      reference: (painted && problem.items[painted.item].reference) ?? null,
      parts: painted?.load ?? null,
      colourChange: before !== undefined && before !== inGuns,
      fixtureChange: refitted.has(index),
      frozen: index < frozenSkids,
    };
  });
}
