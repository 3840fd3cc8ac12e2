import { groupedBy } from '@paintloop/model';
import { total } from '../sums.ts';
import { BOUND_TUNING } from '../tuning.ts';
import { type ColourLoad, spareSkids, type Workload } from './workload.ts';

/** What a colour paints of one category. */
interface Need {
  category: string;
  parts: number;
  skids: number;
  perSkid: number;
  perLap: number;
}

/**
 * A way to paint a colour: in `fewest` to `most` visits, which span at least `span` skids, empty ones included.
 * Cutting each visit into whole laps and a rest gives `stretches` at most, of which `laps` at least are whole.
 */
export interface Visits {
  colour: number;
  fewest: number;
  most: number;
  stretches: number;
  laps: number;
  span: number;
  /** The most skids outside those laps. */
  mostRest: number;
}

export function needsOf({ lots }: ColourLoad): Need[] {
  return groupedBy(lots, ({ category }) => category).map((group) => ({
    category: group[0].category,
    parts: total(group, ({ parts }) => parts),
    skids: total(group, ({ skids }) => skids),
    perSkid: group[0].perSkid,
    perLap: group[0].perLap,
  }));
}

/**
 * Every way to paint a colour in full is covered by one of these, which tell apart up to `enough` stretches.
 *
 * A stretch holds at most a stock's worth of a category. So when the visits span F whole laps among them,
 * all that a category needs beyond F stocks rides on their rests, one stock at most on each.
 */
export function waysToVisit(workload: Workload, colour: number, enough = 1): Visits[] {
  const { lap, lots, colours, spacings } = workload;
  const { skids, longestRun, shortestRun, goesOn } = colours[colour];
  const needs = needsOf(colours[colour]);
  const stocks = Math.max(...needs.map(({ parts, perLap }) => Math.ceil(parts / perLap)));
  const spaced = spacings.map(({ counts, limit, window }) => {
    const counted = total(colours[colour].lots, (lot) => (counts(lot.item) ? lot.skids : 0));
    return { counted, groups: Math.ceil(counted / limit), gap: window - limit };
  });
  // Within a visit, others must stand between each `limit` skids that count and the next.
  const spanByRules = (fewest: number, most: number): number =>
    Math.max(
      fewest > 1 ? (fewest - (goesOn ? 1 : 0)) * shortestRun : 0,
      ...spaced.map(({ counted, groups, gap }) => counted + Math.max(0, groups - most) * gap),
    );
  // With this many stretches, no skid need be part-loaded for want of fixtures, or empty for spacing.
  const ample = Math.max(
    enough,
    ...spaced.map(({ groups }) => groups),
    ...needs.map(({ parts, perLap, perSkid }) => Math.ceil(parts / (perLap - (perLap % perSkid)))),
  );
  const mostLaps = Math.floor((skids + spareSkids(workload)) / lap);
  const leastVisits = Math.max(1, Math.ceil(skids / longestRun), stocks - mostLaps);
  const count = Math.min(
    BOUND_TUNING.visits.bands,
    Math.floor(Math.sqrt(BOUND_TUNING.visits.terms / lots.length)),
  );
  const ways: Visits[] = [];
  for (const [fewest, most] of bands(leastVisits, ample - 1, count)) {
    for (const [least, laps] of bands(
      Math.max(0, stocks - most),
      Math.min(mostLaps, ample - fewest),
      count,
    )) {
      let [painted, rests] = [0, 0];
      for (const need of needs) {
        painted += Math.max(need.skids, skidsFor(need, need.parts, most + laps));
        rests += skidsFor(need, Math.max(0, need.parts - laps * need.perLap), most);
      }
      ways.push({
        colour,
        fewest,
        most,
        stretches: most + laps,
        laps: least,
        mostRest: Infinity,
        span: Math.max(painted, least * lap + rests, spanByRules(fewest, most)),
      });
    }
  }
  const fewest = Math.max(leastVisits, ample);
  return [...ways, atLeast(colour, fewest, Math.max(skids, spanByRules(fewest, Infinity)))];
}

/** So many visits, or any number more. */
export function atLeast(colour: number, fewest: number, span: number): Visits {
  return { colour, fewest, most: Infinity, stretches: Infinity, laps: 0, span, mostRest: Infinity };
}

/** A stock that does not fill a whole number of skids leaves a part-loaded one in each stretch that uses it up. */
function skidsFor({ perLap, perSkid }: Need, parts: number, stretches: number): number {
  const fullSkids = stretches * Math.floor(perLap / perSkid);
  const beyond = parts - fullSkids * perSkid;
  return beyond <= 0 ? Math.ceil(parts / perSkid) : fullSkids + Math.ceil(beyond / (perLap % perSkid));
}

/** Cuts the numbers from `from` to `to` into `count` ranges at most, the wider the larger the numbers are. */
function bands(from: number, to: number, count: number): [number, number][] {
  const ranges: [number, number][] = [];
  for (let low = from; low <= to; ) {
    const growth = ((to + 2) / (low + 1)) ** (1 / (count - ranges.length));
    const isLast = ranges.length === count - 1;
    const high = isLast ? to : Math.max(low, Math.floor((low + 1) * growth) - 2);
    ranges.push([low, high]);
    low = high + 1;
  }
  return ranges;
}
