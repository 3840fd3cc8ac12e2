import {
  type CompiledProblem,
  counted,
  grouped,
  impossibilitiesOf,
  message,
  type Problem,
  RULE_SUBJECTS,
  ruleLabel,
} from '@paintloop/model';
import { quote } from '../report.ts';
import type { Warning } from './names.ts';

const MOST_WARNINGS = 20;

/** What counting skids shows of windows and shortest runs. */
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
    const { names, ofItem, previous, previousRun, minRun, primitives } = compiled[subject];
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
    for (const each of primitives) {
      if (each.kind !== 'windowLimit' || each.limit < each.window) continue;
      const { en, zh } = ruleLabel(problem.rules[each.rule]);
      const wording = {
        en: `${en} allows ${grouped(each.limit)} in ${grouped(each.window)}, which is every skid, so it does nothing.`,
        zh: `${zh}允许每 ${each.window} 个滑橇中有 ${each.limit} 个，等于没有限制。`,
      };
      yield { ...message('idleSpacing', wording), subject };
    }
  }
}
