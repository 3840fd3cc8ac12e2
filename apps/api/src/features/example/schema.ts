import { transact } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { weighAsHeavy } from '../../platform/workload/weigh.ts';
import { LineType } from '../lines/line-type.ts';
import { OrderType } from '../orders/order-type.ts';
import { RuleSetType } from '../rule-sets/rule-set-type.ts';
import { type Example, loadExample } from './load-example.ts';

const ExampleType = builder.objectRef<Example>('Example').implement({
  description:
    'The example data of a plant. Its demand and fixture figures are from MathorCup 2019, problem C.',
  fields: (t) => ({
    order: t.field({
      type: OrderType,
      description: 'The order to solve first: 293 skids in 10 colours.',
      resolve: ({ orders }) => orders[0],
    }),
    orders: t.expose('orders', {
      type: [OrderType],
      description: 'Three sequence orders and an eight-lap plan order.',
    }),
    line: t.expose('line', { type: LineType, description: 'The line that they use.' }),
    ruleSet: t.expose('ruleSet', { type: RuleSetType, description: 'The rule set that they use.' }),
    dayLine: t.field({
      type: LineType,
      nullable: true,
      description: 'The line with a day in progress. Null without `withDay`.',
      resolve: ({ dayLine }) => dayLine,
    }),
  }),
});

builder.mutationField('loadExample', (t) =>
  t.field({
    type: ExampleType,
    access: 'PLANNER',
    description:
      'Adds example colours, categories, fixture stocks, a line, a rule set and orders, named in the language that Accept-Language asks for. What the plant has already is kept.',
    errors: {},
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true, description: 'The plant to add them to.' }),
      withDay: t.arg.boolean({
        description:
          "Also adds a line with a clock, on which today's plan is released and loaded up to now, and tomorrow's order. It takes a few seconds.",
      }),
    },
    resolve: (_root, { plantId, withDay }, context) => {
      if (withDay) weighAsHeavy();
      const day = withDay ? context.services : undefined;
      return transact(context, (tx, author) => loadExample(tx, author, plantId, context.locale, day));
    },
  }),
);
