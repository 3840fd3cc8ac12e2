import {
  type CompiledProblem,
  impossibilitiesOf,
  inheritedWarnings,
  message,
  type Problem,
  RULE_TYPES,
  ruleLabel,
} from '@paintloop/model';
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
  yield* inheritedWarnings(compiled);
  for (const rule of problem.rules) {
    const why = RULE_TYPES[rule.type].whyIdle?.(rule);
    if (!why) continue;
    const { en, zh } = ruleLabel(rule);
    const wording = { en: `${en} does nothing. ${why.en}`, zh: `${zh}不起作用。${why.zh}` };
    yield { ...message('idleRule', wording), subject: rule.on };
  }
}
