import { byPrice, DEFAULT_PRICES, PRICES, type Rule } from '@paintloop/model';
import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { documentReader } from '../../platform/graphql/documents.ts';
import { RuleSetDiffType } from './diff-type.ts';
import { contentOf } from './rule-set-content.ts';
import { RuleType } from './rule-type.ts';
import { refuseVersion } from './save-rule-set.ts';

export const CONTENT_DESCRIPTIONS = {
  rules: 'The `rules` list of a problem file.',
  changeover:
    'The `changeover` object of a problem file: a `default` cost, and `costs` from one colour to another.',
  fixtureChangeCost: 'What a fixture change costs in a plan, in the unit of the changeover costs.',
  lateCost: 'What a row that `mayBeLate` pays for each part and begun lap that it is late.',
  holdingCost: 'What a row with a due date or lap pays for each part and whole lap that it is early.',
  rushPriority: 'How many ordinary parts left short weigh as much as one of a `rush` row.',
  note: 'Why the version was made.',
};

const CONTENT = ['name', 'rules', 'changeover', ...PRICES] as const;

export const RuleSetVersionType = builder.prismaNode('RuleSetVersion', {
  description: 'A rule set as it was saved once. It never changes.',
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    ruleSet: t.relation('ruleSet', { description: 'The rule set that it is a version of.' }),
    number: t.exposeInt('number', { description: 'Counts from 1.' }),
    name: t.exposeString('name', { description: 'What the rule set was called then.' }),
    rules: t.field({
      type: 'JSON',
      description: CONTENT_DESCRIPTIONS.rules,
      resolve: async ({ id }, _args, context, info) =>
        (await documentReader(context, info)('ruleSetVersion', id, ['rules'])).rules,
    }),
    ruleList: t.field({
      type: [RuleType],
      description: 'The same rules, each with its sentence.',
      resolve: async ({ id }, _args, context, info) =>
        (await documentReader(context, info)('ruleSetVersion', id, ['rules'])).rules as Rule[],
    }),
    ruleCount: t.exposeInt('ruleCount', { description: 'How many rules it has.' }),
    changeover: t.field({
      type: 'JSON',
      description: CONTENT_DESCRIPTIONS.changeover,
      resolve: async ({ id }, _args, context, info) =>
        (await documentReader(context, info)('ruleSetVersion', id, ['changeover'])).changeover,
    }),
    ...byPrice((price) => t.exposeFloat(price, { description: CONTENT_DESCRIPTIONS[price] })),
    note: t.exposeString('note', { nullable: true, description: CONTENT_DESCRIPTIONS.note }),
    restoredFrom: t.exposeInt('restoredFrom', {
      nullable: true,
      description: 'The number of the version that it restores.',
    }),
    author: t.relation('author', { nullable: true, description: 'Who saved it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was saved.' }),
    diff: t.field({
      type: RuleSetDiffType,
      description: 'What this version changed. The first is compared with an empty rule set.',
      args: {
        against: t.arg.int({
          description: 'The number of the version to compare with, in place of the one before.',
        }),
      },
      select: { ruleSetId: true, number: true },
      resolve: async (version, { against }, context, info) => {
        const read = documentReader(context, info);
        const after = contentOf(await read('ruleSetVersion', version.id, CONTENT));
        const number = against ?? version.number - 1;
        if (number === 0) {
          return {
            before: { ...after, rules: [], changeover: { default: 1, costs: [] }, ...DEFAULT_PRICES },
            after,
          };
        }
        const other = await context.db.ruleSetVersion.findUnique({
          where: { ruleSetId_number: { ruleSetId: version.ruleSetId, number } },
          select: { id: true },
        });
        if (!other) refuseVersion('against', number);
        return { before: contentOf(await read('ruleSetVersion', other.id, CONTENT)), after };
      },
    }),
  }),
});
