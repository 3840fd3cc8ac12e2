import {
  byPrice,
  type Changeover,
  changeoverSchema,
  type Fault,
  fault,
  firstSpellings,
  LIMITS,
  limitFaults,
  nameSchema,
  PRICE_FIELDS,
  type Price,
  type Prices,
  parseWith,
  type Rule,
  ruleSchema,
} from '@paintloop/model';
import { z } from 'zod';
import type { RuleSetVersion } from '../../platform/database/generated/client.ts';
import { optionalTextSchema } from '../../platform/input/optional.ts';
import { refuseFaults } from '../../platform/input/refuse.ts';

const ruleSetSchema = z.object({
  name: nameSchema,
  rules: z.array(ruleSchema).default([]),
  changeover: changeoverSchema
    .extend({
      costs: changeoverSchema.shape.costs
        .unwrap()
        .max(LIMITS.colours ** 2)
        .default([]),
    })
    .prefault({}),
  ...byPrice((price) => PRICE_FIELDS[price].schema),
  note: optionalTextSchema,
});

export interface RuleSetInput extends Partial<Record<Price, number | null>> {
  name: string;
  /** As in a problem file. */
  rules?: unknown;
  /** As in a problem file. */
  changeover?: unknown;
  /** Why this version was made. */
  note?: string | null;
}

export interface RuleSetContent extends Prices {
  name: string;
  rules: Rule[];
  changeover: Changeover;
}

/** @throws InputError */
export function parseRuleSet(input: RuleSetInput): { content: RuleSetContent; note: string | null } {
  if (Array.isArray(input.rules)) refuseFaults(limitFaults('rules', 'rules', input.rules.length));
  const { note = null, ...content } = parseWith(ruleSetSchema, input);
  refuseFaults([...costFaults(content.changeover)]);
  return { content, note };
}

export function contentOf(version: Pick<RuleSetVersion, keyof RuleSetContent>): RuleSetContent {
  const { name, rules, changeover } = version;
  return {
    name,
    rules: rules as Rule[],
    changeover: changeover as Changeover,
    ...byPrice((price) => version[price]),
  };
}

/** Caught when saving, or every order that used the rule set would be refused. */
function* costFaults({ costs }: Changeover): Iterable<Fault> {
  const spell = firstSpellings();
  const listed = new Map<string, Map<string, number>>();
  for (const [index, step] of costs.entries()) {
    const [from, to] = [spell(step.from), spell(step.to)];
    const row = listed.get(from) ?? new Map<string, number>();
    const earlier = row.get(to) ?? step.cost;
    if (earlier !== step.cost) {
      yield fault(`changeover.costs[${index}]`, 'contradictoryCosts', {
        en: `${from} to ${to} already has the cost ${earlier}.`,
        zh: `从${from}换到${to}的成本已设为 ${earlier}。`,
      });
    }
    listed.set(from, row.set(to, step.cost));
  }
}
