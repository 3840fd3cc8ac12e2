import { grouped, LIMITS } from '@paintloop/model';
import { builder } from '../../platform/graphql/builder.ts';
import { TopologyType } from '../lines/line-type.ts';
import { ProblemKindType, START_DESCRIPTION } from './order-type.ts';
import type { SentItem } from './part-rows.ts';
import { ROW_DESCRIPTIONS, rowInputFields } from './row-fields.ts';

const OrderItemInput = builder.inputRef<SentItem>('OrderItemInput').implement({
  description: 'One row of an order. It needs a `partNumber`, or a `category` and a `colour`.',
  fields: (t) => ({
    ...rowInputFields(t),
    partNumber: t.string({
      description:
        'A part of the catalogue. It gives the row its category and colour, and its `reference` unless it has one.',
    }),
  }),
});

export const OrderInputType = builder.inputType('OrderInput', {
  description: 'An order. In an update, a field that is left out stays as it is, and null clears it.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'What the order is called.' }),
    kind: t.field({
      type: ProblemKindType,
      description: 'A new order is a sequence unless this says otherwise.',
    }),
    items: t.field({
      type: [OrderItemInput],
      required: true,
      description: `All its rows, up to ${grouped(LIMITS.items)}. An unfinished order may have none.`,
    }),
    laps: t.int({ description: 'In a plan order, how many laps there are to fill.' }),
    start: t.string({ description: START_DESCRIPTION }),
    lineId: t.id({ of: 'Line', description: 'The line that its runs use unless told otherwise.' }),
    ruleSetId: t.id({ of: 'RuleSet', description: 'The rule set that its runs use unless told otherwise.' }),
  }),
});

const PreviousSkidInput = builder.inputType('PreviousSkidInput', {
  description: 'A skid that is on the line already.',
  fields: (t) => ({
    category: t.string({ required: true, description: ROW_DESCRIPTIONS.category }),
    colour: t.string({ required: true, description: ROW_DESCRIPTIONS.colour }),
  }),
});

export const RunSourceInput = builder.inputType('RunSourceInput', {
  description:
    'A stored order, and whatever holds for this run only. Names in the order and the rules are matched through the catalogue, which also gives a plan its fixture stocks.',
  fields: (t) => ({
    orderId: t.id({ of: 'Order', required: true, description: 'What to paint.' }),
    ruleSetId: t.id({
      of: 'RuleSet',
      description: "Its current version is used. The order's own when left out; no rules when null.",
    }),
    lineId: t.id({ of: 'Line', description: "The order's own when left out; no line when null." }),
    topology: t.field({ type: TopologyType, description: "For a sequence: in place of the line's." }),
    previous: t.field({
      type: PreviousSkidInput,
      description: 'For an open line or a plan: the skid just ahead of the first.',
    }),
    loaded: t.field({
      type: 'JSON',
      description:
        'For an open line or a plan: what went on the line before this order, as `line.loaded` in a problem file.',
    }),
    start: t.string({ description: "For a line with a clock: in place of the order's." }),
    frozen: t.field({
      type: 'JSON',
      description: 'Blocks that are loaded already, as in a problem file. The result begins with them.',
    }),
    laps: t.int({ description: "For a plan: in place of the order's." }),
    fixtureChangeCost: t.float({ description: "For a plan: in place of the rule set's." }),
  }),
});
