import { along } from '../../search/annealing.ts';
import type { Task } from '../../search/task.ts';
import { itemsOfColour } from '../groups.ts';
import { type Instance, skidsFor, stepCost, timingCost } from '../instance.ts';
import { sum } from '../sums.ts';
import { TUNING } from '../tuning.ts';
import type { Gap } from './gap.ts';

/** One colour's tables, at `skids * (places + 1) + place`: for so many of its skids, ahead of that place of the gap. */
interface Colour {
  /** What painting the last of them just ahead of the place costs. Infinity if that is too late. */
  painting: Float64Array;
  /** The least cost of them all, when the colour is in the guns at the place, and when it is not. */
  staying: Float64Array;
  coming: Float64Array;
  perVisit: number;
}

/**
 * What each colour still costs in visits and holding, were it alone on the line and paid a price for each
 * place. The prices rise where colours compete, so a beam that follows this sees a crowded stretch from afar.
 */
export class Forecast {
  private readonly from: number;
  private readonly places: number;
  private readonly unit: number;
  private readonly colours: Colour[];
  private readonly prices: Float64Array;
  /** Of all the places ahead of each. */
  private readonly pricesAhead: Float64Array;

  /** Whether parts pay to be early, and the tables are small enough for their prices to settle. */
  static suits(instance: Instance): boolean {
    const { demand, holdingCost, colours, length, opening } = instance;
    const skids = sum(demand.map((parts, item) => skidsFor(instance, item, parts)));
    return (
      holdingCost.some((cost) => cost > 0) &&
      (skids + colours) * (length - opening) <= TUNING.forecast.mostCells
    );
  }

  static *of(gap: Gap): Task<Forecast> {
    const { rounds, work, step } = TUNING.forecast;
    const forecast = new Forecast(gap);
    const { prices, pricesAhead, colours, unit } = forecast;
    const cells = sum(colours.map(({ painting }) => painting.length));
    const last = Math.min(rounds, Math.ceil(work / cells));
    for (let round = 0; ; round++) {
      const takers = new Int32Array(forecast.places);
      for (const colour of colours) {
        forecast.fill(colour);
        forecast.trace(colour, takers);
      }
      if (round === last) return forecast;
      const stride = unit * along(step, round / last);
      for (let place = 0; place < prices.length; place++) {
        prices[place] = Math.max(0, prices[place] + stride * (takers[place] - 1));
        pricesAhead[place + 1] = pricesAhead[place] + prices[place];
      }
      yield;
    }
  }

  private constructor(gap: Gap) {
    const { instance, from, to } = gap;
    this.from = from;
    this.places = to - from;
    this.unit = instance.changeCost || 1;
    this.prices = new Float64Array(this.places);
    this.pricesAhead = new Float64Array(this.places + 1);
    this.colours = Array.from({ length: instance.colours }, (_, colour) => {
      const painting = paintingCosts(gap, colour);
      const [staying, coming] = [new Float64Array(painting.length), new Float64Array(painting.length)];
      return { painting, staying, coming, perVisit: visitCost(instance, colour) };
    });
  }

  /** @param skidsLeft per colour */
  costAhead(position: number, inGuns: number, skidsLeft: Float64Array): number {
    const place = position - this.from;
    let cost = -this.pricesAhead[place];
    for (let colour = 0; colour < skidsLeft.length; colour++) {
      const { staying, coming } = this.colours[colour];
      const row = Math.min(Math.ceil(skidsLeft[colour]) * (this.places + 1), coming.length - this.places - 1);
      cost += (colour === inGuns ? staying : coming)[row + place];
    }
    return cost;
  }

  private fill({ painting, staying, coming, perVisit }: Colour): void {
    const { prices, places } = this;
    const width = places + 1;
    for (let row = width; row < painting.length; row += width) {
      coming[row] = (row / width) * this.unit * TUNING.forecast.perSkidShort;
      staying[row] = coming[row];
      for (let place = 0, cell = row + 1; place < places; place++, cell++) {
        const painted = painting[cell] + staying[cell - width - 1];
        coming[cell] = Math.min(coming[cell - 1], painted + prices[place] + perVisit);
        staying[cell] = Math.min(coming[cell], Math.min(painted, staying[cell - 1]) + prices[place]);
      }
    }
  }

  /** Counts the places that the colour takes on its cheapest way. */
  private trace({ painting, staying, coming }: Colour, takers: Int32Array): void {
    const width = this.places + 1;
    let isInGuns = false;
    for (let place = this.places - 1, cell = coming.length - 1; place >= 0 && cell > width; place--, cell--) {
      const stays: boolean = isInGuns && staying[cell] < coming[cell];
      isInGuns = stays || coming[cell] < coming[cell - 1];
      if (!isInGuns) continue;
      takers[place]++;
      if (!stays || painting[cell] + staying[cell - width - 1] <= staying[cell - 1]) cell -= width;
    }
  }
}

function paintingCosts({ instance, groups, demand, deadline, from, to }: Gap, colour: number): Float64Array {
  const items = itemsOfColour(groups, colour);
  const width = to - from + 1;
  const skids = [...items.toSorted((a, b) => deadline[a] - deadline[b])].flatMap((item) =>
    new Array<number>(skidsFor(instance, item, demand[item])).fill(item),
  );
  const costs = new Float64Array((skids.length + 1) * width).fill(Infinity);
  for (const [skid, item] of skids.entries()) {
    const load = demand[item] / skidsFor(instance, item, demand[item]);
    for (let position = from; position < Math.min(to, deadline[item]); position++)
      costs[(skid + 1) * width + position - from + 1] = load * timingCost(instance, item, position);
  }
  return costs;
}

/** A good plan makes the cheaper of the changes from a colour. */
function visitCost(instance: Instance, colour: number): number {
  const costs = Float64Array.from({ length: instance.colours }, (_, next) => stepCost(instance, colour, next))
    .filter((_, next) => next !== colour)
    .sort();
  return costs[Math.floor(TUNING.forecast.changeQuantile * costs.length)] ?? 0;
}
