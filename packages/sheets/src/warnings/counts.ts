import {
  type CompiledProblem,
  counted,
  grouped,
  impossibilitiesOf,
  message,
  type Problem,
  RULE_SUBJECTS,
  RULE_TYPES,
  ruleLabel,
} from '@paintloop/model';
import { quote } from '../report.ts';
import type { Warning } from './names.ts';

const MOST_WARNINGS = 20;

/** What counting skids shows of the rules. */
export function countWarnings(problem: Problem, compiled: CompiledProblem): Warning[] {
  const warnings: Warning[] = [];
  for (const warning of allWarnings(problem, compiled)) if (warnings.push(warning) === MOST_WARNINGS) break;
  return warnings;
}

function* allWarnings(problem: Problem, compiled: CompiledProblem): Iterable<Warning> {
  const impossible = problem.kind === 'sequence' ? impossibilitiesOf(problem, compiled) : [];
  for (const { rules, subject, name, why } of impossible) {
    const labels = rules.map((rule) => ruleLabel(problem.rules[rule]));
    const wording = {
      en: `No sequence can keep ${labels.map(({ en }) => en).join(' together with ')}. ${why.en}`,
      zh: `没有任何序列能${labels.length > 1 ? '同时' : ''}满足${labels.map(({ zh }) => zh).join('和')}。${why.zh}`,
    };
    yield { ...message('rulesCannotHold', wording), subject, name };
  }
  for (const subject of RULE_SUBJECTS) {
    const { names, ofItem, previous, previousRun, minRun } = compiled[subject];
    // The run was its order's only one, or was cut short. Nothing but this looks at it again.
    if (
      previous !== undefined &&
      previousRun > 0 &&
      previousRun < minRun[previous] &&
      ofItem.includes(previous)
    ) {
      const [name, it] = [names[previous], quote(names[previous])];
      const wording = {
        en: `The line ends on only ${counted(previousRun, 'skid')} of ${it}, where a run needs ${grouped(minRun[previous])}. That run stays short unless this order begins with ${it}, which no rule makes it do.`,
        zh: `产线末尾的 ${it} 只连续 ${previousRun} 个滑橇，而每段最少需要 ${minRun[previous]} 个。除非本订单以 ${it} 开头，否则该段仍然过短，而规则并不强制这一点。`,
      };
      yield { ...message('shortRunAhead', wording), subject, name };
    }
  }
  for (const rule of problem.rules) {
    const why = RULE_TYPES[rule.type].whyIdle?.(rule);
    if (!why) continue;
    const { en, zh } = ruleLabel(rule);
    const wording = { en: `${en} does nothing. ${why.en}`, zh: `${zh}不起作用。${why.zh}` };
    yield { ...message('idleRule', wording), subject: rule.on };
  }
}
