import { describeItem } from '../describe-item.ts';
import { type Fault, fault } from '../input-error.ts';
import { counted, grouped, type Wording, wordingOf } from '../message.ts';
import { quantityOf } from '../schema/order-row.ts';
import type { Problem } from '../schema/problem.ts';
import type { Violation } from '../schema/result.ts';
import type { Stranded } from './carry-over.ts';
import { loadedViolations } from './loaded-violations.ts';

export function strandedFault(parent: Problem, problem: Problem, stranded: Stranded): Fault {
  const { oldItem, newItem, loaded, needed } = stranded;
  const item = describeItem(parent, oldItem);
  const [unit, chineseUnit] = parent.kind === 'plan' ? ['part', '件'] : ['skid', '个滑橇'];
  const what: Wording = {
    en: `The loaded skids hold ${counted(loaded, unit)} of ${item.en}`,
    zh: `${item.zh}已上线 ${grouped(loaded)} ${chineseUnit}`,
  };
  if (newItem === undefined) {
    return fault('items', 'loadedItemCancelled', {
      en: `${what.en}, which is no longer in the order. Keep the item with ${counted(loaded, unit)} to cancel only the rest.`,
      zh: `${what.zh}，但订单中已没有此订单行。请保留它并将数量改为 ${grouped(loaded)}，只取消其余部分。`,
    });
  }
  const ordered = quantityOf(problem.items[newItem]);
  return fault(`items[${newItem}].${unit}s`, 'loadedItemCut', {
    en: `${what.en}, more than the order now has room for. Raise the item from ${grouped(ordered)} to at least ${grouped(needed)}.`,
    zh: `${what.zh}，超过了订单现有的数量。请将该订单行从 ${grouped(ordered)} 提高到至少 ${grouped(needed)}。`,
  });
}

/** Where the loaded skids break the changed problem: one fault for each rule, setting or item. */
export function contradictionFaults(problem: Problem): Fault[] {
  const violations = loadedViolations(problem);
  const faults = new Map<string, Fault>();
  for (const violation of violations) {
    const { path, remedy } = remedyFor(violation);
    const key = `${path} ${violation.code === 'badLoad' ? violation.message : ''}`;
    if (faults.has(key)) continue;
    const skid = grouped((violation.position ?? 0) + 1);
    const what = wordingOf(violation);
    const said = {
      en: `Skid ${skid} is already loaded. ${what.en} ${remedy.en}`,
      zh: `第 ${skid} 个滑橇已上线。${what.zh}${remedy.zh}`,
    };
    faults.set(
      key,
      fault(path, violation.rule === undefined ? 'loadedBreaksLine' : 'loadedBreaksRule', said),
    );
  }
  return [...faults.values()];
}

/** A lowered stock has become a change by now, so only a longer lap can leave the loaded skids without fixtures. */
const SETTING_OF: Record<string, string> = {
  missingPrimer: 'line.primerSkids',
  outOfFixtures: 'line.skidsPerLap',
};

function remedyFor({ code, rule, item }: Violation): { path: string; remedy: Wording } {
  if (rule !== undefined) {
    const en = 'Replan without that rule, or check the number of loaded skids.';
    return { path: `rules[${rule}]`, remedy: { en, zh: '请去掉该规则后重排，或核对已上线的滑橇数。' } };
  }
  if (code === 'pastDueLap') {
    const en = 'Move the due lap later, or enter the rush parts as an item of their own.';
    return {
      path: `items[${item}].dueLap`,
      remedy: { en, zh: '请推迟截止圈，或将加急的零件另列一个订单行。' },
    };
  }
  if (code === 'pastDue' || code === 'pastDueSkid') {
    const en =
      'Move the due date later, let the item be late, or enter the rush parts as an item of their own.';
    return {
      path: `items[${item}].${code === 'pastDue' ? 'due' : 'dueSkid'}`,
      remedy: { en, zh: '请推迟交期、允许该订单行延期，或将加急的零件另列一个订单行。' },
    };
  }
  const remedy = {
    en: 'Keep the setting that the skid was loaded under, or start a new plan for the parts that remain.',
    zh: '请保留该滑橇上线时的设置，或为剩余零件新建一个计划。',
  };
  return { path: SETTING_OF[code] ?? 'line.partsPerSkid', remedy };
}
