import { counted, grouped, listOf, type PlanProblem, ruleLabel, type Wording } from '@paintloop/model';

/** Why an item is short. `isProven` when no plan could do without the shortage. */
export type Finding =
  | { cause: 'fixtures'; stock: number; parts: number; dueLap: number; extraFixtures: number }
  | { cause: 'fixtures'; stock: number; extraFixtures?: undefined }
  | { cause: 'capacity' | 'dueLap'; dueLap: number; needed?: number; open: number }
  | { cause: 'rule'; rules: number[]; isProven: boolean }
  | { cause: 'search' };

const RULES_NAMED = 3;

export function describeShortage(
  problem: PlanProblem,
  item: number,
  parts: number,
  finding: Finding,
): Wording {
  const { category, colour, reference } = problem.items[item];
  const why = reasonOf(problem, category, finding);
  return {
    en: `${category} in ${colour}${reference ? ` (${reference})` : ''} is ${counted(parts, 'part')} short. ${why.en}`,
    zh: `${colour}的${category}${reference ? `（${reference}）` : ''}缺 ${grouped(parts)} 件。${why.zh}`,
  };
}

function reasonOf(problem: PlanProblem, category: string, finding: Finding): Wording {
  switch (finding.cause) {
    case 'fixtures': {
      const stock = grouped(finding.stock);
      if (finding.extraFixtures === undefined) {
        return {
          en: `The stock of ${stock} is used up whenever the line has room for it. More fixtures of ${category}, or another lap, would help.`,
          zh: `产线有空位时，${stock} 个支架都已占用。增加${category}支架或多排一圈会有帮助。`,
        };
      }
      const { parts, dueLap, extraFixtures } = finding;
      return {
        en: `A stock of ${stock} cannot carry the ${counted(parts, 'part')} of ${category} due by the end of lap ${dueLap}. It takes at least ${counted(extraFixtures, 'more fixture')}.`,
        zh: `${stock} 个支架无法在第 ${dueLap} 圈结束前承载 ${grouped(parts)} 件${category}，至少还需要 ${grouped(extraFixtures)} 个支架。`,
      };
    }
    case 'capacity':
    case 'dueLap':
      return lineReason(finding);
    case 'rule': {
      const labels = finding.rules.slice(0, RULES_NAMED).map((rule) => ruleLabel(problem.rules[rule]));
      const others = finding.rules.length - labels.length;
      const en = listOf([
        ...labels.map((label) => label.en),
        ...(others ? [counted(others, 'other rule')] : []),
      ]).en;
      const zh = listOf([
        ...labels.map((label) => label.zh),
        ...(others ? [`另外 ${others} 条规则`] : []),
      ]).zh;
      return finding.isProven
        ? {
            en: `Under ${en}, nothing in this order may come before it. Relax a rule, or add an item that it may follow.`,
            zh: `按照${zh}，订单中没有任何零件可以排在它之前。请放宽规则，或加入一个可以排在它之前的订单行。`,
          }
        : {
            en: `The line has empty skids, but no place for it was found that keeps to ${en}.`,
            zh: `产线还有空滑橇，但没有找到符合${zh}的位置。`,
          };
    }
    case 'search':
      return {
        en: 'Nothing proves that it cannot fit; a longer run may find room for it.',
        zh: '尚未证明它排不下，延长求解时间也许能排入。',
      };
  }
}

function lineReason({ cause, dueLap, needed, open }: Extract<Finding, { open: number }>): Wording {
  const remedy =
    cause === 'dueLap'
      ? { en: 'Move a due lap later.', zh: '请推迟截止圈。' }
      : { en: 'Add a lap, or cut the order.', zh: '请增加圈数或减少订单。' };
  if (open === 0) {
    return {
      en: `Every skid up to the end of lap ${dueLap} is already loaded. ${remedy.en}`,
      zh: `第 ${dueLap} 圈结束前的滑橇都已上线。${remedy.zh}`,
    };
  }
  if (needed === undefined) {
    return {
      en: `Up to the end of lap ${dueLap}, this plan leaves no room for it and its primer skids. ${remedy.en}`,
      zh: `在第 ${dueLap} 圈结束前，此计划没有空位容纳它及其底漆滑橇。${remedy.zh}`,
    };
  }
  return {
    en: `The parts due by the end of lap ${dueLap} need at least ${counted(needed, 'skid')}, and the line has ${grouped(open)} for them. ${remedy.en}`,
    zh: `第 ${dueLap} 圈结束前到期的零件至少需要 ${grouped(needed)} 个滑橇，而产线只有 ${grouped(open)} 个。${remedy.zh}`,
  };
}
