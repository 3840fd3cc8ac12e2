import { isPainted } from '../blocks.ts';
import { message, type Wording } from '../message.ts';
import type { CompiledProblem, RuleTables } from '../rules/compile.ts';
import { ruleLabel } from '../rules/describe-rule.ts';
import { rulesForbidding } from '../rules/forbids.ts';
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
}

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
  const track: Track = { subject, tables, ring: compiled.ring, stretches };
  if (track.ring && position === 1) return [];
  return stepViolations(rules, track).concat(runViolations(rules, track));
}

function stepViolations(rules: Rule[], { subject, tables, ring, stretches }: Track): Violation[] {
  const { names, forbidden, cannotOpen } = tables;
  const violations: Violation[] = [];
  // A bad step tends to recur, so each is put into words once.
  const known = new Map<string, Violation[]>();
  let findRules: ReturnType<typeof rulesForbidding> | undefined;
  const report = (from: number | undefined, to: number, position: number): void => {
    const step = `${from} ${to}`;
    const ahead = from === undefined ? from : names[from];
    findRules ??= rulesForbidding(rules, subject);
    const broken = known.get(step) ?? badStep(rules, findRules(ahead, names[to]), ahead, names[to]);
    known.set(step, broken);
    for (const violation of broken) violations.push({ position, ...violation });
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

function badStep(rules: Rule[], broken: number[], from: string | undefined, to: string): Violation[] {
  const what: Wording =
    from === undefined
      ? { en: `${to} has nothing ahead of it`, zh: `${to}之前没有其他零件` }
      : { en: `${to} follows ${from}`, zh: `${to}紧接在${from}之后` };
  return broken.map((rule) => breach('forbiddenStep', rules, rule, what));
}

function runViolations(rules: Rule[], { subject, tables, ring, stretches }: Track): Violation[] {
  const limits = [...rules.entries()].filter(([, rule]) => rule.type === 'maxRun' && rule.on === subject);
  if (limits.length === 0) return [];
  return runsOf(stretches, ring).flatMap((run) => {
    const { value } = run[0];
    const length = run.reduce((sum, { skids }) => sum + skids, 0);
    if (value === undefined || length <= tables.maxRun[value]) return [];
    const name = tables.names[value];
    const what = { en: `${name} runs for ${length} skids`, zh: `${name}连续 ${length} 个滑橇` };
    return limits.flatMap(([index, rule]) => {
      if (rule.type !== 'maxRun' || length <= rule.limit) return [];
      if (rule.values && !rule.values.includes(name)) return [];
      return { position: positionInRun(run, rule.limit), ...breach('runTooLong', rules, index, what) };
    });
  });
}

/** Groups neighbours of one value. On a ring the last group wraps into the first. */
function runsOf(stretches: Stretch[], ring: boolean): Stretch[][] {
  const runs: Stretch[][] = [];
  for (const stretch of stretches) {
    const last = runs.at(-1);
    if (last && last[0].value === stretch.value) last.push(stretch);
    else runs.push([stretch]);
  }
  if (!ring || runs.length < 2 || stretches[0].value !== stretches.at(-1)?.value) return runs;
  return [...runs.slice(1, -1), runs[runs.length - 1].concat(runs[0])];
}

function positionInRun(run: Stretch[], offset: number): number {
  let index = 0;
  let left = offset;
  while (left >= run[index].skids) left -= run[index++].skids;
  return run[index].position + left;
}

function breach(code: string, rules: Rule[], rule: number, what: Wording): Violation {
  const label = ruleLabel(rules[rule]);
  return {
    rule,
    ...message(code, { en: `${what.en}, which breaks ${label.en}.`, zh: `${what.zh}，违反了${label.zh}。` }),
  };
}
