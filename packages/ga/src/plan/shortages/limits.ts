import { fixtureLimits, paintedPerItem } from '@paintloop/model';
import { type Instance, NONE } from '../instance.ts';
import type { Layout } from '../layout.ts';
import type { LineEnd } from '../line-end.ts';
import type { Finding } from './wording.ts';

// Shortages that counting proves, whatever the plan.

/** An item with parts left to paint and open skids before its deadline. */
interface OpenItem {
  item: number;
  parts: number;
  skids: number;
  deadline: number;
}

/** In order of deadline. Unlike the instance's demand, this takes no account of stocks. */
export function openItems({ problem, deadline, opening }: Instance): OpenItem[] {
  const loaded = paintedPerItem(problem, problem.frozen);
  const limitsOf = fixtureLimits(problem);
  const items = problem.items.map(({ category, parts: ordered }, item) => {
    const parts = ordered - loaded[item];
    return {
      item,
      parts,
      skids: Math.ceil(parts / limitsOf(category).partsPerSkid),
      deadline: deadline[item],
    };
  });
  return items
    .filter((open) => open.parts > 0 && open.deadline > opening)
    .sort((a, b) => a.deadline - b.deadline);
}

/** For each item due by a lap whose skids cannot take all that is due by then: the earliest such lap. */
export function lineFindings(instance: Instance, opening: LineEnd, items: OpenItem[]): Map<number, Finding> {
  const { colourOf, primerSkids, lap, length, demand } = instance;
  const colours = new Set<number>();
  const findings = new Map<number, Finding>();
  let [skids, explained] = [0, 0];
  for (const [index, open] of items.entries()) {
    if (demand[open.item] > 0) {
      skids += open.skids;
      colours.add(colourOf[open.item]);
    }
    if (items[index + 1]?.deadline === open.deadline) continue;
    const changes = colours.size - (opening.colour === NONE || colours.has(opening.colour) ? 1 : 0);
    const primed = Math.min(primerSkids, opening.position - opening.paintedUntil);
    const needed = skids + Math.max(0, changes * primerSkids - primed);
    const room = open.deadline - opening.position;
    if (needed <= room) continue;
    const cause = open.deadline < length ? 'dueLap' : 'capacity';
    for (; explained <= index; explained++) {
      findings.set(items[explained].item, { cause, dueLap: open.deadline / lap, needed, open: room });
    }
  }
  return findings;
}

/** For each item due by a lap by which its category's stock cannot carry all that is due: the least stock that can. */
export function stockFindings(instance: Instance, layout: Layout, items: OpenItem[]): Map<number, Finding> {
  const { lap, opening, categoryOf, problem } = instance;
  const limitsOf = fixtureLimits(problem);
  // Counted back from a deadline, the open skids are whole laps and a rest that shares the ring with frozen skids.
  const rest = (lap - (opening % lap)) % lap;
  const held = new Float64Array(instance.categories);
  for (let position = opening - (opening % lap); position < opening; position++) {
    if (layout.item[position] !== NONE) held[categoryOf[layout.item[position]]] += layout.load[position];
  }
  const byCategory = Array.from({ length: instance.categories }, (): OpenItem[] => []);
  for (const open of items) byCategory[categoryOf[open.item]].push(open);
  const findings = new Map<number, Finding>();
  for (const [category, group] of byCategory.entries()) {
    const { stock, partsPerSkid } = limitsOf(instance.compiled.category.names[category]);
    let due = group.reduce((total, { parts }) => total + parts, 0);
    let worst: (Finding & { extraFixtures: number }) | undefined;
    for (const { item, parts, deadline } of group.toReversed()) {
      const laps = Math.floor((deadline - opening) / lap);
      const carries = (fixtures: number): number =>
        laps * Math.min(fixtures, lap * partsPerSkid) +
        Math.min(fixtures - held[category], rest * partsPerSkid);
      const isMendable = carries(stock) < due && (stock === 0 || carries(Infinity) >= due);
      const extraFixtures = isMendable ? leastThat((more) => carries(stock + more) >= due, due) : 0;
      if (extraFixtures > (worst?.extraFixtures ?? 0)) {
        worst = { cause: 'fixtures', stock, parts: due, dueLap: deadline / lap, extraFixtures };
      }
      if (worst) findings.set(item, worst);
      due -= parts;
    }
  }
  return findings;
}

/** The least number from 1 to `most` that passes a test which larger ones pass too; `most` if none does. */
function leastThat(passes: (value: number) => boolean, most: number): number {
  let [low, high] = [1, most];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
