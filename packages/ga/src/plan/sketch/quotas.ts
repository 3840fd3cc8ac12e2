import { TUNING } from '../tuning.ts';

/**
 * Limits on sums of cells, kept softly by an augmented Lagrangian: going over one costs a price that is learnt, and
 * more the further over it is. Any one move may then break them a little, and leave it to later ones to make up.
 */
export class Quotas {
  /** Per quota: by how many cells it is overdrawn, or if negative how many it has to spare. */
  readonly excess: Float64Array;
  readonly price: Float64Array;
  /** Per quota: the energy of one more cell of excess, and of the last one. */
  readonly next: Float64Array;
  readonly last: Float64Array;
  private readonly mostPrice: Float64Array;
  private readonly weight: Float64Array;
  private readonly stiffness: Float64Array;

  constructor(count: number) {
    this.excess = new Float64Array(count);
    this.price = new Float64Array(count);
    this.next = new Float64Array(count);
    this.last = new Float64Array(count);
    this.mostPrice = new Float64Array(count);
    this.weight = new Float64Array(count);
    this.stiffness = new Float64Array(count);
  }

  /** @param skids its size: a cell matters more to a small one */
  define(quota: number, skids: number, mostPrice: number): void {
    this.weight[quota] = Math.sqrt(TUNING.sketch.usualSkids / Math.max(1, skids));
    this.mostPrice[quota] = mostPrice;
  }

  /** Returns the change in energy. */
  raise(quota: number): number {
    const energy = this.next[quota];
    this.last[quota] = energy;
    this.next[quota] = this.energyOfCell(quota, ++this.excess[quota]);
    return energy;
  }

  lower(quota: number): number {
    const energy = this.last[quota];
    this.next[quota] = energy;
    this.last[quota] = this.energyOfCell(quota, --this.excess[quota] - 1);
    return -energy;
  }

  /** The cells by which all are overdrawn. */
  get overdrawn(): number {
    let cells = 0;
    for (const excess of this.excess) if (excess > 0) cells += excess;
    return cells;
  }

  /** A high price moves in proportion to itself, so one that only a new visit can answer gets there in time. */
  learn(stiffness: number, step: number): void {
    const { excess, price, weight, mostPrice } = this;
    for (let quota = 0; quota < excess.length; quota++) {
      const scale = Math.max(1, price[quota] / TUNING.sketch.usualPrice);
      const learnt = price[quota] + step * scale * weight[quota] * excess[quota];
      price[quota] = Math.max(0, Math.min(mostPrice[quota], learnt));
      this.stiffness[quota] = stiffness * weight[quota] * Math.sqrt(scale);
      this.next[quota] = this.energyOfCell(quota, excess[quota]);
      this.last[quota] = this.energyOfCell(quota, excess[quota] - 1);
    }
  }

  private energyOfCell(quota: number, excess: number): number {
    return Math.max(0, this.price[quota] + this.stiffness[quota] * (excess + 0.5));
  }
}
