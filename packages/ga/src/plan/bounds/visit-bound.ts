import { groupedBy } from '@paintloop/model';
import { total } from '../sums.ts';
import { BOUND_TUNING } from '../tuning.ts';
import { cheapestChoice, type Option, unbeaten } from './knapsack.ts';
import type { Visits } from './visits.ts';
import type { Workload } from './workload.ts';

interface VisitOption extends Option {
  ways: Visits[];
}

/** Charges each visit a price for entering its colour and one for leaving it; no change costs less than the two. */
export class VisitBound {
  private readonly workload: Workload;
  private readonly price: number[];
  /** What that overcharges at the line's two ends, at the most. */
  private readonly ends: number;
  /** For each colour, the only other that may precede it, if there is just one. */
  private readonly soleGateway: (number | undefined)[];

  /** The prices are the reduction of the assignment problem: by columns and then rows, or the other way about. */
  constructor(workload: Workload, entersFirst: boolean) {
    const { colours, changeCost } = workload;
    const count = colours.length;
    const [enter, leave] = [new Float64Array(count), new Float64Array(count)];
    for (const isEntering of [entersFirst, !entersFirst]) {
      const least = new Float64Array(count).fill(Infinity);
      for (let from = 0; from < count; from++) {
        for (let to = 0; to < count; to++) {
          const priced = isEntering ? to : from;
          least[priced] = Math.min(least[priced], changeCost[from * count + to] - leave[from] - enter[to]);
        }
      }
      (isEntering ? enter : leave).set(least.map((price) => (price === Infinity ? 0 : price)));
    }
    this.workload = workload;
    this.price = colours.map((_, colour) => enter[colour] + leave[colour]);
    this.ends =
      Math.max(...colours.map(({ firstCost }, colour) => enter[colour] - firstCost)) + Math.max(...leave);
    this.soleGateway = colours.map((_, to) => {
      const froms = [...colours.keys()].filter((from) => changeCost[from * count + to] < Infinity);
      return froms.length === 1 ? froms[0] : undefined;
    });
  }

  /**
   * The cheapest of each colour's `ways` that fit the line together with their primer skids, and what their
   * changeovers and surcharges cost at least. Undefined if none fit.
   */
  cheapest(
    ways: Visits[][],
    surcharge: (way: Visits) => number = () => 0,
  ): { cost: number; ways: Visits[] } | undefined {
    const { length, opening, primerSkids } = this.workload;
    const options = ways.map((ofColour) =>
      groupedBy(ofColour, ({ fewest }) => fewest).flatMap((alike) =>
        unbeaten(
          alike.map((way) =>
            this.visited({ skids: way.span, cost: surcharge(way), ways: [way] }, way.fewest),
          ),
        ),
      ),
    );
    // The first visit is counted with primer skids that it may not need.
    const chosen = cheapestChoice(this.groupsOf(options), length - opening + primerSkids);
    return (
      chosen && {
        cost: total(chosen, ({ cost }) => cost) - this.ends,
        ways: chosen.flatMap(({ ways }) => ways),
      }
    );
  }

  private visited({ skids, cost, ways }: VisitOption, visits: number): VisitOption {
    return {
      skids: skids + visits * this.workload.primerSkids,
      cost: cost + visits * this.price[ways[0].colour],
      ways,
    };
  }

  /** A group for each colour, or one for two where every visit to the second needs a visit to the first. */
  private groupsOf(options: VisitOption[][]): VisitOption[][] {
    const alone = new Map(options.entries());
    const pairs: VisitOption[][] = [];
    for (const [colour, own] of [...alone].sort(([, a], [, b]) => b.length - a.length)) {
      const gateway = this.soleGateway[colour] ?? -1;
      const others = alone.get(gateway);
      if (!others || !alone.has(colour) || own.length * others.length > BOUND_TUNING.mostPairedOptions)
        continue;
      alone.delete(colour);
      alone.delete(gateway);
      const opens = this.workload.colours[colour].firstCost < Infinity ? 1 : 0;
      pairs.push(own.flatMap((option) => others.flatMap((other) => this.paired(option, other, opens))));
    }
    return [...pairs, ...alone.values()];
  }

  private paired(option: VisitOption, gateway: VisitOption, opens: number): VisitOption[] {
    const [[way], [before]] = [option.ways, gateway.ways];
    const needed = way.fewest - opens;
    if (needed > before.most) return [];
    const { skids, cost } = this.visited(gateway, Math.max(0, needed - before.fewest));
    return [{ skids: option.skids + skids, cost: option.cost + cost, ways: [way, before] }];
  }
}
