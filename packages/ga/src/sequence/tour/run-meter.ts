import { type Aspect, UNLIMITED } from '../network/network.ts';

/** What a run past its limit weighs, in faults. */
export interface RunWeight {
  perRun: number;
  perSkid: number;
}

/** Is fed one lap of a ring, stretch by stretch, and adds up what its overlong runs weigh. */
export class RunMeter {
  readonly aspect: Aspect;
  private readonly depot: number;
  private readonly weight: RunWeight;
  private kind = UNLIMITED;
  private length = -1;
  // The first run is held back, because the last may wrap round into it.
  private firstKind = UNLIMITED;
  private firstLength = -1;
  private faults = 0;

  constructor(aspect: Aspect, depot: number, weight: RunWeight) {
    this.aspect = aspect;
    this.depot = depot;
    this.weight = weight;
  }

  addLot(node: number, skids: number): void {
    const { runIn, runOut, headRun, tailRun, through } = this.aspect;
    if (node !== this.depot) this.add(runIn[node], skids);
    else if (through) this.add(runIn[node], headRun);
    else this.addEnds(runIn[node], headRun, runOut[node], tailRun);
  }

  /** A stretch that begins with one run and ends with another. */
  addEnds(headKind: number, headLength: number, tailKind: number, tailLength: number): void {
    this.add(headKind, headLength);
    this.add(UNLIMITED, 0);
    this.add(tailKind, tailLength);
  }

  add(kind: number, skids: number): void {
    if (this.length >= 0 && kind === this.kind) {
      this.length += skids;
      return;
    }
    if (this.firstLength >= 0) this.faults += this.weigh(this.kind, this.length);
    else {
      this.firstKind = this.kind;
      this.firstLength = this.length;
    }
    this.kind = kind;
    this.length = skids;
  }

  /** The faults of the lap. The meter is then ready for another. */
  finish(): number {
    const { kind, length, firstKind, firstLength, faults } = this;
    this.length = this.firstLength = -1;
    this.faults = 0;
    if (firstLength < 0) return this.weigh(kind, length);
    if (kind === firstKind) return faults + this.weigh(kind, length + firstLength);
    return faults + this.weigh(kind, length) + this.weigh(firstKind, firstLength);
  }

  private weigh(kind: number, length: number): number {
    if (kind === UNLIMITED) return 0;
    const excess = length - this.aspect.limit[kind];
    return excess > 0 ? this.weight.perRun + excess * this.weight.perSkid : 0;
  }
}
