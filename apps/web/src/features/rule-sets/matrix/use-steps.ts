import { namesInRules, primitivesOf, type RuleSubject, respellRule, rulesForbidding } from '@paintloop/model';
import { useLocale } from 'next-intl';
import { useMemo } from 'react';
import type { Names } from '../../editing/names.ts';
import type { RuleSetContent } from '../content.ts';

export interface Decision {
  /** The places of the rules that forbid the step. */
  forbiddenBy: number[];
  /** On the diagonal, the limits on how often the step may be repeated, each with the place of its rule. */
  limits: { index: number; limit: number }[];
  /** Absent for a step that has the default cost. */
  cost: number | undefined;
}

export interface Steps {
  names: string[];
  /** Those that a rule or a cost names. */
  mentioned: ReadonlySet<string>;
  decide: (from: string, to: string) => Decision;
}

/** The rules and costs as a matrix over the catalogue's names and any others that they mention. */
export function useSteps(
  { rules, changeover }: RuleSetContent,
  subject: RuleSubject,
  { inUse, spell }: Names,
): Steps {
  const locale = useLocale();
  const priced = useMemo(() => {
    const costs = new Map<string, Map<string, number>>();
    for (const { from, to, cost } of subject === 'colour' ? changeover.costs : []) {
      costs.set(spell(from), (costs.get(spell(from)) ?? new Map()).set(spell(to), cost));
    }
    return { costs, names: namesInRules({ changeover }, subject) };
  }, [changeover, subject, spell]);

  return useMemo(() => {
    const spelt = rules.map((rule) => (rule.on === subject ? respellRule(rule, spell) : rule));
    const limits = spelt.flatMap((rule, index) =>
      primitivesOf(rule).flatMap((primitive) =>
        rule.on === subject && primitive.kind === 'runLimit' ? { ...primitive, index } : [],
      ),
    );
    const ruled = namesInRules({ rules: spelt }, subject);
    const mentioned = new Set([...ruled, ...[...priced.names].map((name) => spell(name))]);
    // Sorted, so that a row does not move when a click rewrites the rule that first named it.
    const names = [...new Set([...inUse, ...mentioned])].sort(
      new Intl.Collator(locale, { numeric: true }).compare,
    );
    const forbidding = rulesForbidding(spelt, subject, names);
    return {
      names,
      mentioned,
      decide: (from, to) => ({
        forbiddenBy: forbidding(from, to),
        limits: from === to ? limits.filter(({ values }) => values?.includes(to) ?? true) : [],
        cost: from === to ? undefined : priced.costs.get(from)?.get(to),
      }),
    };
  }, [rules, priced, subject, inUse, spell, locale]);
}
