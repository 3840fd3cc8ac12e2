import { type Instance, mayFollow, NONE, skidsFor, stepCost, sum } from '../instance.ts';
import { layoutOf, scoreOf } from '../layout.ts';
import type { LineEnd } from '../line-end.ts';
import { cheapestChoice, type Option } from './knapsack.ts';
import { cheapestTour } from './tour.ts';
import { type VisitCurve, visitCurves } from './visits.ts';

/** The most combinations of visits that are listed for a colour and the one it must follow. */
const MOST_PAIRED_OPTIONS = 10_000;

export interface Bounds {
  cost: number;
  fixtureChanges: number;
}

/** Prices for entering and leaving each colour, such that no allowed change costs less than the two. */
interface Prices {
  enter: Float64Array;
  leave: Float64Array;
}

/** What no plan that paints every paintable part can go below. */
export function* lowerBounds(instance: Instance, opening: LineEnd): Generator<void, Bounds> {
  const { problem } = instance;
  const { item, load } = layoutOf(instance, problem.frozen);
  const frozen = scoreOf(instance, { item: item.subarray(0, opening.position), load });
  const fixtureChanges = Math.max(frozen.fixtureChanges, fewestFixtureChanges(instance));
  const changeovers = yield* leastChangeoverCost(instance, opening);
  const added = problem.fixtureChangeCost * (fixtureChanges - frozen.fixtureChanges);
  return { cost: frozen.cost + changeovers + added, fixtureChanges };
}

/** A position serves a category once a lap at most, and changes fixture for each further category. */
function fewestFixtureChanges(instance: Instance): number {
  const { demand, categoryOf, lap, length, opening } = instance;
  const skids = new Float64Array(instance.categories);
  for (const [item, parts] of demand.entries()) skids[categoryOf[item]] += skidsFor(instance, item, parts);
  const laps = Math.max(1, Math.ceil((length - opening) / lap));
  return sum(skids) > length - opening
    ? 0
    : Math.max(0, sum(skids.map((count) => Math.ceil(count / laps))) - lap);
}

/** Where it shows that no plan has nothing short, any bound is true, and it gives the last finite one. */
function* leastChangeoverCost(instance: Instance, opening: LineEnd): Generator<void, number> {
  const { demand, colourOf, length, primerSkids } = instance;
  const colours = [...new Set(colourOf.filter((_, item) => demand[item] > 0))];
  if (colours.length === 0) return 0;
  const bounds = [
    (colours.length - (opening.colour === NONE || colours.includes(opening.colour) ? 1 : 0)) *
      instance.cheapestChange,
    cheapestTour(instance, colours, opening.colour),
  ];
  const openSkids = length - opening.position;
  if (sum(demand.map((parts, item) => skidsFor(instance, item, parts))) <= openSkids) {
    yield;
    const curves = visitCurves(instance);
    yield;
    const soleGateways = soleGatewaysOf(instance, colours);
    for (const entersFirst of [true, false]) {
      yield;
      const prices = pricesOf(instance, colours, opening.colour, entersFirst);
      yield;
      const groups = optionsOf(instance, opening, curves, soleGateways, prices);
      // The first visit is counted with primer skids that it may not need.
      bounds.push(
        cheapestChoice(groups, openSkids + primerSkids) - endsOf(instance, colours, opening.colour, prices),
      );
    }
  }
  return Math.max(...bounds.filter(Number.isFinite));
}

/** The reduction of the assignment problem: by columns and then rows, or the other way about. */
function pricesOf(instance: Instance, colours: number[], current: number, entersFirst: boolean): Prices {
  const { forbidden } = instance.compiled.colour;
  const { changeoverCost } = instance.compiled;
  const prices = { enter: new Float64Array(instance.colours), leave: new Float64Array(instance.colours) };
  const origins = current === NONE || colours.includes(current) ? colours : [...colours, current];
  for (const isEntering of [entersFirst, !entersFirst]) {
    const least = new Float64Array(instance.colours).fill(Infinity);
    for (const from of origins) {
      for (const to of colours) {
        const step = from * instance.colours + to;
        if (from === to || forbidden[step]) continue;
        const priced = isEntering ? to : from;
        least[priced] = Math.min(least[priced], changeoverCost[step] - prices.leave[from] - prices.enter[to]);
      }
    }
    prices[isEntering ? 'enter' : 'leave'] = least.map((price) => (price === Infinity ? 0 : price));
  }
  return prices;
}

/** What charging every visit for entering and leaving overcharges, at the most. */
function endsOf(instance: Instance, colours: number[], current: number, { enter, leave }: Prices): number {
  const firsts = colours.filter((colour) => mayFollow(instance.compiled.colour, current, colour));
  const first = Math.max(...firsts.map((colour) => enter[colour] - stepCost(instance, current, colour)));
  return first + Math.max(...colours.map((colour) => leave[colour]));
}

/** The colours that only one other may precede, with that other. */
function soleGatewaysOf({ compiled }: Instance, colours: number[]): Map<number, number> {
  const gateways = new Map<number, number>();
  for (const to of colours) {
    const froms = colours.filter((from) => from !== to && mayFollow(compiled.colour, from, to));
    if (froms.length === 1) gateways.set(to, froms[0]);
  }
  return gateways;
}

/** A group for each colour, or one for two where every visit to the second needs a visit to the first. */
function optionsOf(
  instance: Instance,
  opening: LineEnd,
  curves: VisitCurve[],
  soleGateways: Map<number, number>,
  { enter, leave }: Prices,
): Option[][] {
  const optionOf = ({ colour, fewest, spans }: VisitCurve, visits: number): Option => ({
    skids: spans[Math.min(visits - fewest, spans.length - 1)] + visits * instance.primerSkids,
    cost: visits * (enter[colour] + leave[colour]),
  });
  const visitsOf = ({ fewest, spans }: VisitCurve): number[] => spans.map((_, more) => fewest + more);
  const alone = new Map(curves.map((curve) => [curve.colour, curve]));
  const groups: Option[][] = [];
  for (const curve of curves.toSorted((a, b) => b.spans.length - a.spans.length)) {
    const gateway = alone.get(soleGateways.get(curve.colour) ?? NONE);
    if (
      !gateway ||
      !alone.has(curve.colour) ||
      curve.spans.length * gateway.spans.length > MOST_PAIRED_OPTIONS
    )
      continue;
    alone.delete(curve.colour);
    alone.delete(gateway.colour);
    const mayOpen = mayFollow(instance.compiled.colour, opening.colour, curve.colour);
    groups.push(
      visitsOf(curve).flatMap((visits) =>
        visitsOf(gateway).map((others) => {
          const [a, b] = [
            optionOf(curve, visits),
            optionOf(gateway, Math.max(others, mayOpen ? visits - 1 : visits)),
          ];
          return { skids: a.skids + b.skids, cost: a.cost + b.cost };
        }),
      ),
    );
  }
  for (const curve of alone.values()) groups.push(visitsOf(curve).map((visits) => optionOf(curve, visits)));
  return groups;
}
