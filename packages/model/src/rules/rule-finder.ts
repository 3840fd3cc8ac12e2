import { primitivesOf } from './handled-rules.ts';
import { type NumberedPrimitive, numbering } from './primitives.ts';
import type { Rule } from './registry.ts';
import type { RuleSubject } from './rule-type.ts';

/** The indices of the rules that forbid a step, in order. `from` is undefined when nothing is ahead. */
export type RuleFinder = (from: number | undefined, to: number) => number[];

/** What the rules on one subject compile to, in their order. They may name values that are not in `indexOf`. */
export function* numberRules(
  rules: readonly Rule[],
  subject: RuleSubject,
  indexOf: ReadonlyMap<string, number>,
): Generator<NumberedPrimitive> {
  const numbered = numbering(indexOf);
  for (const [index, rule] of rules.entries()) {
    if (rule.on === subject) for (const primitive of primitivesOf(rule)) yield numbered(primitive, index);
  }
}

/** `forbids` for all rules at once, since reading each of them for thousands of steps would take seconds. */
export function ruleFinder(primitives: readonly NumberedPrimitive[], values: number): RuleFinder {
  const steps = primitives.filter((primitive) => primitive.kind === 'forbiddenSteps');
  // Sets of `steps`, with a bit for each: those turned round, and at `word * row + value` those that list a value.
  const words = Math.ceil(steps.length / 32);
  const turned = new Int32Array(words);
  // One more value, which no rule lists, stands for nothing ahead.
  const row = values + 1;
  const inFrom = new Int32Array(words * row);
  const inTo = new Int32Array(words * row);
  for (const [place, { from, to, allBut }] of steps.entries()) {
    const word = place >> 5;
    const bit = 1 << (place & 31);
    if (allBut) turned[word] |= bit;
    setBit(inFrom, word * row, from, bit);
    setBit(inTo, word * row, to, bit);
  }
  return (from = values, to) => {
    const found: number[] = [];
    for (let word = 0, ahead = from, behind = to; word < words; word++, ahead += row, behind += row) {
      let bits = (inFrom[ahead] ^ turned[word]) & inTo[behind];
      if (from === to) bits &= ~turned[word];
      for (; bits !== 0; bits &= bits - 1) {
        const { rule } = steps[word * 32 + 31 - Math.clz32(bits & -bits)];
        if (found.at(-1) !== rule) found.push(rule);
      }
    }
    return found;
  };
}

function setBit(sets: Int32Array, start: number, values: Int32Array, bit: number): void {
  for (let index = 0; index < values.length; index++) sets[start + values[index]] |= bit;
}

/** A finder for steps between any two of `names`. */
export function rulesForbidding(
  rules: readonly Rule[],
  subject: RuleSubject,
  names: readonly string[],
): (from: string, to: string) => number[] {
  const indexOf = new Map(names.map((name, index) => [name, index]));
  const find = ruleFinder([...numberRules(rules, subject, indexOf)], names.length);
  return (from, to) => find(indexOf.get(from), indexOf.get(to) ?? names.length);
}
