import {
  type Backlog,
  counted,
  describeItem,
  describeOverload,
  describeRules,
  grouped,
  type Overload,
  type PlanProblem,
  type Wording,
} from '@paintloop/model';
import type { Obstacle } from './rules.ts';

/** Why an item is short. All but `notFound` are proofs. */
export type Finding =
  Overload | Obstacle | { kind: 'visits'; needed: number } | { kind: 'allTried' } | { kind: 'notFound' };

export function describeShortage(problem: PlanProblem, item: number, parts: number, why: Wording): Wording {
  const { en, zh } = describeItem(problem, item);
  return {
    en: `${en} is ${counted(parts, 'part')} short. ${why.en}`,
    zh: `${zh}缺 ${grouped(parts)} 件。${why.zh}`,
  };
}

export function describeFinding(problem: PlanProblem, backlog: Backlog, finding: Finding): Wording {
  switch (finding.kind) {
    case 'passed':
    case 'stock':
    case 'skids':
    case 'rule':
      return describeOverload(problem, backlog, finding);
    case 'noWayIn': {
      const { en, zh } = describeRules(problem, finding.rules);
      return {
        en: `Under ${en}, nothing in this order may come before it. Relax a rule, or add an item that it may follow.`,
        zh: `按照${zh}，订单中没有任何零件可以排在它之前。请放宽规则，或加入一个可以排在它之前的订单行。`,
      };
    }
    case 'runTooLong': {
      const { en, zh } = describeRules(problem, finding.rules);
      return {
        en: `Under ${en}, its colour cannot all be painted: the order has too little of other colours to break up the run. Relax the rule, or add another colour.`,
        zh: `按照${zh}，该颜色无法全部喷涂：订单中其他颜色太少，不足以将其隔开。请放宽规则，或加入其他颜色。`,
      };
    }
    case 'visits': {
      const open = grouped(backlog.length - backlog.opening);
      return {
        en: `The parts due cannot all be painted: with the primer and empty skids that the stocks and rules force, they need at least ${counted(finding.needed, 'skid')}, and the line has ${open} for them. Add a lap or fixtures, or cut the order.`,
        zh: `到期的零件无法全部喷涂：加上因支架库存和规则而必需的底漆滑橇和空滑橇，至少需要 ${grouped(finding.needed)} 个滑橇，而产线只有 ${open} 个。请增加圈数或支架，或减少订单。`,
      };
    }
    case 'allTried':
      return {
        en: 'Every plan has been tried, and the order cannot be painted in full with these skids, fixtures and rules.',
        zh: '已尝试所有排法，在现有的滑橇、支架和规则下无法完成全部订单。',
      };
    case 'notFound':
      return {
        en: 'A place for it has not been found yet, and nothing proves that there is none. A longer run may find one.',
        zh: '尚未找到它的位置，也未证明它排不下。延长求解时间也许能排入。',
      };
  }
}
