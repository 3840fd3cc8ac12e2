import { counted, grouped, primitivesOf, type SequenceProblem, type Wording } from '@paintloop/model';
import type { Explanation } from '../../search/conflict.ts';
import type { Classes } from '../network/build-network.ts';
import { itemsOfNodes, nameNodes, nameRules, shortList, verbatim } from './naming.ts';
import type { DeadEnd, TooFewSpacers } from './obstacle.ts';

// In this file, a problem has only the conflicting rules.

export function explainDeadEnd(
  problem: SequenceProblem,
  classes: Classes,
  { nodes, side }: DeadEnd,
): Explanation {
  const items = itemsOfNodes(classes, nodes);
  const names = nameNodes(problem, classes, nodes);
  const [all, any] = [shortList(names), shortList(names, 'or')];
  const rules = nameRules(problem.rules, 'or');
  const missing =
    side === 'before' && !nodes.includes(classes.network.depot) && missingPredecessors(problem, items);
  if (missing) {
    return {
      code: 'missingPredecessor',
      items,
      wording: {
        en: `${all.en} may only follow ${missing.en}, and this order has none. Add a skid of ${missing.en}, take ${all.en} out of the order, or relax ${rules.en}.`,
        zh: `${all.zh}只能紧接在${missing.zh}之后，而订单中没有${missing.zh}。请加入一个${missing.zh}的滑橇，或从订单中移除${all.zh}，或放宽${rules.zh}。`,
      },
    };
  }
  const place = side === 'before' ? '之前' : '之后';
  const other = items.length > 0 ? { en: ' else', zh: '其他' } : { en: '', zh: '' };
  return {
    code: 'deadEnd',
    items: items.length > 0 ? items : classes.itemsOf.flat().sort((a, b) => a - b),
    wording: {
      en: `Nothing${other.en} in this order may come straight ${side} ${any.en}. Add a skid that may, or relax ${rules.en}.`,
      zh: `订单中没有${other.zh}零件可以紧挨在${any.zh}${place}。请加入一个可以排在那里的滑橇，或放宽${rules.zh}。`,
    },
  };
}

/** What a lone rule asks to come first, when the order has none of it. */
function missingPredecessors({ rules, items }: SequenceProblem, stranded: number[]): Wording | undefined {
  const [steps, ...others] = rules.flatMap(primitivesOf);
  if (others.length > 0 || steps.kind !== 'forbiddenSteps' || !steps.allBut || steps.from.length === 0)
    return undefined;
  const [{ on }] = rules;
  const [from, to] = [new Set(steps.from), new Set(steps.to)];
  if (items.some((item) => from.has(item[on]))) return undefined;
  if (!stranded.every((item) => to.has(items[item][on]))) return undefined;
  return shortList([...from].map(verbatim), 'or');
}

export function explainTooFewSpacers(
  problem: SequenceProblem,
  classes: Classes,
  lack: TooFewSpacers,
): Explanation {
  const { nodes, needed, available, longest } = lack;
  const items = itemsOfNodes(classes, nodes);
  const rules = nameRules(problem.rules, 'or');
  const spacers = shortList(nameNodes(problem, classes, lack.spacers), 'or');
  const names = nameNodes(
    problem,
    classes,
    longest ? nodes.filter((node) => node !== classes.network.depot) : nodes,
  );
  const skids = items.reduce((sum, item) => sum + classes.free[item], 0);
  const subject = longest ? ownSkids(names, skids, longest) : shortList(names);
  const need: Wording = {
    en: `${capitalised(subject.en)} need ${counted(needed, 'neutral skid')} between them`,
    zh: `${subject.zh}之间需要 ${grouped(needed)} 个间隔滑橇`,
  };
  const have: Wording =
    available > 0
      ? {
          en: `there ${available === 1 ? 'is' : 'are'} only ${grouped(available)} (${spacers.en})`,
          zh: `订单中只有 ${grouped(available)} 个（${spacers.zh}）`,
        }
      : { en: 'there is none', zh: '订单中一个也没有' };
  const short = needed - available;
  return {
    code: 'tooFewSpacers',
    items,
    wording: {
      en: `${need.en}, and ${have.en}. Add at least ${counted(short, 'skid')} that may stand between them, move some of them to another order, or relax ${rules.en}.`,
      zh: `${need.zh}，而${have.zh}。请至少加入 ${grouped(short)} 个可以排在它们之间的滑橇，或将其中一部分移到其他订单，或放宽${rules.zh}。`,
    },
  };
}

/** The start of a sentence about a class that has to be parted from itself. */
function ownSkids(names: Wording[], skids: number, longest: number): Wording {
  const { en, zh } = shortList(names, 'or');
  const limit: Wording =
    longest === 1
      ? { en: `No two skids of ${en} may be neighbours`, zh: `${zh}的滑橇不能彼此相邻` }
      : {
          en: `At most ${grouped(longest)} skids of ${en} may stand in a row`,
          zh: `${zh}最多连续 ${grouped(longest)} 个滑橇`,
        };
  return {
    en: `${limit.en}, so these ${grouped(skids)} skids`,
    zh: `${limit.zh}，因此这 ${grouped(skids)} 个滑橇`,
  };
}

/** `breach` is the evaluator's sentence about the frozen skid at `position`. */
export function explainFrozen(breach: Wording, position: number, items: number[]): Explanation {
  const skid = grouped(position + 1);
  return {
    code: 'frozenBreaksRule',
    items,
    wording: {
      en: `The skids already loaded break a rule at skid ${skid}: ${breach.en} Change what is loaded there, or relax the rule.`,
      zh: `已上线的滑橇在第 ${skid} 个处违反规则：${breach.zh}请更改该处已上线的滑橇，或放宽这条规则。`,
    },
  };
}

/** For conflicts with no one simple cause. `breach` is the evaluator's sentence about the closest attempt, if there is one. */
export function explainTangle(
  { rules }: SequenceProblem,
  breach: Wording | undefined,
  items: number[],
): Explanation {
  const all = nameRules(rules, 'and');
  const isOne = rules.length === 1;
  const mend: Wording = breach
    ? {
        en: `In the closest attempt, ${breach.en} Add skids that may stand in between there, or relax`,
        zh: `在最接近的排法中，${breach.zh}请加入可以隔在该处的滑橇，或放宽`,
      }
    : { en: 'Relax', zh: '请放宽' };
  return {
    code: 'rulesConflict',
    items,
    wording: {
      en: `No sequence of this order keeps ${all.en}${isOne ? '' : ' together'}. ${mend.en} ${isOne ? 'the rule' : 'one of these rules'}.`,
      zh: `这份订单的任何排法都无法${isOne ? '' : '同时'}满足${all.zh}。${mend.zh}${isOne ? '这条规则' : '其中一条规则'}。`,
    },
  };
}

/** Only our own phrases, which begin with "the", change; a user's names stay as written. */
function capitalised(text: string): string {
  return text.replace(/^the (?=skids? a|start of)/, 'The ');
}
