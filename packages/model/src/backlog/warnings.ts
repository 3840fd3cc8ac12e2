import { describeItem } from '../describe-item.ts';
import { groupedBy } from '../group-by.ts';
import { counted, grouped, type Message, message, type Wording } from '../message.ts';
import type { CompiledProblem } from '../rules/compile.ts';
import type { RuleSubject } from '../rules/rule-type.ts';
import type { PlanProblem } from '../schema/problem.ts';
import { backlogOf, type OpenItem } from './backlog.ts';
import { type Overload, overloadsOf } from './overloads.ts';
import { describeOverload, describePassed } from './wording.ts';

const MOST_RULE_WARNINGS = 20;

interface OverloadWarning extends Message {
  /** The category or colour, if the warning is about one. */
  name?: string;
  /** Which of the two it is; a category unless given. */
  subject?: RuleSubject;
}

/** What counting shows before any search: one warning for the line, each stock and each rule, at its worst deadline. */
export function overloadWarnings(problem: PlanProblem, compiled?: CompiledProblem): OverloadWarning[] {
  const backlog = backlogOf(problem);
  const overloads = overloadsOf(problem, backlog, compiled);
  const describe = (overload: Overload): Wording => describeOverload(problem, backlog, overload);
  const warnings: OverloadWarning[] = [];

  const passed = overloads.filter(({ kind }) => kind === 'passed');
  if (passed.length > 0) {
    const items = passed.flatMap((overload) => overload.items);
    warnings.push(itemsWarning('dueTooSoon', problem, items, CANNOT, describe(passed[0])));
  }
  const late = backlog.items.filter(
    ({ due, deadline }) => due <= backlog.opening && deadline > backlog.opening,
  );
  if (late.length > 0) {
    warnings.push(itemsWarning('willBeLate', problem, late, LATE, describePassed(problem, backlog, late[0])));
  }

  const [worst] = overloads.filter((overload) => overload.kind === 'skids').sort(worstFirst);
  if (worst) warnings.push(message('tooFewSkids', describe(worst)));

  const stocks = overloads.filter(({ kind }) => kind === 'stock');
  for (const ofCategory of groupedBy(stocks, ({ last }) => last.category)) {
    const neediest = ofCategory[ofCategory.length - 1];
    warnings.push({ ...message('tooFewFixtures', describe(neediest)), name: neediest.last.category });
  }

  const ofRules = overloads
    .filter((overload) => overload.kind === 'rule')
    .sort((a, b) => b.skidsLacking - a.skidsLacking);
  const byRule = groupedBy(ofRules, ({ topic }) => topic).map(([first]) => first);
  for (const overload of byRule.slice(0, MOST_RULE_WARNINGS)) {
    const { subject, last } = overload;
    warnings.push({ ...message('rulesCannotHold', describe(overload)), subject, name: last[subject] });
  }
  return warnings;
}

function worstFirst<Count extends { needed: number; last: OpenItem }>(a: Count, b: Count): number {
  return b.needed - b.last.deadline - (a.needed - a.last.deadline);
}

const CANNOT: Wording = { en: 'cannot be painted in time', zh: '无法按期喷涂' };
const LATE: Wording = { en: 'will be late', zh: '必定延期' };

function itemsWarning(
  code: string,
  problem: PlanProblem,
  [first, ...others]: OpenItem[],
  fate: Wording,
  why: Wording,
): OverloadWarning {
  const item = describeItem(problem, first.item);
  const more =
    others.length === 0
      ? { en: '', zh: '' }
      : {
          en: ` The same holds for ${counted(others.length, 'other item')}.`,
          zh: `另有 ${grouped(others.length)} 个订单行也是如此。`,
        };
  const wording = {
    en: `${item.en} ${fate.en}. ${why.en}${more.en}`,
    zh: `${item.zh}${fate.zh}。${why.zh}${more.zh}`,
  };
  return { ...message(code, wording), name: first.category };
}
