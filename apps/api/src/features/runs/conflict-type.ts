import type { Conflict, OrderRow, Problem, Rule, Shortage } from '@paintloop/model';
import { builder } from '../../platform/graphql/builder.ts';
import { documentReader } from '../../platform/graphql/documents.ts';
import { ExplanationInterface } from '../../platform/graphql/explanation-type.ts';
import { loadDictionary } from '../catalogue/dictionary.ts';
import { RuleType } from '../rule-sets/rule-type.ts';
import { type ItemAtFault, linkItems, linkRules, type RuleAtFault } from './conflict-links.ts';
import { resultOf } from './stored-run.ts';

const RuleAtFaultType = builder.objectRef<RuleAtFault>('RuleAtFault').implement({
  description: 'A rule that is part of a conflict.',
  fields: (t) => ({
    index: t.exposeInt('index', {
      description: "Its place in the run's problem and `ruleSetVersion`, from 0.",
    }),
    rule: t.expose('rule', { type: RuleType, description: 'The rule as the run had it.' }),
    currentIndex: t.exposeInt('currentIndex', {
      nullable: true,
      description: 'Its place in the current version of the rule set; null when it is not there.',
    }),
  }),
});

const ItemAtFaultType = builder.objectRef<ItemAtFault>('ItemAtFault').implement({
  description: 'An item that is part of a conflict.',
  fields: (t) => ({
    index: t.exposeInt('index', { description: "Its place in the run's problem, from 0." }),
    category: t.string({ description: 'Its category.', resolve: ({ item }) => item.category }),
    colour: t.string({ description: 'Its colour.', resolve: ({ item }) => item.colour }),
    reference: t.string({
      nullable: true,
      description: 'Its part or order number.',
      resolve: ({ item }) => item.reference,
    }),
    currentIndex: t.exposeInt('currentIndex', {
      nullable: true,
      description: 'Its place in the order as that is now; null when it is not there.',
    }),
  }),
});

type LinkedConflict = Omit<Conflict, 'rules' | 'items'> & { rules: RuleAtFault[]; items: ItemAtFault[] };

const RuleConflictType = builder.objectRef<LinkedConflict>('RuleConflict').implement({
  description: 'Why an order is impossible, and what would mend it.',
  interfaces: [ExplanationInterface],
  fields: (t) => ({
    rules: t.expose('rules', {
      type: [RuleAtFaultType],
      description: 'Rules that cannot all hold. Without any one of them, the rest could.',
    }),
    items: t.expose('items', {
      type: [ItemAtFaultType],
      description: 'The items that the message is about.',
    }),
  }),
});

const ShortageCauseType = builder.enumType('ShortageCause', {
  description: 'What keeps parts out of a plan.',
  values: {
    FIXTURES: { value: 'fixtures', description: 'Their category has too few fixtures.' },
    CAPACITY: { value: 'capacity', description: 'The laps have too few skids.' },
    DUE_LAP: { value: 'dueLap', description: 'They are due too early.' },
    RULE: { value: 'rule', description: 'A rule leaves no place for them.' },
    SEARCH: { value: 'search', description: 'No place has been found yet; a longer search may fit them.' },
  } as const,
});

const ShortageType = builder.objectRef<Shortage>('Shortage').implement({
  description: 'Parts of one item that a plan leaves unpainted, and why.',
  interfaces: [ExplanationInterface],
  fields: (t) => ({
    item: t.exposeInt('item', { description: "The item's place in the run's problem, from 0." }),
    parts: t.exposeInt('parts', { description: 'How many parts are left.' }),
    cause: t.expose('cause', { type: ShortageCauseType, description: 'What binds.' }),
    proven: t.exposeBoolean('proven', {
      nullable: true,
      description:
        'Whether no plan paints all the parts that the message is about. Null in a result stored by release 0.1.0.',
    }),
    extraFixtures: t.exposeInt('extraFixtures', {
      nullable: true,
      description: 'How many more fixtures would mend it, where that can be worked out.',
    }),
  }),
});

builder.prismaObjectFields('Run', (t) => ({
  conflict: t.field({
    type: RuleConflictType,
    nullable: true,
    description: 'When its status is INFEASIBLE: why, with the places of the rules and items at fault.',
    select: {
      status: true,
      orderId: true,
      ruleSetVersion: { select: { id: true, ruleSet: { select: { currentVersionId: true } } } },
    },
    resolve: async ({ id, plantId, status, orderId, ruleSetVersion: version }, _args, context, info) => {
      if (status !== 'INFEASIBLE') return null;
      const read = documentReader(context, info);
      const rulesOf = async (versionId: string | null | undefined): Promise<Rule[]> =>
        versionId ? ((await read('ruleSetVersion', versionId, ['rules'])).rules as Rule[]) : [];
      const [run, order, used, current] = await Promise.all([
        read('run', id, ['kind', 'problem', 'result']),
        orderId ? read('order', orderId, ['items']) : null,
        rulesOf(version?.id),
        rulesOf(version?.ruleSet.currentVersionId),
      ]);
      const conflict = resultOf(run)?.conflict;
      if (!conflict) return null;
      const problem = run.problem as Problem;
      const items = (order?.items ?? []) as OrderRow[];
      return {
        ...conflict,
        rules: linkRules(conflict.rules, problem, { used, current }),
        items: linkItems(conflict.items, problem, items, await loadDictionary(context.db, plantId)),
      };
    },
  }),
  shortages: t.field({
    type: [ShortageType],
    description: 'In a plan, what the solver could not fit.',
    resolve: async ({ id }, _args, context, info) =>
      resultOf(await documentReader(context, info)('run', id, ['kind', 'result']))?.shortages ?? [],
  }),
}));
