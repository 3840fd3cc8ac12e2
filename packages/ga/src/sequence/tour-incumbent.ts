import { Incumbent } from '../search/incumbent.ts';
import { type Network, roundUp } from './network/network.ts';
import { beats, type Tour } from './tour/tour.ts';

/** What is known of a network: its best tour, and a cost that no valid tour is below. */
export class TourIncumbent extends Incumbent<Tour> {
  readonly network: Network;
  /** Infinity once it is proven that no tour is valid. Like a tour's cost, without the fixed cost. */
  bound: number;
  /** A cost that is good enough, proven or not. */
  target = -Infinity;
  onBetterBound: (() => void) | undefined;

  constructor(network: Network, first: Tour) {
    super(first, beats);
    this.network = network;
    this.bound = network.fixedFaults > 0 ? Infinity : 0;
  }

  raiseBound(bound: number): void {
    const rounded = bound === Infinity ? bound : roundUp(this.network, bound);
    if (!(rounded > this.bound)) return;
    this.bound = rounded;
    this.onBetterBound?.();
  }

  /** The cost of the best tour; Infinity while none is valid. */
  get cost(): number {
    return this.best.faults === 0 && this.network.fixedFaults === 0 ? this.best.cost : Infinity;
  }

  get isImpossible(): boolean {
    return this.bound === Infinity;
  }

  readonly isSettled = (): boolean =>
    this.isImpossible || this.cost <= Math.max(this.bound, this.target) + this.network.tolerance * 0.9;
}
