import { groupedBy, leastThat, type OpenSpacing } from '@paintloop/model';
import type { Task } from '../../search/task.ts';
import { type Lot, workloadOf } from '../bounds/workload.ts';
import type { Instance } from '../instance.ts';
import { total } from '../sums.ts';
import { entrances } from './rules.ts';

const CATEGORIES_PER_YIELD = 100;

/** So many parts or skids, each of this weight. */
interface Units {
  count: number;
  weight: number;
}

/** The least weight that is lost among the lots of some categories. */
interface Loss {
  categories: Set<string>;
  weight: number;
}

/** The weighted parts that every plan leaves short, as far as the rules' dead ends and counts of fixtures and skids show. */
export function* leastShortfall({ problem, compiled, demand }: Instance): Task<number> {
  const workload = workloadOf(problem, compiled);
  yield;
  const waysIn = entrances(workload, compiled);
  const { opening, items, spacings } = workload;
  const priorityOf = (item: number): number => problem.items[item].priority ?? 1;
  const lots = workload.lots.filter(({ item }) => demand[item] > 0 && !waysIn.some(({ bars }) => bars(item)));
  const paintable = new Set(lots.map(({ item }) => item));
  const asParts = ({ item, parts }: Lot): Units[] => [{ count: parts, weight: priorityOf(item) }];
  const asSkids = ({ item, parts, perSkid }: Lot): Units[] => [
    { count: Math.floor(parts / perSkid), weight: perSkid * priorityOf(item) },
    { count: parts % perSkid > 0 ? 1 : 0, weight: (parts % perSkid) * priorityOf(item) },
  ];
  const fitting = ({ skidsFor }: OpenSpacing, skids: number): number =>
    leastThat((count) => skidsFor(count + 1) > skids, 0, skids);
  const candidates: Loss[] = [];
  for (const group of groupedBy(lots, ({ category }) => category)) {
    const [{ stock }] = group;
    if (stock.least === Infinity) continue;
    candidates.push(lossOf(group, asParts, (deadline) => stock.carriedBy(deadline)(0)));
    if (candidates.length % CATEGORIES_PER_YIELD === 0) yield;
  }
  for (const spacing of spacings) {
    const counted = lots.filter(({ item }) => spacing.counts(item));
    candidates.push(lossOf(counted, asSkids, (deadline) => fitting(spacing, deadline - opening)));
    yield;
  }
  candidates.push(lossOf(lots, asSkids, (deadline) => deadline - opening));
  yield;
  return (
    total(items, ({ item, parts }) => (paintable.has(item) ? 0 : parts * priorityOf(item))) +
    total(apart(candidates), ({ weight }) => weight)
  );
}

/** At each deadline in turn, the lightest of what is due give way until the rest fits. No choice loses less. */
function lossOf(lots: Lot[], unitsOf: (lot: Lot) => Units[], roomBy: (deadline: number) => number): Loss {
  const heaviestFirst: Units[] = [];
  let [count, weight] = [0, 0];
  for (const group of groupedBy(lots, ({ deadline }) => deadline)) {
    for (const units of group.flatMap(unitsOf)) {
      const place = leastThat((index) => heaviestFirst[index].weight < units.weight, 0, heaviestFirst.length);
      heaviestFirst.splice(place, 0, units);
      count += units.count;
    }
    for (const room = roomBy(group[0].deadline); count > room; ) {
      const lightest = heaviestFirst[heaviestFirst.length - 1];
      const lost = Math.min(lightest.count, count - room);
      count -= lost;
      weight += lost * lightest.weight;
      lightest.count -= lost;
      if (lightest.count === 0) heaviestFirst.pop();
    }
  }
  return { categories: new Set(lots.map(({ category }) => category)), weight };
}

/** Losses add up only if they share no category. Each takes the place of those that it meets, if it is greater. */
function apart(candidates: Loss[]): Loss[] {
  const byCategory = new Map<string, Loss>();
  for (const loss of candidates) {
    const met = [...new Set([...loss.categories].flatMap((category) => byCategory.get(category) ?? []))];
    if (loss.weight <= total(met, ({ weight }) => weight)) continue;
    for (const category of met.flatMap(({ categories }) => [...categories])) byCategory.delete(category);
    for (const category of loss.categories) byCategory.set(category, loss);
  }
  return [...new Set(byCategory.values())];
}
