import { describe, expect, it } from 'vitest';
import { assertHandlesRules } from './handled-rules.ts';
import { RULE_TYPE_NAMES, RULE_TYPES, ruleSchema } from './registry.ts';
import { buildRule, isCompleteRule, namesInRule, respellRule, ruleIdentities } from './rule-fields.ts';

const sample = (type, names = (key) => [`${key} a`, `${key} b`], count = 2) =>
  buildRule({ on: 'colour', type }, (field) => (field.kind === 'count' ? count : names(field.key)));

describe.each(RULE_TYPE_NAMES)('%s', (type) => {
  const { fields } = RULE_TYPES[type];

  it('describes every key of its schema, each list in a column of its own', () => {
    const { shape } = ruleSchema.options.find((option) => option.shape.type.safeParse(type).success)!;
    expect(['name', 'on', 'type', ...fields.map(({ key }) => key)]).toEqual(Object.keys(shape));
    const lists = fields.filter(({ kind }) => kind === 'names');
    expect(new Set(lists.map(({ column }) => column)).size).toBe(lists.length);
    expect(ruleSchema.parse(sample(type))).toEqual(sample(type));
  });

  it('is incomplete with nothing filled in', () => {
    expect([sample(type), buildRule({ on: 'colour', type }, () => undefined)].map(isCompleteRule)).toEqual([
      true,
      false,
    ]);
  });

  it('is the same rule under another name, spelling or order, and under no other change', () => {
    const identityOf = ruleIdentities();
    const rule = sample(type);
    const shouted = respellRule(
      sample(type, (key) => [`${key} b`, `${key} a`, `${key} b`]),
      (name) => name.toUpperCase(),
    );
    expect(namesInRule(shouted).join()).toMatch(/^[A-Z ,]+$/);
    expect(identityOf({ ...shouted, name: 'Other' })).toBe(identityOf(rule));
    const changes = fields.map(({ key, kind }) => ({ [key]: kind === 'count' ? 3 : ['other'] }));
    for (const change of [{ on: 'category' }, ...changes]) {
      expect(identityOf({ ...rule, ...change } as any)).not.toBe(identityOf(rule));
    }
  });
});

it('tells a limit on every value from a limit on none', () => {
  const identityOf = ruleIdentities();
  const rule = { on: 'colour', type: 'maxRun', limit: 2 } as const;
  expect(identityOf({ ...rule, values: [] })).not.toBe(identityOf(rule));
});

it('refuses by name the first rule that a solver does not declare', () => {
  const solver = { subject: { en: 'It', zh: '它' }, primitives: ['runLimit'] } as const;
  expect(() => assertHandlesRules(solver, [sample('maxRun')])).not.toThrow();
  expect(() => assertHandlesRules(solver, [sample('maxRun'), sample('onlyAfter')])).toThrow(
    /rules\[1\].*It cannot keep a rule of the type "Only after" \(onlyAfter\)/,
  );
});
