import { countSkids, isPainted } from '../blocks.ts';
import { LIMITS } from '../limits.ts';
import { message, type Wording } from '../message.ts';
import type { CompiledProblem, RuleTables } from '../rules/compile.ts';
import { ruleLabel } from '../rules/describe-rule.ts';
import { RULE_TYPES, type Rule } from '../rules/registry.ts';
import type { RuleSubject } from '../rules/rule-type.ts';
import { type Rest, type Stretch, Track } from '../rules/track.ts';
import type { Block, FillBlock, LoadedBlock } from '../schema/block.ts';
import type { Problem } from '../schema/problem.ts';
import type { Violation } from '../schema/result.ts';

type Blame = (code: string, rule: number, what: Wording) => Violation;

/** Works block by block, so a valid sequence takes no longer to judge for having more skids. */
export function ruleViolations(
  { rules, line }: Problem,
  compiled: CompiledProblem,
  sequence: readonly Block[],
  subject: RuleSubject,
  rest?: Rest,
): Violation[] {
  const tables = compiled[subject];
  const { loaded = [] } = line;
  // The loaded skids may have values that the order has not.
  const numbers = loaded.length > 0 ? new Map(tables.indexOf) : tables.indexOf;
  const numberOf = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  const stretches = [
    ...stretchesOf<LoadedBlock>(loaded, -countSkids(loaded), subject, (block) => numberOf(block[subject])),
    ...stretchesOf(sequence, 0, subject, (block) => tables.ofItem[block.item]),
  ];
  if (compiled.ring && countSkids(sequence) === 1) return [];
  const track = new Track(compiled.ring, [...numbers.keys()], stretches, rest);
  const blame = blameAmong(rules);
  const violations = stepViolations(track, tables, blame);
  for (const [index, rule] of rules.entries()) {
    const { check } = RULE_TYPES[rule.type];
    if (rule.on !== subject || 'forbids' in check) continue;
    for (const { code, what, position } of check.breaches(rule, track)) {
      violations.push(placed(blame(code, index, what), position));
      // Thousands of rules could each be broken at every skid. From here on, each is named once.
      if (violations.length >= LIMITS.skids) break;
    }
  }
  return violations;
}

function stretchesOf<B extends Block | LoadedBlock>(
  blocks: readonly B[],
  start: number,
  subject: RuleSubject,
  numberOf: (block: Exclude<B, FillBlock>) => number,
): Stretch[] {
  const stretches: Stretch[] = [];
  let position = start;
  for (const block of blocks) {
    const { skids } = block;
    // Colour rules look through primer and empty skids; category rules see physical neighbours.
    if (isPainted(block)) stretches.push({ value: numberOf(block), position, skids });
    else if (subject === 'category') stretches.push({ value: undefined, position, skids });
    position += skids;
  }
  return stretches;
}

/** The rules about two neighbours are judged all at once, by table: there may be thousands of them. */
function stepViolations({ ring, stretches }: Track, tables: RuleTables, blame: Blame): Violation[] {
  const { names, forbidden, cannotOpen, findRules } = tables;
  const violations: Violation[] = [];
  // A bad step tends to recur, so each is put into words once.
  const known = new Map<number, Violation[]>();
  const report = (from: number | undefined, to: number, position: number): void => {
    const step = (from ?? -1) * names.length + to;
    let broken = known.get(step);
    if (!broken) {
      const what = describeStep(from === undefined ? from : names[from], names[to]);
      broken = findRules(from, to).map((rule) => blame('forbiddenStep', rule, what));
      known.set(step, broken);
    }
    for (const violation of broken) violations.push(placed(violation, position));
  };
  let from = ring ? stretches.at(-1)?.value : tables.previous;
  for (const { value: to, position, skids } of stretches) {
    if (position < 0) continue;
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

function blameAmong(rules: Rule[]): Blame {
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
