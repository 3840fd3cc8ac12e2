import { blockPerSkid, countSkids, isPainted, isRing } from './blocks.ts';
import { lastLoaded, lastPainted } from './loaded.ts';
import type { Block, FillBlock, LoadedBlock } from './schema/block.ts';
import type { Problem } from './schema/problem.ts';

interface Span {
  /** Counted from the list's skid 0. */
  start: number;
  skids: number;
}

/** Neighbouring skids of a lot that are loaded alike. */
export interface Stretch extends Span {
  content: 'parts' | FillBlock['fill'];
  /** The parts on each skid, in a plan. */
  load?: number;
}

/** Neighbouring skids that come back with other fixtures than they need. A category is absent for a bare skid. */
export interface Refit extends Span {
  takeOff?: string;
  putOn?: string;
}

/** The skids of one part in one colour, with the primer and the few empty skids before and among them. */
export interface Lot extends Span {
  /** From 1. A sequence has no laps. */
  lap?: number;
  /** What the shop floor calls its first skid: from 1 in each lap, or in the whole of a sequence. */
  number: number;
  /** The same skid counted on through the laps, as messages name it. */
  runningNumber: number;
  /** Absent, as the colour is, when it has only primer and empty skids. */
  category?: string;
  colour?: string;
  reference?: string;
  /** Plans only. */
  parts?: number;
  colourChange: boolean;
  stretches: Stretch[];
  refits: Refit[];
}

/** Where a list lies on its line. */
export interface ListPlace {
  /** The number, from 1, that the list's skid 0 has in its day. */
  firstNumber?: number;
  /** What is ahead of skid 0, the last directly so. Without it, what the problem says. */
  ahead?: readonly LoadedBlock[];
  /** The ring's length, without which a sequence has no fixture changes. A plan knows its own. */
  skidsPerLap?: number;
}

/** A longer gap is a wait, which the operator confirms by itself. */
const LONGEST_FOLDED_GAP = 5;

type Placed = Block & Span;

/** A list as the loading station works through it. The lots cover every skid, and none crosses the end of a lap. */
export function lotsOf(problem: Problem, sequence: readonly Block[], place: ListPlace = {}): Lot[] {
  const { firstNumber = 1, ahead = problem.line.loaded ?? [] } = place;
  const skidsPerLap = problem.kind === 'plan' ? problem.line.skidsPerLap : undefined;
  const lapLength = skidsPerLap ?? Infinity;
  const ring = skidsPerLap ?? place.skidsPerLap;
  const refitsIn = ring ? refitFinder(ahead, sequence, ring) : () => [];
  const before = isRing(problem) ? sequence.findLast(isPainted) : lastPainted(problem.line);
  let inGuns = (ahead.findLast(isPainted) ?? before)?.colour;

  const groups = cutAtLaps(sequence, firstNumber - 1, lapLength).flatMap((lap) => groupsIn(problem, lap));
  return groups.map((blocks) => {
    const span = { start: blocks[0].start, skids: countSkids(blocks) };
    const inDay = firstNumber - 1 + span.start;
    const painted = blocks.filter(isPainted);
    const first = painted.at(0);
    const colourChange = first !== undefined && inGuns !== undefined && inGuns !== first.colour;
    inGuns = first?.colour ?? inGuns;
    return {
      ...span,
      lap: skidsPerLap && Math.floor(inDay / skidsPerLap) + 1,
      number: (inDay % lapLength) + 1,
      runningNumber: inDay + 1,
      category: first?.category,
      colour: first?.colour,
      reference: first && problem.items[first.item].reference,
      parts: skidsPerLap && painted.reduce((sum, { skids, load = 0 }) => sum + skids * load, 0),
      colourChange,
      stretches: joined(blocks.map(stretchOf), (a, b) => a.content === b.content && a.load === b.load),
      refits: refitsIn(span),
    };
  });
}

function cutAtLaps(sequence: readonly Block[], offset: number, lapLength: number): Placed[][] {
  const laps: Placed[][] = [[]];
  let start = 0;
  for (const block of sequence) {
    for (const end = start + block.skids; start < end; ) {
      const inLap = (offset + start) % lapLength;
      const skids = Math.min(end - start, lapLength - inLap);
      if (inLap === 0 && start > 0) laps.push([]);
      laps[laps.length - 1].push({ ...block, start, skids });
      start += skids;
    }
  }
  return laps;
}

function groupsIn({ items }: Problem, lap: readonly Placed[]): Placed[][] {
  const groups: Placed[][] = [];
  let gap: Placed[] = [];
  let inHand: string | undefined;
  for (const block of lap) {
    if (!isPainted(block)) {
      gap.push(block);
      continue;
    }
    const empties = gap.filter((fill) => 'fill' in fill && fill.fill === 'empty');
    const isWait = countSkids(empties) > LONGEST_FOLDED_GAP;
    const part = JSON.stringify([block.category, block.colour, items[block.item].reference]);
    if (isWait) groups.push(gap, [block]);
    else if (part === inHand) groups[groups.length - 1].push(...gap, block);
    else groups.push([...gap, block]);
    [gap, inHand] = [[], part];
  }
  return gap.length > 0 ? [...groups, gap] : groups;
}

function stretchOf(block: Placed): Stretch {
  const { start, skids } = block;
  return isPainted(block)
    ? { start, skids, content: 'parts', load: block.load }
    : { start, skids, content: block.fill };
}

/** Nothing is said of a skid whose last lap is not known, as the evaluator counts no change for it. */
function refitFinder(
  ahead: readonly LoadedBlock[],
  sequence: readonly Block[],
  skidsPerLap: number,
): (span: Span) => Refit[] {
  const lastLap = lastLoaded({ loaded: ahead }, skidsPerLap);
  const known = countSkids(lastLap);
  const fixtures = blockPerSkid([...lastLap, ...sequence]).map((skid) =>
    isPainted(skid) ? skid.category : undefined,
  );
  return ({ start, skids }) => {
    const refits: Refit[] = [];
    for (let skid = Math.max(start, skidsPerLap - known); skid < start + skids; skid++) {
      const [takeOff, putOn] = [fixtures[known + skid - skidsPerLap], fixtures[known + skid]];
      if (takeOff !== putOn) refits.push({ start: skid, skids: 1, takeOff, putOn });
    }
    return joined(refits, (a, b) => a.takeOff === b.takeOff && a.putOn === b.putOn);
  };
}

function joined<S extends Span>(spans: readonly S[], areAlike: (a: S, b: S) => boolean): S[] {
  const whole: S[] = [];
  for (const span of spans) {
    const last = whole.at(-1);
    if (last && last.start + last.skids === span.start && areAlike(last, span)) last.skids += span.skids;
    else whole.push(span);
  }
  return whole;
}
