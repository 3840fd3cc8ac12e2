import { isPainted } from '../blocks.ts';
import { message, type Wording } from '../message.ts';
import type { CompiledProblem, RuleTables } from '../rules/compile.ts';
import { ruleLabel } from '../rules/describe-rule.ts';
import { rulesForbidding } from '../rules/forbids.ts';
import type { Block } from '../schema/block.ts';
import type { Problem } from '../schema/problem.ts';
import type { Violation } from '../schema/result.ts';
import type { Rule, RuleSubject } from '../schema/rule.ts';

/** The skids that one subject's rules see. An undefined value parts two categories. */
interface Track {
  subject: RuleSubject;
  tables: RuleTables;
  ring: boolean;
  values: (number | undefined)[];
  positions: number[];
}

export function ruleViolations(
  { rules }: Problem,
  compiled: CompiledProblem,
  sequence: readonly Block[],
  subject: RuleSubject,
): Violation[] {
  if (!rules.some((rule) => rule.on === subject)) return [];
  const track = trackOf(compiled, sequence, subject);
  return [...stepViolations(rules, track), ...runViolations(rules, track)];
}

function trackOf(compiled: CompiledProblem, sequence: readonly Block[], subject: RuleSubject): Track {
  const tables = compiled[subject];
  const track: Track = { subject, tables, ring: compiled.ring, values: [], positions: [] };
  let position = 0;
  for (const block of sequence) {
    // Colour rules look through primer and empty skids; category rules see physical neighbours.
    if (isPainted(block) || subject === 'category') {
      const value = isPainted(block) ? tables.ofItem[block.item] : undefined;
      for (let skid = 0; skid < block.skids; skid++) {
        track.values.push(value);
        track.positions.push(position + skid);
      }
    }
    position += block.skids;
  }
  return track;
}

function stepViolations(rules: Rule[], { subject, tables, ring, values, positions }: Track): Violation[] {
  if (ring && values.length === 1) return [];
  const { names, forbidden, cannotOpen } = tables;
  const violations: Violation[] = [];
  // A bad step tends to recur, and finding its rules means reading them all.
  const known = new Map<string, Violation[]>();
  let from = ring ? values.at(-1) : tables.previous;
  for (let index = 0; index < values.length; index++) {
    const to = values[index];
    if (to !== undefined && (from === undefined ? cannotOpen[to] : forbidden[from * names.length + to])) {
      const step = `${from} ${to}`;
      const broken =
        known.get(step) ?? badStep(rules, subject, from === undefined ? undefined : names[from], names[to]);
      known.set(step, broken);
      for (const violation of broken) violations.push({ position: positions[index], ...violation });
    }
    from = to;
  }
  return violations;
}

function badStep(rules: Rule[], subject: RuleSubject, from: string | undefined, to: string): Violation[] {
  const what: Wording =
    from === undefined
      ? { en: `${to} has nothing ahead of it`, zh: `${to}之前没有其他零件` }
      : { en: `${to} follows ${from}`, zh: `${to}紧接在${from}之后` };
  return rulesForbidding(rules, subject, from, to).map((rule) => breach('forbiddenStep', rules, rule, what));
}

function runViolations(rules: Rule[], { subject, tables, ring, values, positions }: Track): Violation[] {
  if (!rules.some((rule) => rule.type === 'maxRun')) return [];
  const violations: Violation[] = [];
  // Starting a ring where its value changes keeps a run that wraps in one piece.
  const origin = ring
    ? Math.max(
        0,
        values.findIndex((value) => value !== values.at(-1)),
      )
    : 0;
  const at = (offset: number): number => (origin + offset) % values.length;
  for (let start = 0, length = 1; start < values.length; start += length) {
    const value = values[at(start)];
    for (length = 1; start + length < values.length && values[at(start + length)] === value; ) length++;
    if (value === undefined || length <= tables.maxRun[value]) continue;
    const name = tables.names[value];
    for (const [index, rule] of rules.entries()) {
      if (rule.type !== 'maxRun' || rule.on !== subject || length <= rule.limit) continue;
      if (rule.values && !rule.values.includes(name)) continue;
      const what = { en: `${name} runs for ${length} skids`, zh: `${name}连续 ${length} 个滑橇` };
      violations.push({
        position: positions[at(start + rule.limit)],
        ...breach('runTooLong', rules, index, what),
      });
    }
  }
  return violations;
}

function breach(code: string, rules: Rule[], rule: number, what: Wording): Violation {
  const label = ruleLabel(rules[rule]);
  return {
    rule,
    ...message(code, { en: `${what.en}, which breaks ${label.en}.`, zh: `${what.zh}，违反了${label.zh}。` }),
  };
}
