import { type Instance, openItemsByColour, skidsFor, sum, UNLIMITED } from '../instance.ts';

/** How a colour trades visits against time on the line, in a plan with nothing short. */
export interface VisitCurve {
  colour: number;
  fewest: number;
  /** At `i`: the fewest skids, empty ones included, that `fewest + i` visits span. The last holds for more too. */
  spans: number[];
}

/**
 * One ring-full holds at most a stock's worth of a category. So when a colour's visits span F whole
 * laps among them, all that a category needs beyond F stocks rides on the skids left over, and each
 * visit's left-over skids, being less than a lap, hold one stock at most. Hence a category that needs
 * W stocks forces F ≥ W − visits, and the visits span at least F laps plus those skids.
 * The open skids must be enough for the parts.
 */
export function visitCurves(instance: Instance): VisitCurve[] {
  const { demand, categoryOf, stock, room, lap, colourRun } = instance;
  return openItemsByColour(instance).flatMap((items, colour) => {
    if (items.length === 0) return [];
    const skids = sum(items.map((item) => skidsFor(instance, item, demand[item])));
    const partsOf = new Map<number, number>();
    for (const item of items)
      partsOf.set(categoryOf[item], (partsOf.get(categoryOf[item]) ?? 0) + demand[item]);
    const needs = [...partsOf].map(([category, parts]) => {
      const perLap = Math.min(
        stock[category] === UNLIMITED ? Infinity : stock[category],
        lap * room[category],
      );
      return { parts, perLap, perSkid: room[category], stocks: Math.ceil(parts / perLap) };
    });
    const mostStocks = Math.max(...needs.map(({ stocks }) => stocks));
    const spanWithLaps = Array.from({ length: mostStocks + 1 }, (_, laps) => laps * lap);
    for (const { parts, perLap, perSkid, stocks } of needs) {
      for (let laps = 0; laps < stocks; laps++)
        spanWithLaps[laps] += Math.ceil((parts - laps * perLap) / perSkid);
    }
    for (let laps = mostStocks - 1; laps >= 0; laps--) {
      spanWithLaps[laps] = Math.min(spanWithLaps[laps], spanWithLaps[laps + 1]);
    }
    const fewest = Math.ceil(skids / colourRun[colour]);
    const spans: number[] = [];
    for (let visits = fewest; spans.at(-1) !== skids; visits++) {
      spans.push(visits >= mostStocks ? skids : Math.max(skids, spanWithLaps[mostStocks - visits]));
    }
    return { colour, fewest, spans };
  });
}
