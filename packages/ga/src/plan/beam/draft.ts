import { NONE } from '../values.ts';

/** About what a draft takes up beside the contents of its arrays. */
const BYTES_OF_OBJECTS = 700;

/** The colours that were chosen, the last first. They are enough to build a draft again. */
interface Trail {
  colour: number;
  earlier: Trail | undefined;
}

/** A gap filled from its end back to `position`. */
export class Draft {
  position = 0;
  /** The colour being painted, which has no skid yet if its run is 0. */
  colour = NONE;
  colourRun = 0;
  /** Of the skid at `position`. */
  category = NONE;
  categoryRun = 0;
  /** The skids that the run of the colour, and of the category, still needs to be long enough. */
  colourOwed = 0;
  categoryOwed = 0;
  /** The unpainted skids from `position` on, and how many of them the colour needs as primer. */
  unpainted = 0;
  primer = 0;
  cost = 0;
  /** The cost with a guess at what is to come. */
  outlook = 0;
  /** Equal for drafts that have the same left to paint. */
  hash = 0;
  /** Over what is left: the skids, the holding cost a lap, and that times the due position. */
  skidsLeft = 0;
  holdingLeft = 0;
  holdingByDue = 0;
  trail: Trail | undefined = undefined;
  /** The tables of `Painter`, end to end, so that one call copies them. */
  readonly tables: Int32Array;
  /** Per category: the parts left; then, per category, the sum of the positions of its fixtures in use. */
  readonly sums: Float64Array;

  constructor(tables: number, sums: number) {
    this.tables = new Int32Array(tables);
    this.sums = new Float64Array(sums);
  }

  get bytes(): number {
    return BYTES_OF_OBJECTS + this.tables.byteLength + this.sums.byteLength;
  }

  clone(): Draft {
    const draft = new Draft(this.tables.length, this.sums.length);
    draft.copy(this);
    return draft;
  }

  copy(other: Draft): void {
    this.position = other.position;
    this.colour = other.colour;
    this.colourRun = other.colourRun;
    this.category = other.category;
    this.categoryRun = other.categoryRun;
    this.colourOwed = other.colourOwed;
    this.categoryOwed = other.categoryOwed;
    this.unpainted = other.unpainted;
    this.primer = other.primer;
    this.cost = other.cost;
    this.hash = other.hash;
    this.skidsLeft = other.skidsLeft;
    this.holdingLeft = other.holdingLeft;
    this.holdingByDue = other.holdingByDue;
    this.trail = other.trail;
    this.tables.set(other.tables);
    this.sums.set(other.sums);
  }
}

/** The best drafts of those offered, no two alike. */
export class Beam {
  drafts: Draft[] = [];
  /** A draft must have a better outlook than this to get in. */
  bar = Infinity;
  private readonly width: number;
  private readonly spare: Draft[];
  private readonly byKey = new Map<number, Draft>();

  constructor(width: number, spare: Draft[]) {
    this.width = width;
    this.spare = spare;
  }

  /** Takes a copy of a draft that has just painted its colour, if it is among the best. */
  offer(draft: Draft): void {
    if (draft.outlook >= this.bar) return;
    const key =
      (draft.hash + Math.imul(draft.colour, 0x2545f491) + Math.imul(draft.position, 0x61c88647)) >> 2;
    let held = this.byKey.get(key);
    if (held && held.outlook <= draft.outlook) return;
    if (!held) {
      held = this.spare.pop() ?? draft.clone();
      this.byKey.set(key, held);
      this.drafts.push(held);
    }
    held.copy(draft);
    held.outlook = draft.outlook;
    held.trail = { colour: draft.colour, earlier: draft.trail };
    if (this.drafts.length >= 2 * this.width) this.narrow();
  }

  /** Hands over the drafts, the best first, and starts afresh. */
  take(): Draft[] {
    this.narrow();
    const { drafts } = this;
    this.drafts = [];
    this.bar = Infinity;
    this.byKey.clear();
    return drafts;
  }

  private narrow(): void {
    const { drafts, width } = this;
    drafts.sort((a, b) => a.outlook - b.outlook);
    if (drafts.length <= width) return;
    this.bar = drafts[width - 1].outlook;
    for (const draft of drafts.splice(width)) this.spare.push(draft);
    for (const [key, draft] of this.byKey) if (draft.outlook >= this.bar) this.byKey.delete(key);
  }
}
