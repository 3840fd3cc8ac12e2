import { byPrice, namesInRules } from '@paintloop/model';
import {
  addRules,
  type Catalogue,
  NO_RULES,
  type Reading,
  type RuleSheet,
  readRules,
} from '@paintloop/sheets';
import { type Context, transact } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { VersionConflictError } from '../../platform/graphql/version-conflict.ts';
import { LimitError } from '../../platform/refusals.ts';
import { RuleSetType } from '../rule-sets/rule-set-type.ts';
import { RuleSubjectType, RuleType } from '../rule-sets/rule-type.ts';
import { createRuleSet, updateRuleSet } from '../rule-sets/save-rule-set.ts';
import { accepted, NewNameType, newNamesAmong, ReadingType, SheetError } from './reading-types.ts';
import { readerArguments, type SentSheet, SheetInput } from './sheet-input.ts';
import { currentRules, inNamesOf, plantCatalogue } from './stored.ts';

const COSTS_SHOWN = 2_500;

interface RulesPreview {
  reading: Reading<RuleSheet>;
  known: Catalogue;
}

async function previewRules({ db }: Context, plantId: string, sent: SentSheet): Promise<RulesPreview> {
  const known = await plantCatalogue(db, plantId);
  return { known, reading: await readRules(...readerArguments(sent, known)) };
}

const CostType = builder.objectRef<RuleSheet['costs'][number]>('ImportedCost').implement({
  description: 'What going from one colour to another costs.',
  fields: (t) => ({
    from: t.exposeString('from', { description: 'The colour that is left.' }),
    to: t.exposeString('to', { description: 'The colour that follows.' }),
    cost: t.exposeFloat('cost', { description: 'The cost.' }),
  }),
});

const PreviewType = builder.objectRef<RulesPreview>('RuleImportPreview').implement({
  description:
    'The rules and costs in a from/to matrix, whose rows are "from", or in a list. The lists are empty until `reading.ok`.',
  fields: (t) => ({
    reading: t.expose('reading', { description: 'How the file was understood.', type: ReadingType }),
    matrixOf: t.field({
      description: 'What the names of a matrix are; null for a list.',
      type: RuleSubjectType,
      nullable: true,
      resolve: ({ reading }) => reading.content?.matrixOf,
    }),
    rules: t.field({
      description: 'The rules. A matrix gives one for each row that has an X.',
      type: [RuleType],
      resolve: ({ reading }) => reading.content?.rules ?? [],
    }),
    costs: t.field({
      description: 'The first 2,500 changeover costs.',
      type: [CostType],
      resolve: ({ reading }) => reading.content?.costs.slice(0, COSTS_SHOWN) ?? [],
    }),
    costCount: t.int({
      description: 'The number of changeover costs in all.',
      resolve: ({ reading }) => reading.content?.costs.length ?? 0,
    }),
    defaultCost: t.float({
      description: 'Null unless the file gives it.',
      nullable: true,
      resolve: ({ reading }) => reading.content?.defaultCost,
    }),
    ...byPrice((price) =>
      t.float({
        description: 'Null unless the file gives it.',
        nullable: true,
        resolve: ({ reading }) => reading.content?.[price],
      }),
    ),
    newNames: t.field({
      description: 'Names that the catalogue does not have.',
      type: [NewNameType],
      resolve: ({ reading: { content }, known }) =>
        content ? newNamesAmong((subject) => namesInRules(addRules(NO_RULES, content), subject), known) : [],
    }),
  }),
});

builder.queryField('previewRuleImport', (t) =>
  t.field({
    description: 'Reads rules and costs from a spreadsheet, and stores nothing.',
    type: PreviewType,
    access: 'PLANNER',
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true }),
      source: t.arg({ type: SheetInput, required: true }),
    },
    resolve: (_root, { plantId, source }, context) => previewRules(context, plantId, source),
  }),
);

builder.mutationField('importRuleSet', (t) =>
  t.field({
    description: 'Stores a matrix, or an exported rule set, as a new rule set.',
    type: RuleSetType,
    access: 'PLANNER',
    errors: { types: [SheetError, LimitError] },
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true }),
      name: t.arg.string({ required: true }),
      source: t.arg({ type: SheetInput, required: true }),
    },
    resolve: async (_root, { plantId, name, source }, context) => {
      const book = addRules(NO_RULES, accepted((await previewRules(context, plantId, source)).reading));
      return transact(context, (tx, author) => createRuleSet(tx, author, plantId, { name, ...book }));
    },
  }),
);

builder.mutationField('importIntoRuleSet', (t) =>
  t.field({
    description:
      "Saves a new version of a rule set with a spreadsheet's rules added, and its costs in place of those for the same steps.",
    type: RuleSetType,
    access: 'PLANNER',
    errors: { types: [SheetError, LimitError, VersionConflictError] },
    args: {
      id: t.arg.id({ of: 'RuleSet', required: true }),
      baseVersion: t.arg.int({ description: 'The version that the caller last saw.', required: true }),
      source: t.arg({ type: SheetInput, required: true }),
      replace: t.arg.boolean({
        description: 'Drops all earlier rules and listed costs first.',
        defaultValue: false,
      }),
      note: t.arg.string({ description: 'Why this version was made.' }),
    },
    resolve: async (_root, { id, baseVersion, source, replace, note }, context) => {
      const { plantId } = await context.db.ruleSet.findUniqueOrThrow({ where: { id } });
      const { reading, known } = await previewRules(context, plantId, source);
      const sheet = accepted(reading);
      return transact(context, async (tx, author) => {
        const current = await currentRules(tx, id);
        const kept = replace
          ? { ...current, rules: [], changeover: { ...current.changeover, costs: [] } }
          : inNamesOf(known, current);
        return updateRuleSet(tx, author, id, baseVersion, {
          name: current.name,
          note,
          ...addRules(kept, sheet),
        });
      });
    },
  }),
);
