import { isPainted } from '../blocks.ts';
import { message, type Wording } from '../message.ts';
import type { CompiledProblem, RuleTables } from '../rules/compile.ts';
import { ruleLabel } from '../rules/describe-rule.ts';
import type { Block } from '../schema/block.ts';
import type { Problem } from '../schema/problem.ts';
import type { Violation } from '../schema/result.ts';
import type { Rule, RuleSubject } from '../schema/rule.ts';

/** A block as one subject's rules see it. An undefined value parts two categories. */
interface Stretch {
  value: number | undefined;
  position: number;
  skids: number;
}

interface Track {
  subject: RuleSubject;
  tables: RuleTables;
  ring: boolean;
  stretches: Stretch[];
  breach: Breach;
}

type Breach = (code: string, rule: number, what: Wording) => Violation;

/** Works block by block, so a valid sequence takes no longer to judge for having more skids. */
export function ruleViolations(
  { rules }: Problem,
  compiled: CompiledProblem,
  sequence: readonly Block[],
  subject: RuleSubject,
): Violation[] {
  const tables = compiled[subject];
  const stretches: Stretch[] = [];
  let position = 0;
  for (const block of sequence) {
    // Colour rules look through primer and empty skids; category rules see physical neighbours.
    if (isPainted(block)) stretches.push({ value: tables.ofItem[block.item], position, skids: block.skids });
    else if (subject === 'category') stretches.push({ value: undefined, position, skids: block.skids });
    position += block.skids;
  }
  const track: Track = { subject, tables, ring: compiled.ring, stretches, breach: breachOf(rules) };
  if (track.ring && position === 1) return [];
  return stepViolations(track).concat(runViolations(rules, track));
}

function stepViolations({ tables, ring, stretches, breach }: Track): Violation[] {
  const { names, forbidden, cannotOpen, findRules } = tables;
  const violations: Violation[] = [];
  // A bad step tends to recur, so each is put into words once.
  const known = new Map<number, Violation[]>();
  const report = (from: number | undefined, to: number, position: number): void => {
    const step = (from ?? -1) * names.length + to;
    let broken = known.get(step);
    if (!broken) {
      const what = describeStep(from === undefined ? from : names[from], names[to]);
      broken = findRules(from, to).map((rule) => breach('forbiddenStep', rule, what));
      known.set(step, broken);
    }
    for (const violation of broken) violations.push(placed(violation, position));
  };
  let from = ring ? stretches.at(-1)?.value : tables.previous;
  for (const { value: to, position, skids } of stretches) {
    if (to !== undefined) {
      if (from === undefined ? cannotOpen[to] : forbidden[from * names.length + to])
        report(from, to, position);
      if (forbidden[to * names.length + to]) {
        for (let skid = 1; skid < skids; skid++) report(to, to, position + skid);
      }
    }
    from = to;
  }
  return violations;
}

function describeStep(from: string | undefined, to: string): Wording {
  return from === undefined
    ? { en: `${to} has nothing ahead of it`, zh: `${to}之前没有其他零件` }
    : { en: `${to} follows ${from}`, zh: `${to}紧接在${from}之后` };
}

function runViolations(rules: Rule[], track: Track): Violation[] {
  const { subject, tables, breach } = track;
  const limits = rules.flatMap((rule, index) =>
    rule.type === 'maxRun' && rule.on === subject
      ? { index, limit: rule.limit, values: rule.values && new Set(rule.values) }
      : [],
  );
  if (limits.length === 0) return [];
  const violations: Violation[] = [];
  const stretches = fromStartOfRun(track);
  for (let first = 0, end = 0; first < stretches.length; first = end) {
    const { value } = stretches[first];
    let length = 0;
    while (end < stretches.length && stretches[end].value === value) length += stretches[end++].skids;
    if (value === undefined || length <= tables.maxRun[value]) continue;
    const name = tables.names[value];
    const what = { en: `${name} runs for ${length} skids`, zh: `${name}连续 ${length} 个滑橇` };
    for (const { index, limit, values } of limits) {
      if (length <= limit || values?.has(name) === false) continue;
      violations.push(placed(breach('runTooLong', index, what), positionInRun(stretches, first, limit)));
    }
  }
  return violations;
}

/** On a ring, a run that wraps round is brought together at the end. */
function fromStartOfRun({ ring, stretches }: Track): Stretch[] {
  const last = stretches.at(-1)?.value;
  const start = ring ? stretches.findIndex(({ value }) => value !== last) : 0;
  return start > 0 ? stretches.slice(start).concat(stretches.slice(0, start)) : stretches;
}

function positionInRun(stretches: Stretch[], first: number, offset: number): number {
  let index = first;
  let left = offset;
  while (left >= stretches[index].skids) left -= stretches[index++].skids;
  return stretches[index].position + left;
}

function breachOf(rules: Rule[]): Breach {
  const labels: Wording[] = [];
  return (code, rule, what) => {
    labels[rule] ??= ruleLabel(rules[rule]);
    const { en, zh } = labels[rule];
    return {
      rule,
      ...message(code, { en: `${what.en}, which breaks ${en}.`, zh: `${what.zh}，违反了${zh}。` }),
    };
  };
}

/** Field by field: a spread is slow, and there may be 100,000 of these. */
function placed({ rule, code, message, translations }: Violation, position: number): Violation {
  return { position, rule, code, message, translations };
}
