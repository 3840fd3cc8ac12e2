import { byPrice, DEFAULT_PRICES } from '@paintloop/model';
import { transact } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { VersionConflictError } from '../../platform/graphql/version-conflict.ts';
import { addArchiveMutations, includeArchivedArg, unlessArchived } from '../archive/archive.ts';
import { RuleSetType } from './rule-set-type.ts';
import { createRuleSet, restoreRuleSetVersion, updateRuleSet } from './save-rule-set.ts';
import { CONTENT_DESCRIPTIONS } from './version-type.ts';

builder.prismaObjectField('Plant', 'ruleSets', (t) =>
  t.relation('ruleSets', {
    description: 'Its rule sets, by name.',
    args: includeArchivedArg,
    query: (args) => ({ where: unlessArchived(args), orderBy: [{ name: 'asc' }, { id: 'asc' }] }),
  }),
);

builder.queryField('ruleSet', (t) =>
  t.prismaField({
    type: RuleSetType,
    nullable: true,
    access: 'VIEWER',
    description: 'A rule set, archived or not.',
    args: { id: t.arg.id({ of: 'RuleSet', required: true, description: 'Which one.' }) },
    resolve: (query, _root, { id }, { db }) => db.ruleSet.findUnique({ ...query, where: { id } }),
  }),
);

const RuleSetInputType = builder.inputType('RuleSetInput', {
  description: 'A version of a rule set. In an update, rules or costs that are left out are carried over.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'What the rule set is called.' }),
    rules: t.field({ type: 'JSON', description: CONTENT_DESCRIPTIONS.rules }),
    changeover: t.field({ type: 'JSON', description: CONTENT_DESCRIPTIONS.changeover }),
    ...byPrice((price) =>
      t.float({ description: `${CONTENT_DESCRIPTIONS[price]} ${DEFAULT_PRICES[price]} in a new rule set.` }),
    ),
    note: t.string({ description: CONTENT_DESCRIPTIONS.note }),
  }),
});

const editArgs = builder.args((t) => ({
  id: t.id({ of: 'RuleSet', required: true, description: 'The rule set to change.' }),
  baseVersion: t.int({ required: true, description: 'The `version` that was current when you read it.' }),
}));

builder.mutationFields((t) => ({
  createRuleSet: t.field({
    type: RuleSetType,
    access: 'PLANNER',
    description: 'Saves a new rule set as version 1.',
    errors: {},
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true, description: 'The plant to add it to.' }),
      input: t.arg({ type: RuleSetInputType, required: true, description: 'The rule set.' }),
    },
    resolve: (_root, { plantId, input }, context) =>
      transact(context, (tx, author) => createRuleSet(tx, author, plantId, input)),
  }),
  updateRuleSet: t.field({
    type: RuleSetType,
    access: 'PLANNER',
    description: 'Saves an edit as a new version, unless it changes nothing or someone else has saved first.',
    errors: { types: [VersionConflictError] },
    args: { ...editArgs, input: t.arg({ type: RuleSetInputType, required: true, description: 'The edit.' }) },
    resolve: (_root, { id, baseVersion, input }, context) =>
      transact(context, (tx, author) => updateRuleSet(tx, author, id, baseVersion, input)),
  }),
  restoreRuleSetVersion: t.field({
    type: RuleSetType,
    access: 'PLANNER',
    description: 'Saves the rules and costs of an earlier version as a new one. The versions between remain.',
    errors: { types: [VersionConflictError] },
    args: {
      ...editArgs,
      version: t.arg.int({ required: true, description: 'The number of the version to restore.' }),
    },
    resolve: (_root, { id, baseVersion, version }, context) =>
      transact(context, (tx, author) => restoreRuleSetVersion(tx, author, id, baseVersion, version)),
  }),
}));

addArchiveMutations(RuleSetType, 'RuleSet', 'a rule set');
