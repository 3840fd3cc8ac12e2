import { blockPerSkid, carrySame, countSkids, isPainted, paintedPerItem, sliceBlocks } from '../blocks.ts';
import { LIMITS } from '../limits.ts';
import { counted, grouped, message } from '../message.ts';
import { nameKey } from '../names.ts';
import type { Block } from '../schema/block.ts';
import type { Problem } from '../schema/problem.ts';
import type { Violation } from '../schema/result.ts';

/** Blocks that cannot be part of any answer to this problem. */
export function blockViolations(problem: Problem, sequence: readonly Block[]): Violation[] {
  if (countSkids(sequence) > LIMITS.skids) {
    const limit = grouped(LIMITS.skids);
    return [
      message('pastLimit', {
        en: `The sequence is past the limit of ${limit} skids.`,
        zh: `序列超过了 ${limit} 个滑橇的上限。`,
      }),
    ];
  }
  const violations: Violation[] = [];
  let position = 0;
  for (const [index, block] of sequence.entries()) {
    if (!belongsTo(problem, block)) {
      violations.push({
        position,
        ...message('unknownBlock', {
          en: `Block ${index + 1} does not match an item of this ${problem.kind}.`,
          zh: `第 ${index + 1} 个分段与任何订单行都不符。`,
        }),
      });
    }
    position += block.skids;
  }
  return violations;
}

function belongsTo(problem: Problem, block: Block): boolean {
  const isPlan = problem.kind === 'plan';
  if (!Number.isInteger(block.skids) || block.skids < 1) return false;
  if (!isPainted(block)) return isPlan;
  const item = problem.items[block.item];
  if (!item || isPlan !== (block.load !== undefined)) return false;
  return sameName(item.colour, block.colour) && sameName(item.category, block.category);
}

function sameName(a: string, b: string): boolean {
  return a === b || nameKey(a) === nameKey(b);
}

export function frozenViolations({ frozen }: Problem, sequence: readonly Block[]): Violation[] {
  const loaded = blockPerSkid(frozen);
  const start = blockPerSkid(sliceBlocks(sequence, 0, loaded.length));
  const position = loaded.findIndex((skid, index) => !start[index] || !carrySame(skid, start[index]));
  if (position < 0) return [];
  return [
    {
      position,
      ...message('frozenMoved', {
        en: `Skid ${position + 1} is frozen and cannot change.`,
        zh: `第 ${position + 1} 个滑橇已冻结，不能更改。`,
      }),
    },
  ];
}

/** A sequence paints every item exactly; a plan may fall short but never over. */
export function quantityViolations(problem: Problem, sequence: readonly Block[]): Violation[] {
  return paintedPerItem(problem, sequence).flatMap((painted, index) => {
    const item = problem.items[index];
    if ('parts' in item ? painted <= item.parts : painted === item.skids) return [];
    const [ordered, unit, chineseUnit] =
      'parts' in item ? [item.parts, 'part', '件'] : [item.skids, 'skid', '个滑橇'];
    return {
      item: index,
      ...message('wrongQuantity', {
        en: `${item.category} in ${item.colour} has ${counted(painted, unit)}; the order has ${grouped(ordered)}.`,
        zh: `${item.colour}的${item.category}排了 ${painted} ${chineseUnit}，订单为 ${ordered} ${chineseUnit}。`,
      }),
    };
  });
}
