import { wallClock, zoneOfClock } from '../calendar/wall-clock.ts';
import { counted, grouped, listOf, type Wording } from '../message.ts';
import { ruleLabel } from '../rules/describe-rule.ts';
import type { PlanProblem } from '../schema/problem.ts';
import type { Backlog, OpenItem } from './backlog.ts';
import type { Overload } from './overloads.ts';

const RULES_NAMED = 3;

/** The first few by name, and how many more. */
export function describeRules(problem: PlanProblem, rules: number[]): Wording {
  const labels = rules.slice(0, RULES_NAMED).map((rule) => ruleLabel(problem.rules[rule]));
  const others = rules.length - labels.length;
  if (others > 0) labels.push({ en: counted(others, 'other rule'), zh: `另外 ${others} 条规则` });
  return { en: listOf(labels.map(({ en }) => en)).en, zh: listOf(labels.map(({ zh }) => zh)).zh };
}

/** What cannot be done, and what would mend it. */
export function describeOverload(problem: PlanProblem, backlog: Backlog, overload: Overload): Wording {
  const { last } = overload;
  const by = describeDeadline(problem, last);
  const remedy =
    last.deadline < backlog.length
      ? { en: 'Make something due later, or let it be late.', zh: '请推迟部分交期，或允许延期。' }
      : { en: 'Add a lap, or cut the order.', zh: '请增加圈数或减少订单。' };
  switch (overload.kind) {
    case 'passed': {
      const why = describePassed(problem, backlog, last);
      return { en: `${why.en} ${remedy.en}`, zh: `${why.zh}${remedy.zh}` };
    }
    case 'stock': {
      const { parts, carried, extraFixtures } = overload;
      const { least, greatest } = last.stock;
      const range = [...new Set([least, greatest])].map(grouped);
      return {
        en: `A stock of ${range.join(' to ')} cannot carry the ${counted(parts, 'part')} of ${last.category} due by ${by.en}, only ${grouped(carried)} at most. It takes at least ${counted(extraFixtures, 'more fixture')}.`,
        zh: `${range.join(' 到 ')} 个支架无法在${by.zh}前承载 ${grouped(parts)} 件${last.category}，最多只能承载 ${grouped(carried)} 件，至少还需要 ${grouped(extraFixtures)} 个支架。`,
      };
    }
    case 'skids': {
      const { needed, primers } = overload;
      const open = grouped(last.deadline - backlog.opening);
      return {
        en: `The parts due by ${by.en} cannot all be painted: ${primers ? `with ${counted(primers, 'primer skid')} ` : ''}they need at least ${counted(needed, 'skid')}, and the line has ${open} for them. ${remedy.en}`,
        zh: `${by.zh}前到期的零件无法全部喷涂：${primers ? `连同 ${grouped(primers)} 个底漆滑橇，` : ''}至少需要 ${grouped(needed)} 个滑橇，而产线只有 ${open} 个。${remedy.zh}`.trimStart(),
      };
    }
    case 'rule': {
      const rules = describeRules(problem, overload.rules);
      const why = overload.why(by);
      const other = overload.isOfTime
        ? remedy
        : { en: 'Move parts to another order.', zh: '请将部分零件移到其他订单。' };
      return {
        en: `Under ${rules.en}, ${why.en}. ${other.en.slice(0, -1)}; or relax ${overload.rules.length > 1 ? 'a' : 'the'} rule.`,
        zh: `按照${rules.zh}，${why.zh}。${other.zh.slice(0, -1)}；也可放宽规则。`,
      };
    }
  }
}

/** Why no open skid is in time for an item. */
export function describePassed(problem: PlanProblem, backlog: Backlog, open: OpenItem): Wording {
  const { due, dueSkid } = problem.items[open.item];
  const off = backlog.firstOffAt;
  if (due !== undefined && off !== undefined && backlog.opening < backlog.length) {
    // Rounded up, or it could read the same as the due time.
    const [wanted, first] = [
      describeTime(Date.parse(due), due),
      describeTime(Math.ceil(off / 60_000) * 60_000, due),
    ];
    return {
      en: `The due time is ${wanted}, and the next skid cannot come off before ${first}.`,
      zh: `交期为 ${wanted}，而下一个滑橇最早在 ${first} 下线。`,
    };
  }
  if (dueSkid !== undefined || (due === undefined && open.due % backlog.lap !== 0)) {
    return { en: 'The lap in which it was due has been loaded.', zh: '其截止圈的滑橇都已上线。' };
  }
  const lap = grouped(due === undefined ? open.due / backlog.lap : problem.line.laps);
  return {
    en: `Every skid up to the end of lap ${lap} is already loaded.`,
    zh: `第 ${lap} 圈结束前的滑橇都已上线。`,
  };
}

function describeDeadline(
  { items, line }: PlanProblem,
  { item, deadline, due: firstLate }: OpenItem,
): Wording {
  const { due } = items[item];
  if (due !== undefined && firstLate === deadline) {
    const time = describeTime(Date.parse(due), due);
    return { en: time, zh: ` ${time} ` };
  }
  if (deadline % line.skidsPerLap !== 0) {
    return { en: `skid ${grouped(deadline)} of this plan`, zh: `本计划第 ${grouped(deadline)} 个滑橇` };
  }
  const lap = grouped(deadline / line.skidsPerLap);
  return { en: `the end of lap ${lap}`, zh: `第 ${lap} 圈结束` };
}

/** To the minute, on the clocks that `due` was written for. */
function describeTime(time: number, due: string): string {
  const zone = zoneOfClock({ start: due });
  return `${wallClock(zone)(time).slice(0, -':00'.length)} (UTC${zone.replace('UTC', '')})`;
}
