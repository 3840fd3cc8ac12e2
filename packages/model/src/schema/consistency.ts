import { countSkids, lengthOf } from '../blocks.ts';
import { type Fault, fault } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { counted, grouped } from '../message.ts';
import { RULE_TYPE_NAMES, RULE_TYPES } from '../rules/registry.ts';
import { lineFaults } from './line-consistency.ts';
import type { UncheckedProblem } from './problem.ts';
import { dueTwiceFault, isDueTwice } from './term-faults.ts';

type UncheckedPlan = Extract<UncheckedProblem, { kind: 'plan' }>;

const CHINESE_UNITS = {
  items: '个订单行',
  skids: '个滑橇',
  colours: '种颜色',
  categories: '个类别',
  rules: '条规则',
  stops: '个停线时段',
} as const;

/** A fault when `count` is past the limit on that kind of thing, otherwise none. */
export function limitFaults(path: string, what: keyof typeof CHINESE_UNITS, count: number): Fault[] {
  if (count <= LIMITS[what]) return [];
  const [found, limit] = [grouped(count), grouped(LIMITS[what])];
  return [
    fault(path, 'pastLimit', {
      en: `There are ${found} ${what}; the limit is ${limit} ${what}.`,
      zh: `共有 ${found} ${CHINESE_UNITS[what]}，上限为 ${limit}。`,
    }),
  ];
}

/** Looks at lengths alone, so that an oversized problem is refused before its entries are read. */
export function listLengthFaults(input: unknown): Fault[] {
  const lengthAt = (...path: string[]): number => {
    const list = path.reduce(
      (parent, key) => (parent as Record<string, unknown> | null | undefined)?.[key],
      input,
    );
    return Array.isArray(list) ? list.length : 0;
  };
  return [
    ...limitFaults('items', 'items', lengthAt('items')),
    ...limitFaults('rules', 'rules', lengthAt('rules')),
    ...limitFaults('frozen', 'skids', lengthAt('frozen')),
    ...limitFaults('keepCloseTo', 'skids', lengthAt('keepCloseTo')),
    ...limitFaults('line.loaded', 'skids', lengthAt('line', 'loaded')),
    ...limitFaults('line.clock.stops', 'stops', lengthAt('line', 'clock', 'stops')),
    ...limitFaults('fixtures', 'categories', lengthAt('fixtures')),
  ];
}

/** What the schema cannot see: totals, and fields that contradict each other. */
export function consistencyFaults(problem: UncheckedProblem): Fault[] {
  const distinct = (subject: 'colour' | 'category'): number =>
    new Set(problem.items.map((item) => item[subject])).size;
  return [
    ...limitFaults('items', 'colours', distinct('colour')),
    ...limitFaults('items', 'categories', distinct('category')),
    ...(problem.kind === 'plan'
      ? planFaults(problem)
      : limitFaults('items', 'skids', countSkids(problem.items))),
    ...limitFaults('line.loaded', 'skids', countSkids(problem.line.loaded ?? [])),
    ...ruleLimitFaults(problem),
    ...lineFaults(problem.line),
    ...changeoverFaults(problem),
    ...frozenFaults(problem),
  ];
}

function ruleLimitFaults(problem: UncheckedProblem): Fault[] {
  const own = lengthOf(problem);
  if (own > LIMITS.skids) return [];
  const skids = own + countSkids(problem.line.loaded ?? []);
  return RULE_TYPE_NAMES.flatMap(
    (type) =>
      RULE_TYPES[type].limitFault?.(problem.rules.filter((rule) => rule.type === type).length, skids) ?? [],
  );
}

function* planFaults({ line, items, fixtures, frozen, keepCloseTo = [] }: UncheckedPlan): Iterable<Fault> {
  yield* limitFaults('keepCloseTo', 'skids', countSkids(keepCloseTo));
  yield* namingFaults(items, 'keepCloseTo', keepCloseTo);
  const length = line.skidsPerLap * line.laps;
  yield* limitFaults('line', 'skids', length);
  for (const [index, item] of items.entries()) {
    if (item.dueSkid !== undefined && (item.due ?? item.dueLap) !== undefined) {
      yield fault(`items[${index}].dueSkid`, 'dueTwice', {
        en: 'An item with a due skid has no due date or due lap.',
        zh: '已填写截止滑橇的订单行不能再有交期或截止圈。',
      });
    }
    if (item.due === undefined) continue;
    if (isDueTwice(item)) yield dueTwiceFault(index);
    if (line.clock) continue;
    yield fault(`items[${index}].due`, 'dueWithoutClock', {
      en: 'A due date needs a clock on the line (line.clock), which says when each skid comes off.',
      zh: '使用交期需要产线时钟（line.clock），以确定每个滑橇的下线时间。',
    });
  }
  const listed = new Set<string>();
  for (const [index, { category, changes = [] }] of fixtures.entries()) {
    if (listed.has(category)) {
      yield fault(`fixtures[${index}].category`, 'duplicateFixture', {
        en: `The fixtures of ${category} are listed twice.`,
        zh: `${category}的支架重复列出。`,
      });
    }
    listed.add(category);
    const unordered = changes.findIndex(({ fromSkid }, at) => at > 0 && fromSkid <= changes[at - 1].fromSkid);
    if (unordered < 0) continue;
    yield fault(`fixtures[${index}].changes[${unordered}].fromSkid`, 'changesOutOfOrder', {
      en: `Changes of stock are listed in rising order, so this must be above ${changes[unordered - 1].fromSkid}.`,
      zh: `库存变化须按先后顺序排列，此值必须大于 ${changes[unordered - 1].fromSkid}。`,
    });
  }
  const loaded = countSkids(frozen);
  if (loaded > length) {
    yield fault('frozen', 'frozenPastEnd', {
      en: `${grouped(loaded)} skids are frozen, and the plan has only ${grouped(length)}.`,
      zh: `已冻结 ${loaded} 个滑橇，而计划只有 ${length} 个。`,
    });
  }
}

function* changeoverFaults({ changeover }: UncheckedProblem): Iterable<Fault> {
  const listed = new Map<string, Map<string, number>>();
  for (let index = 0; index < changeover.costs.length; index++) {
    const { from, to, cost } = changeover.costs[index];
    const row = listed.get(from) ?? new Map<string, number>();
    const earlier = row.get(to) ?? cost;
    if (earlier !== cost) {
      yield fault(`changeover.costs[${index}]`, 'contradictoryCosts', {
        en: `Going from ${from} to ${to} is given two costs, ${earlier} and ${cost}.`,
        zh: `从${from}换到${to}有两个不同的成本：${earlier} 和 ${cost}。`,
      });
    }
    listed.set(from, row.set(to, cost));
  }
}

function* namingFaults(
  items: UncheckedProblem['items'],
  key: string,
  blocks: UncheckedProblem['frozen'],
): Iterable<Fault> {
  for (const [index, block] of blocks.entries()) {
    if ('fill' in block) continue;
    const item = items.at(block.item);
    if (!item) {
      yield fault(`${key}[${index}].item`, 'unknownItem', {
        en: `There is no item ${block.item}: items are numbered 0 to ${items.length - 1}.`,
        zh: `不存在订单行 ${block.item}：编号范围是 0 到 ${items.length - 1}。`,
      });
      continue;
    }
    for (const subject of ['category', 'colour'] as const) {
      if ((block[subject] ?? item[subject]) === item[subject]) continue;
      yield fault(`${key}[${index}].${subject}`, 'frozenMismatch', {
        en: `Item ${block.item} is ${item.category} in ${item.colour}, not ${block[subject]}.`,
        zh: `订单行 ${block.item} 是${item.colour}的${item.category}，不是${block[subject]}。`,
      });
    }
  }
}

function* frozenFaults({ items, frozen }: UncheckedProblem): Iterable<Fault> {
  yield* namingFaults(items, 'frozen', frozen);
  const loaded = new Map<number, number>();
  for (const block of frozen) {
    if ('fill' in block || block.item >= items.length) continue;
    const amount = block.skids * ('load' in block ? Number(block.load) : 1);
    loaded.set(block.item, (loaded.get(block.item) ?? 0) + amount);
  }
  for (const [index, amount] of loaded) {
    const item = items[index];
    const [ordered, unit, chineseUnit] =
      'parts' in item ? [item.parts, 'part', '件'] : [item.skids, 'skid', '个滑橇'];
    if (amount <= ordered) continue;
    yield fault('frozen', 'frozenExceedsItem', {
      en: `The frozen skids hold ${counted(amount, unit)} of ${item.category} in ${item.colour} (item ${index}), and the order has only ${grouped(ordered)}.`,
      zh: `${item.colour}的${item.category}（订单行 ${index}）已冻结 ${amount} ${chineseUnit}，而订单只有 ${ordered} ${chineseUnit}。`,
    });
  }
}
