import type { PairRule, Rule, RuleSubject } from '../schema/rule.ts';

/** A pair rule, its place among all rules, and the numbers of the values that it lists. */
export interface NumberedRule {
  index: number;
  type: PairRule['type'];
  froms: Int32Array;
  tos: Int32Array;
}

/** The indices of the rules that forbid a step, in order. `from` is undefined when nothing is ahead. */
export type RuleFinder = (from: number | undefined, to: number) => number[];

/** Numbers each listed value once. A rule may name values that are not in `indexOf`; those are left out. */
export function* numberRules(
  rules: readonly Rule[],
  subject: RuleSubject,
  indexOf: ReadonlyMap<string, number>,
): Generator<NumberedRule> {
  const lastListOf = new Int32Array(indexOf.size);
  const values = new Int32Array(indexOf.size);
  let list = 0;
  const numbered = (names: readonly string[]): Int32Array => {
    let count = 0;
    list++;
    for (let place = 0; place < names.length; place++) {
      const value = indexOf.get(names[place]);
      if (value === undefined || lastListOf[value] === list) continue;
      lastListOf[value] = list;
      values[count++] = value;
    }
    return values.slice(0, count);
  };
  for (const [index, rule] of rules.entries()) {
    if (rule.on !== subject || rule.type === 'maxRun') continue;
    yield { index, type: rule.type, froms: numbered(rule.from), tos: numbered(rule.to) };
  }
}

/** `forbids` for all rules at once, since reading each of them for thousands of steps would take seconds. */
export function ruleFinder(rules: readonly NumberedRule[], values: number): RuleFinder {
  // Sets of rules, with a bit for each: those of a type, and at `word * row + value` those that list a value.
  const words = Math.ceil(rules.length / 32);
  const notAdjacent = new Int32Array(words);
  const onlyAfter = new Int32Array(words);
  // One more value, which no rule lists, stands for nothing ahead.
  const row = values + 1;
  const inFrom = new Int32Array(words * row);
  const inTo = new Int32Array(words * row);
  for (const [place, { type, froms, tos }] of rules.entries()) {
    const word = place >> 5;
    const bit = 1 << (place & 31);
    if (type === 'notAdjacent') notAdjacent[word] |= bit;
    if (type === 'onlyAfter') onlyAfter[word] |= bit;
    setBit(inFrom, word * row, froms, bit);
    setBit(inTo, word * row, tos, bit);
  }
  return (from = values, to) => {
    const found: number[] = [];
    for (let word = 0, ahead = from, behind = to; word < words; word++, ahead += row, behind += row) {
      let bits =
        (inFrom[ahead] & inTo[behind] & ~onlyAfter[word]) |
        (inFrom[behind] & inTo[ahead] & notAdjacent[word]) |
        (from === to ? 0 : ~inFrom[ahead] & inTo[behind] & onlyAfter[word]);
      for (; bits !== 0; bits &= bits - 1) found.push(rules[word * 32 + 31 - Math.clz32(bits & -bits)].index);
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
