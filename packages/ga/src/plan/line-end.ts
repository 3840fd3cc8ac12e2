import {
  type Block,
  type CompiledProblem,
  countSkids,
  isPainted,
  lastLoaded,
  type PlanProblem,
  primersAhead,
  type RuleTables,
} from '@paintloop/model';
import { mayFollow, NONE, UNKNOWN } from './values.ts';

/** All that the skid at `position` depends on. */
export interface LineEnd {
  position: number;
  /** There have been as many primer skids since the last painted one as there are from here up to `position`. */
  paintedUntil: number;
  /** Of the last painted skid. */
  colour: number;
  colourRun: number;
  /** Of the last skid. */
  category: number;
  categoryRun: number;
  /** The last lap, oldest first. A category that the order lacks has the number after its last. */
  lapCategory: Int32Array;
  lapLoad: Int32Array;
}

/** The line after what was loaded before the plan, and then the given first blocks of the plan. */
export function lineEndOf(
  { line }: PlanProblem,
  compiled: CompiledProblem,
  blocks: readonly Block[],
): LineEnd {
  const lap = line.skidsPerLap;
  const end: LineEnd = {
    position: countSkids(blocks),
    paintedUntil: countSkids(blocks) - primersAhead(line),
    colour: compiled.colour.previous ?? NONE,
    colourRun: runAheadOf(compiled.colour),
    category: compiled.category.previous ?? NONE,
    categoryRun: runAheadOf(compiled.category),
    lapCategory: new Int32Array(lap).fill(UNKNOWN),
    lapLoad: new Int32Array(lap),
  };
  for (const block of blocks) {
    const category = isPainted(block) ? compiled.category.ofItem[block.item] : NONE;
    end.categoryRun = block.skids + (category === end.category ? end.categoryRun : 0);
    end.category = category;
    if (!isPainted(block)) {
      if (block.fill === 'primer') end.paintedUntil -= block.skids;
      continue;
    }
    const colour = compiled.colour.ofItem[block.item];
    end.colourRun = block.skids + (colour === end.colour ? end.colourRun : 0);
    end.colour = colour;
    end.paintedUntil = end.position;
  }
  const { indexOf } = compiled.category;
  let place = lap;
  for (const block of [...lastLoaded(line, lap), ...blocks].reverse()) {
    const from = Math.max(0, place - block.skids);
    end.lapCategory.fill(
      isPainted(block) ? (indexOf.get(block.category) ?? indexOf.size) : NONE,
      from,
      place,
    );
    end.lapLoad.fill(isPainted(block) ? (block.load ?? 1) : 0, from, place);
    place = from;
  }
  return end;
}

/** `previous` counts toward no run, but a value that may not follow itself is held to runs of one. */
function runAheadOf(tables: RuleTables): number {
  const { previous, previousRun } = tables;
  return previous === undefined || mayFollow(tables, previous, previous) ? previousRun : 1;
}
