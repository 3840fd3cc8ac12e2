import { BoundedIncumbent } from '../search/incumbent.ts';
import { type Network, roundUp } from './network/network.ts';
import { beats, type Tour } from './tour/tour.ts';

/** Like a tour's cost, its bound and target leave out the network's fixed cost. */
export class TourIncumbent extends BoundedIncumbent<Tour> {
  readonly network: Network;
  protected readonly tolerance: number;
  onBetterBound: (() => void) | undefined;

  constructor(network: Network, first: Tour) {
    super(first, beats);
    this.network = network;
    this.tolerance = network.tolerance;
    if (network.fixedFaults > 0) this.bound = Infinity;
  }

  override raiseBound(bound: number): void {
    const rounded = bound === Infinity ? bound : roundUp(this.network, bound);
    if (!(rounded > this.bound)) return;
    this.bound = rounded;
    this.onBetterBound?.();
  }

  get cost(): number {
    return this.best.faults === 0 && this.network.fixedFaults === 0 ? this.best.cost : Infinity;
  }
}
