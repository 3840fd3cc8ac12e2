import { byPrice } from '@paintloop/model';
import { builder } from '../../platform/graphql/builder.ts';
import { type CostChange, costChanges, type RuleChange, ruleChanges } from './diff.ts';
import type { RuleSetContent } from './rule-set-content.ts';
import { RuleType } from './rule-type.ts';

const RuleChangeType = builder.objectRef<RuleChange>('RuleChange').implement({
  description: 'A rule that was added, removed or edited.',
  fields: (t) => ({
    before: t.expose('before', { type: RuleType, nullable: true, description: 'Null when it was added.' }),
    after: t.expose('after', { type: RuleType, nullable: true, description: 'Null when it was removed.' }),
  }),
});

const CostChangeType = builder.objectRef<CostChange>('CostChange').implement({
  description: 'A step from one colour to another whose listed cost changed.',
  fields: (t) => ({
    from: t.exposeString('from', { description: 'The colour that the guns leave.' }),
    to: t.exposeString('to', { description: 'The colour that they change to.' }),
    before: t.exposeFloat('before', { nullable: true, description: 'Null when it had the default cost.' }),
    after: t.exposeFloat('after', { nullable: true, description: 'Null when it has the default cost.' }),
  }),
});

interface AmountChange {
  before: number;
  after: number;
}

const AmountChangeType = builder.objectRef<AmountChange>('AmountChange').implement({
  description: 'A number that changed.',
  fields: (t) => ({
    before: t.exposeFloat('before', { description: 'What it was.' }),
    after: t.exposeFloat('after', { description: 'What it became.' }),
  }),
});

function amountChange(before: number, after: number): AmountChange | null {
  return before === after ? null : { before, after };
}

interface Diff {
  before: RuleSetContent;
  after: RuleSetContent;
  costs?: CostChange[];
}

/** Worked out once for the list and its count. */
function costsOf(diff: Diff): CostChange[] {
  diff.costs ??= costChanges(diff.before.changeover, diff.after.changeover);
  return diff.costs;
}

export const RuleSetDiffType = builder.objectRef<Diff>('RuleSetDiff').implement({
  description: 'How one version of a rule set differs from another.',
  fields: (t) => ({
    formerName: t.string({
      nullable: true,
      description: 'The name in the other version, if it differs.',
      resolve: ({ before, after }) => (before.name === after.name ? null : before.name),
    }),
    rules: t.field({
      type: [RuleChangeType],
      description: 'The rules that differ. Moving a rule up or down the list is no change.',
      resolve: ({ before, after }) => ruleChanges(before.rules, after.rules),
    }),
    costs: t.field({
      type: [CostChangeType],
      description: 'The changeover costs that differ.',
      args: { limit: t.arg.int({ defaultValue: 1_000, description: 'The most to list.' }) },
      resolve: (diff, { limit }) => costsOf(diff).slice(0, Math.max(0, limit ?? Infinity)),
    }),
    costCount: t.int({
      description: 'How many changeover costs differ.',
      resolve: (diff) => costsOf(diff).length,
    }),
    defaultCost: t.field({
      type: AmountChangeType,
      nullable: true,
      description: 'The cost of a colour change that is not listed, if it differs.',
      resolve: ({ before, after }) => amountChange(before.changeover.default, after.changeover.default),
    }),
    ...byPrice((price) =>
      t.field({
        type: AmountChangeType,
        nullable: true,
        description: `The \`${price}\`, if it differs.`,
        resolve: ({ before, after }) => amountChange(before[price], after[price]),
      }),
    ),
  }),
});
