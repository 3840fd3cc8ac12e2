import { forbids, type Rule, respellRule, ruleSchema } from '@paintloop/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allowStep, forbidStep, withCost } from './steps.ts';

const NAMES = ['A', 'B', 'C', 'D'];
/** Lower case stands for an alias. */
const spell = (name: string) => name.toUpperCase();

const name = fc.constantFrom(...NAMES);
const names = fc.array(fc.constantFrom(...NAMES, 'a', 'b'), { maxLength: 4 });
const on = fc.constantFrom('colour' as const, 'category' as const);
const type = fc.constantFrom('notFollowedBy' as const, 'notAdjacent' as const, 'onlyAfter' as const);
const rules = fc.array(fc.record({ on, type, from: names, to: names }), { maxLength: 5 });

/** Every forbidden step, those with nothing ahead included. */
function forbidden(all: Rule[]) {
  const steps = all.flatMap((rule) =>
    [undefined, ...NAMES].flatMap((from) =>
      NAMES.filter((to) => forbids(respellRule(rule, spell), from, to)).map(
        (to) => `${rule.on} ${from} ${to}`,
      ),
    ),
  );
  return new Set(steps);
}

test('a click changes its own step and no other', () => {
  fc.assert(
    fc.property(rules, fc.record({ on, from: name, to: name }), (before, step) => {
      const expected = forbidden(before);
      const key = `${step.on} ${step.from} ${step.to}`;
      const wasForbidden = expected.delete(key);
      if (!wasForbidden) expected.add(key);
      const after = (wasForbidden ? allowStep : forbidStep)(before, step, spell);
      expect(forbidden(after)).toEqual(expected);
      for (const rule of after) ruleSchema.parse(rule);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('clicks along a row make one rule, which goes with its last step', () => {
  const step = (to: string) => ({ on: 'colour' as const, from: 'A', to });
  const both = forbidStep(forbidStep([], step('B'), spell), step('C'), spell);
  expect(both).toEqual([{ on: 'colour', type: 'notFollowedBy', from: ['A'], to: ['B', 'C'] }]);
  expect(allowStep(allowStep(both, step('B'), spell), step('C'), spell)).toEqual([]);
});

test('a cost replaces one written under an alias, in one direction', () => {
  const back = { from: 'B', to: 'A', cost: 2 };
  const changeover = { default: 1, costs: [{ from: 'a', to: 'b', cost: 4 }, back] };
  const step = { on: 'colour' as const, from: 'A', to: 'B' };
  expect(withCost(changeover, step, 0, spell).costs).toEqual([{ from: 'A', to: 'B', cost: 0 }, back]);
  expect(withCost(changeover, step, null, spell).costs).toEqual([back]);
});
