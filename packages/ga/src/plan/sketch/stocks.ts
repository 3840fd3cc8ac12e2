import { leastStock } from '../instance.ts';
import { TUNING } from '../tuning.ts';
import { Quotas } from './quotas.ts';
import type { Scale } from './scale.ts';

/**
 * The stocks, as a quota for each category and each sector of a lap. It counts the skids that are on the ring when
 * the sector begins, and those that are refitted to the category within it. That is a little stricter than the
 * line is, since fixtures that come off in a sector cannot go on again until the next, and every skid counts as full.
 */
export class Stocks {
  readonly quotas: Quotas;
  /** Per cell. */
  private readonly sectorOf: Int32Array;
  /** The quotas of one category, which lie side by side. */
  private readonly stride: number;
  private readonly perLap = TUNING.sketch.sectors;

  constructor(scale: Scale) {
    const { instance, width, cells, grain, parts } = scale;
    const { lap, opening, categories, room, lineEnd } = instance;
    const { perLap } = this;
    const sectors = Math.ceil(((instance.length - opening) * perLap) / lap);
    this.sectorOf = Int32Array.from({ length: cells }, (_, cell) =>
      Math.min(sectors - 1, Math.floor((cell * perLap) / width)),
    );
    this.stride = sectors + perLap;
    this.quotas = new Quotas(categories * this.stride);
    const { excess } = this.quotas;
    for (const [place, category] of lineEnd.lapCategory.entries()) {
      for (let sector = 0; category >= 0 && category < categories && sector * lap <= place * perLap; sector++)
        excess[category * this.stride + sector] += lineEnd.lapLoad[place];
    }
    for (let quota = 0; quota < excess.length; quota++) {
      const [category, sector] = [Math.floor(quota / this.stride), quota % this.stride];
      const from = opening + (sector * lap) / perLap;
      const stock = leastStock(instance, category, from, from + lap / perLap);
      const skids =
        sector < sectors ? Math.floor(Math.max(0, stock - excess[quota]) / room[category]) : lap * grain;
      excess[quota] = (-skids * room[category]) / parts[category];
      this.quotas.define(quota, stock / room[category], scale.mostPrice);
    }
  }

  /** The energy of a category standing on a cell for a lap, which it may do already. */
  holding(cell: number, category: number, isHeld: boolean): number {
    const energies = isHeld ? this.quotas.last : this.quotas.next;
    const first = category * this.stride + this.sectorOf[cell] + 1;
    let energy = 0;
    for (let quota = first; quota < first + this.perLap; quota++) energy += energies[quota];
    return energy;
  }

  /** The further energy of that, if the lap before has another category. */
  refitting(cell: number, category: number, isRefitted: boolean): number {
    return (isRefitted ? this.quotas.last : this.quotas.next)[category * this.stride + this.sectorOf[cell]];
  }

  /** Counts a category on a cell, or stops counting it. Returns the change in energy. */
  hold(cell: number, category: number, isOn: boolean): number {
    const { quotas } = this;
    const first = category * this.stride + this.sectorOf[cell] + 1;
    let energy = 0;
    for (let quota = first; quota < first + this.perLap; quota++)
      energy += isOn ? quotas.raise(quota) : quotas.lower(quota);
    return energy;
  }

  refit(cell: number, category: number, isOn: boolean): number {
    const quota = category * this.stride + this.sectorOf[cell];
    return isOn ? this.quotas.raise(quota) : this.quotas.lower(quota);
  }
}
