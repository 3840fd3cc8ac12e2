import { fromStartOfRun } from '../blocks.ts';

/** Skids in a row that have one value. An undefined value parts two categories. */
export interface Stretch {
  value: number | undefined;
  position: number;
  skids: number;
}

/** All the skids in a row that share a value. */
interface Run {
  skids: number;
  /** The position of the skid so many places into the run. */
  positionAt(offset: number): number;
}

/**
 * A sequence as the rules on one subject see it. Checks know the line through this alone and take
 * their positions from it, so how far back they look, and which skids they can blame, is settled here.
 */
export class Track {
  readonly ring: boolean;
  /** The names of the values. */
  readonly names: readonly string[];
  readonly stretches: readonly Stretch[];
  #runs: Map<string, Run[]> | undefined;

  constructor(ring: boolean, names: readonly string[], stretches: readonly Stretch[]) {
    this.ring = ring;
    this.names = names;
    this.stretches = stretches;
  }

  /** The runs of each name, longest first. On a ring, a run that wraps round is one run. */
  get runs(): ReadonlyMap<string, readonly Run[]> {
    this.#runs ??= this.#findRuns();
    return this.#runs;
  }

  #findRuns(): Map<string, Run[]> {
    const stretches = this.ring ? fromStartOfRun(this.stretches, ({ value }) => value) : this.stretches;
    const runs = new Map<string, Run[]>();
    for (let end = 0; end < stretches.length; ) {
      const first = end;
      const { value } = stretches[first];
      let skids = 0;
      while (end < stretches.length && stretches[end].value === value) skids += stretches[end++].skids;
      if (value === undefined) continue;
      const ofName = runs.get(this.names[value]) ?? [];
      ofName.push({ skids, positionAt: (offset) => positionIn(stretches, first, offset) });
      runs.set(this.names[value], ofName);
    }
    for (const ofName of runs.values()) ofName.sort((a, b) => b.skids - a.skids);
    return runs;
  }
}

function positionIn(stretches: readonly Stretch[], first: number, offset: number): number {
  let index = first;
  let left = offset;
  while (left >= stretches[index].skids) left -= stretches[index++].skids;
  return stretches[index].position + left;
}
