import { countSkids, fromStartOfRun } from '../blocks.ts';

/** Skids in a row that have one value. An undefined value parts two categories. */
export interface Stretch {
  value: number | undefined;
  /** Below 0 for what was loaded before the order: it is looked back into, and never blamed. */
  position: number;
  skids: number;
}

/** All the skids in a row that share a value. */
interface Run {
  /** Its first stretch. */
  first: number;
  skids: number;
  /** Whether skids that are still to come may join it. */
  mayGrow: boolean;
}

interface RunsOfName {
  name: string;
  runs: Run[];
  /** Whether it has more than one run, or is bound to by the end. */
  isSplit: boolean;
}

/** What is known of the rest, when only the start of a sequence is judged. */
export interface Rest {
  /** The names that later skids may have. */
  names: ReadonlySet<string>;
  /** Whether each of them must come. A plan may leave parts short. */
  isCertain: boolean;
  /** Whether the last of them will stand ahead of the first skid. */
  closesRing: boolean;
}

/**
 * A sequence as the rules on one subject see it. Checks know the line through this alone and take
 * their positions from it, so how far back they look, and which skids they can blame, is settled here.
 */
export class Track {
  readonly ring: boolean;
  /** The names of the values. */
  readonly names: readonly string[];
  /** In the order of the line. A ring begins where a run does. */
  readonly stretches: readonly Stretch[];
  /** Undefined on an open line. */
  readonly ringSkids: number | undefined;
  readonly #byPosition: readonly Stretch[];
  readonly #rest: Rest | undefined;
  #runs: RunsOfName[] | undefined;

  constructor(ring: boolean, names: readonly string[], stretches: readonly Stretch[], rest?: Rest) {
    this.ring = ring;
    this.names = names;
    this.stretches = ring ? fromStartOfRun(stretches, ({ value }) => value) : stretches;
    this.ringSkids = ring ? countSkids(stretches) : undefined;
    this.#byPosition = stretches;
    this.#rest = rest;
  }

  /**
   * The runs of each name that has any. Both the names and their runs come longest first, so a check
   * can stop early. On a ring, a run that wraps round is one run. One that goes on from the loaded
   * skids counts them, and one that lies wholly among them is left out.
   */
  get runsByName(): readonly RunsOfName[] {
    this.#runs ??= this.#findRuns();
    return this.#runs;
  }

  /** The position of the skid so many places into a run, or if that is loaded, of the first that is not. */
  positionIn({ first }: Run, offset: number): number {
    const { stretches } = this;
    let index = first;
    let left = offset;
    while (left >= stretches[index].skids) left -= stretches[index++].skids;
    if (stretches[index].position >= 0) return stretches[index].position + left;
    while (stretches[index].position < 0) index++;
    return stretches[index].position;
  }

  /** The positions of all the skids that have one of `names`, loaded ones too, in rising order. */
  positionsOf(names: readonly string[]): number[] {
    const wanted = new Set(names);
    const isWanted = this.names.map((name) => wanted.has(name));
    const positions: number[] = [];
    for (const { value, position, skids } of this.#byPosition) {
      if (value === undefined || !isWanted[value]) continue;
      for (let skid = 0; skid < skids; skid++) positions.push(position + skid);
    }
    return positions;
  }

  #findRuns(): RunsOfName[] {
    const { stretches } = this;
    const rest = this.#rest;
    const byValue = this.names.map((name): RunsOfName => ({ name, runs: [], isSplit: false }));
    for (let first = 0, end = 0; first < stretches.length; first = end) {
      const { value } = stretches[first];
      let skids = 0;
      while (end < stretches.length && stretches[end].value === value) skids += stretches[end++].skids;
      if (value === undefined || stretches[end - 1].position < 0) continue;
      const own = byValue[value];
      const comesAgain = rest?.names.has(own.name) === true;
      const mayGrow = comesAgain && (end === stretches.length || (first === 0 && rest.closesRing));
      own.isSplit = own.runs.length > 0 || (comesAgain && rest.isCertain && !mayGrow);
      own.runs.push({ first, skids, mayGrow });
    }
    const present = byValue.filter(({ runs }) => runs.length > 0);
    for (const { runs } of present) runs.sort((a, b) => b.skids - a.skids);
    return present.sort((a, b) => b.runs[0].skids - a.runs[0].skids);
  }
}
