import { type Backlog, type OpenItem, skidsOf } from '../backlog/backlog.ts';
import { counted, grouped, shortListOf, type Wording } from '../message.ts';
import type { CompiledProblem } from '../rules/compile.ts';
import { RULE_SUBJECTS, type RuleSubject } from '../rules/rule-type.ts';
import { countedAhead, type WindowTable, windowTables } from '../rules/window-tables.ts';
import type { PlanProblem } from '../schema/problem.ts';
import type { Counting, Finding, RuleOverload, Tally } from './counting.ts';

export const windows: Counting = {
  *impossibilities(tally) {
    const { tables } = tally;
    // A table's window may have been cut to the ring, which a longer ring would undo.
    const statedWindows = new Map(
      tables.primitives.flatMap((each) => (each.kind === 'windowLimit' ? [[each.rule, each.window]] : [])),
    );
    for (const table of tables.windows) {
      const found = tooCrowded(tally, table, statedWindows.get(table.rule) ?? table.window);
      if (found) yield found;
    }
  },
  overloads(problem, compiled, backlog, due) {
    const explained = new Set<OpenItem>();
    return openSpacings(problem, compiled).flatMap((spacing) =>
      spacingOverloads(backlog, due, spacing, explained),
    );
  },
};

function tooCrowded(tally: Tally, table: WindowTable, window: number): Finding | undefined {
  const { ring, tables, skids, length, frozen } = tally;
  const { rule, isCounted, limit } = table;
  const count = skids.reduce((sum, own, value) => sum + own * isCounted[value], 0);
  const alone =
    ring && count > limit ? Math.ceil((count * window) / limit) : skidsAlone(count, limit, window);
  const frozenCounts = frozen.map((value) => isCounted[value]);
  const left = count - frozenCounts.filter(Boolean).length;
  const skidsFor = skidsBehind({ ...table, ahead: Uint8Array.from([...table.ahead, ...frozenCounts]) });
  const needed = alone > length ? alone : frozen.length + skidsFor(left);
  if (needed <= length) return undefined;
  const own = tables.names.filter((_, value) => isCounted[value] && skids[value] > 0);
  const names = shortListOf(own);
  const where =
    alone <= length
      ? { en: ' with those already loaded', zh: '考虑已上线的滑橇后，' }
      : ring
        ? { en: ' on a ring', zh: '在环形线上' }
        : { en: '', zh: '' };
  return {
    rules: [rule],
    name: own.length === 1 ? own[0] : undefined,
    why: {
      en: `${counted(count, 'skid')} of ${names.en} at ${grouped(limit)} in ${grouped(window)} ${count === 1 ? 'needs' : 'need'} ${counted(needed, 'skid')}${where.en}, and the order has ${grouped(length)}.`,
      zh: `${names.zh}共 ${count} 个滑橇，按每 ${window} 个最多 ${limit} 个排列，${where.zh}需要 ${needed} 个滑橇，而订单只有 ${length} 个。`,
    },
  };
}

/** The fewest skids among which `count` may count, with none ahead of them. */
function skidsAlone(count: number, limit: number, window: number): number {
  return count && count + (Math.ceil(count / limit) - 1) * (window - limit);
}

/** The same behind the table's loaded skids. Each stands as early as it may: a window after the `limit`th before it. */
function skidsBehind(table: WindowTable): (count: number) => number {
  const { limit, window } = table;
  const distances = countedAhead(table);
  const first: number[] = [];
  for (let skid = 0, next = 0; skid < limit; skid++) {
    next = Math.max(next, window - (distances[limit - 1 - skid] ?? window));
    first.push(next++);
  }
  return (count) => count && first[(count - 1) % limit] + Math.floor((count - 1) / limit) * window + 1;
}

/** A spacing rule on the skids that are not yet loaded. */
export interface OpenSpacing extends Pick<WindowTable, 'rule' | 'limit' | 'window'> {
  subject: RuleSubject;
  counts(item: number): boolean;
  /** The fewest open skids among which so many may count, behind those that are loaded. */
  skidsFor(count: number): number;
}

export function openSpacings(problem: PlanProblem, compiled: CompiledProblem): OpenSpacing[] {
  const { line, frozen } = problem;
  const loaded = [...(line.loaded ?? []), ...frozen.map((block) => ({ load: 1, ...block }))];
  const atOpening = { ...problem, line: { ...line, loaded } };
  return RULE_SUBJECTS.flatMap((subject) => {
    const { indexOf, ofItem } = compiled[subject];
    return windowTables(atOpening, subject, indexOf).map((table): OpenSpacing => {
      const { rule, limit, window, isCounted } = table;
      return {
        rule,
        limit,
        window,
        subject,
        counts: (item) => isCounted[ofItem[item]] === 1,
        skidsFor: skidsBehind(table),
      };
    });
  });
}

/** Each item goes with the first rule, and the first deadline from its own on, that has too few skids before it. */
function spacingOverloads(
  { opening }: Backlog,
  due: OpenItem[],
  spacing: OpenSpacing,
  explained: Set<OpenItem>,
): RuleOverload[] {
  const { rule, subject } = spacing;
  const own = due.filter(({ item }) => spacing.counts(item));
  const overloads: RuleOverload[] = [];
  const names = new Set<string>();
  let [skids, from] = [0, 0];
  for (const [index, last] of own.entries()) {
    skids += skidsOf(last);
    const [needed, room] = [spacing.skidsFor(skids), last.deadline - opening];
    // Skids that do not fit even side by side are not the rule's fault.
    if (own[index + 1]?.deadline === last.deadline || needed <= room || skids > room) continue;
    const newly = own.slice(from, index + 1);
    from = index + 1;
    for (const open of newly) names.add(open[subject]);
    const items = newly.filter((open) => !explained.has(open) && explained.add(open));
    if (items.length > 0) {
      const crowd = { spacing, skids, needed, room, names: [...names] };
      overloads.push({
        kind: 'rule',
        items,
        last,
        rules: [rule],
        subject,
        topic: `${rule}`,
        skidsLacking: needed - room,
        isOfTime: true,
        why: (by) => describeCrowd(crowd, by),
      });
    }
  }
  return overloads;
}

interface Crowd {
  spacing: OpenSpacing;
  names: string[];
  /** Those that count, the line that they need, and the line that there is. */
  skids: number;
  needed: number;
  room: number;
}

function describeCrowd(
  { spacing: { limit, window }, skids, needed, room, ...crowd }: Crowd,
  by: Wording,
): Wording {
  const names = shortListOf(crowd.names);
  const alone = skidsAlone(skids, limit, window);
  const behind =
    needed > alone ? { en: ' behind those already loaded', zh: '考虑已上线的滑橇后，' } : { en: '', zh: '' };
  return {
    en: `${counted(skids, 'skid')} of ${names.en} at ${grouped(limit)} in ${grouped(window)} ${skids === 1 ? 'needs' : 'need'} ${counted(needed, 'skid')}${behind.en}, and the line has ${grouped(room)} for them by ${by.en}`,
    zh: `${names.zh}共 ${grouped(skids)} 个滑橇，按每 ${grouped(window)} 个最多 ${grouped(limit)} 个排列，${behind.zh}需要 ${grouped(needed)} 个滑橇，而${by.zh}前产线只有 ${grouped(room)} 个`,
  };
}
