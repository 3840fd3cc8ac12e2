import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Rule } from './registry.ts';
import { numberRules, ruleFinder } from './rule-finder.ts';
import { forbids } from './steps.ts';

const NAMES = ['a', 'b', 'c', 'd'];

it('finds the rules that `forbids` would, in order, among more than a word of them', () => {
  const listed = fc.array(fc.constantFrom(...NAMES, 'absent'), { maxLength: 3 });
  const on = fc.constantFrom('colour', 'category');
  const anyRule = fc.oneof(
    fc.record({
      on,
      type: fc.constantFrom('notFollowedBy', 'notAdjacent', 'onlyAfter'),
      from: listed,
      to: listed,
    }),
    fc.record({ on, type: fc.constant('maxRun'), limit: fc.constant(1) }),
  );
  const indexOf = new Map(NAMES.map((name, index) => [name, index]));
  const property = fc.property(fc.array(anyRule, { maxLength: 300, size: 'max' }), (rules: Rule[]) => {
    const find = ruleFinder([...numberRules(rules, 'colour', indexOf)], NAMES.length);
    for (const from of [undefined, ...NAMES]) {
      for (const [value, to] of NAMES.entries()) {
        expect(find(from && indexOf.get(from), value)).toEqual(
          rules.flatMap((rule, index) => (rule.on === 'colour' && forbids(rule, from, to) ? index : [])),
        );
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
