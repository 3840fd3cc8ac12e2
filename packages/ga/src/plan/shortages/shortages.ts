import { message, type Shortage } from '@paintloop/model';
import { type Instance, NONE } from '../instance.ts';
import type { Layout } from '../layout.ts';
import type { LineEnd } from '../line-end.ts';
import { lineFindings, openItems, stockFindings } from './limits.ts';
import { ruleObstacles } from './rules.ts';
import { describeShortage, type Finding } from './wording.ts';

/** A shortage lists no more rules than this. */
const MOST_RULES = 20;

/**
 * Says what binds for each item that a plan leaves short. Causes that hold for every plan come
 * first. What merely binds in this plan is blamed only when `isSettled`: when more search is unlikely to help.
 */
export function explainShortages(
  instance: Instance,
  opening: LineEnd,
  layout: Layout,
  isSettled: boolean,
): Shortage[] {
  const { problem, deadline, lap, length, demand, categoryOf, stock } = instance;
  const short = problem.items.map(({ parts }) => parts);
  for (let position = 0; position < length; position++) {
    if (layout.item[position] !== NONE) short[layout.item[position]] -= layout.load[position];
  }
  if (!short.some((parts) => parts > 0)) return [];
  const open = openItems(instance);
  const byStock = stockFindings(instance, layout, open);
  const byLine = lineFindings(instance, opening, open);
  const obstacles = ruleObstacles(instance, opening);
  const rulesOf = (item: number): number[] =>
    obstacles
      .rulesOf(item)
      .slice(0, MOST_RULES)
      .sort((a, b) => a - b);
  const { emptyByLap, fullLaps } = usageOf(instance, opening, layout);

  const findingOf = (item: number): Finding => {
    const [category, dueLap] = [categoryOf[item], deadline[item] / lap];
    const openSkids = Math.max(0, deadline[item] - opening.position);
    const lineIsFull: Finding = {
      cause: deadline[item] < length ? 'dueLap' : 'capacity',
      dueLap,
      open: openSkids,
    };
    if (openSkids === 0) return lineIsFull;
    if (demand[item] > 0 && obstacles.isUnreachable(item))
      return { cause: 'rule', rules: rulesOf(item), isProven: true };
    const proven = byStock.get(item) ?? byLine.get(item);
    if (proven) return proven;
    if (!isSettled) return { cause: 'search' };
    const empty = emptyByLap[dueLap];
    if (empty === 0) return lineIsFull;
    // The first lap's fixtures were all free, so the stock need not have run out in it.
    if (fullLaps[category] >= Math.max(1, Math.ceil(openSkids / lap) - 1))
      return { cause: 'fixtures', stock: stock[category] };
    const rules = rulesOf(item);
    if (rules.length > 0) return { cause: 'rule', rules, isProven: false };
    return empty <= 2 * instance.primerSkids ? lineIsFull : { cause: 'search' };
  };

  return short.flatMap((parts, item) => {
    if (parts === 0) return [];
    const finding = findingOf(item);
    const { cause } = finding;
    return {
      item,
      parts,
      cause,
      ...(finding.cause === 'rule' && { rules: finding.rules }),
      ...(finding.cause === 'fixtures' && finding.extraFixtures && { extraFixtures: finding.extraFixtures }),
      ...message(CODES[cause], describeShortage(problem, item, parts, finding)),
    };
  });
}

const CODES = {
  fixtures: 'shortOfFixtures',
  capacity: 'shortOfSkids',
  dueLap: 'shortByDueLap',
  rule: 'shortByRule',
  search: 'shortUnproven',
} as const;

/** The empty skids up to the end of each lap, and in how many laps each category's stock runs out. */
function usageOf(
  instance: Instance,
  opening: LineEnd,
  { item, load }: Layout,
): { emptyByLap: Int32Array; fullLaps: Int32Array } {
  const { lap, length, categoryOf, colourOf, stock, primerSkids } = instance;
  const emptyByLap = new Int32Array(length / lap + 1);
  const fullLaps = new Int32Array(instance.categories);
  const lastFullLap = new Int32Array(instance.categories);
  const held = new Float64Array(instance.categories);
  let [colour, empty] = [opening.colour, 0];
  for (let position = 0; position < length; position++) {
    const replaced = position < lap ? NONE : item[position - lap];
    if (replaced !== NONE) held[categoryOf[replaced]] -= load[position - lap];
    if (item[position] !== NONE) held[categoryOf[item[position]]] += load[position];
    if (position < opening.position) continue;
    const lapNumber = Math.floor(position / lap) + 1;
    if (item[position] === NONE) empty++;
    else {
      const category = categoryOf[item[position]];
      if (colour !== NONE && colour !== colourOf[item[position]]) empty = Math.max(0, empty - primerSkids);
      colour = colourOf[item[position]];
      if (held[category] >= stock[category] && lastFullLap[category] < lapNumber) {
        lastFullLap[category] = lapNumber;
        fullLaps[category]++;
      }
    }
    emptyByLap[lapNumber] = empty;
  }
  return { emptyByLap, fullLaps };
}
