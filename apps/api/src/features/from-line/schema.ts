import { countSkids, type Item, type OpenRow, parseSettings, quantityOf } from '@paintloop/model';
import { problemWarnings } from '@paintloop/sheets';
import { takeTurn } from '../../platform/database/client.ts';
import type { RowRef } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { LimitError } from '../../platform/refusals.ts';
import { loadNamedEntries } from '../catalogue/dictionary.ts';
import { lineStateOf } from '../line-log/line-state.ts';
import { ReleaseTimingType } from '../line-log/release-type.ts';
import { OrderType, ProblemKindType } from '../orders/order-type.ts';
import { WarningType } from '../orders/preview.ts';
import { RuleSetType } from '../rule-sets/rule-set-type.ts';
import { startingWith } from '../runs/create-run.ts';
import { readSettings } from '../runs/drafts.ts';
import { solveArgs } from '../runs/inputs.ts';
import { RunType } from '../runs/run-type.ts';
import { alertsOf } from './alerts.ts';
import './replan-run.ts';
import './run-fields.ts';
import { LineNoticeType } from './notices.ts';
import { type OrderOnLine, openOrdersOf } from './open-orders.ts';
import { MOST_ADDED_ORDERS, type PlanFromLine, planFromLine } from './plan-from-line.ts';

const KINDS = { plan: 'PLAN', sequence: 'SEQUENCE' } as const;

const OpenRowType = builder.objectRef<OpenRow & Pick<OrderOnLine, 'order' | 'kind'>>('OpenRow').implement({
  description:
    'A row of an order, and what the line has done of it. Rows of the same category, colour and reference are served earliest due first.',
  fields: (t) => ({
    order: t.field({
      type: OrderType,
      nullable: true,
      description: 'Null for an item of a problem that was sent whole.',
      resolve: ({ order }) => order && { id: order.id, plantId: order.plantId },
    }),
    kind: t.field({
      type: ProblemKindType,
      description: 'Whether `ordered`, `good`, `listed` and `open` count skids or parts.',
      resolve: ({ kind }) => KINDS[kind],
    }),
    category: t.string({ description: 'As the catalogue spells it.', resolve: ({ row }) => row.category }),
    colour: t.string({ description: 'As the catalogue spells it.', resolve: ({ row }) => row.colour }),
    reference: t.string({
      nullable: true,
      description: 'Its part or order number.',
      resolve: ({ row }) => row.reference,
    }),
    due: t.string({ nullable: true, description: 'As the order has it.', resolve: ({ row }) => row.due }),
    dueLap: t.int({
      nullable: true,
      description: "Counted from the order's first skid.",
      resolve: ({ row }) => row.dueLap,
    }),
    ordered: t.float({ description: 'Its quantity.', resolve: ({ row }) => row.quantity }),
    good: t.exposeFloat('good', { description: 'Loaded, less scrap and missing parts.' }),
    scrapped: t.exposeFloat('scrapped', { description: 'Parts that were scrapped.' }),
    missing: t.exposeFloat('missing', { description: 'Parts that were listed and not hung.' }),
    listed: t.exposeFloat('listed', { description: 'Still to be loaded from the current or queued list.' }),
    open: t.exposeFloat('open', { description: 'Ordered, less good. It includes what is listed.' }),
  }),
});

builder.prismaObjectFields('Line', (t) => ({
  openDemand: t.field({
    type: [OpenRowType],
    description:
      'Every row of the unarchived orders that have been current on it and still have open parts, oldest order first.',
    resolve: async ({ id }, _args, { db }) =>
      (await openOrdersOf(db, await lineStateOf(db, id))).flatMap(({ order, kind, rows }) =>
        rows.map((row) => ({ ...row, order, kind })),
      ),
  }),
  alerts: t.field({
    type: [LineNoticeType],
    description:
      'What calls for a new plan, most urgent first: `currentListBroken`, `releaseOvertaken`, `queuedListBroken`, `listedNotOrdered` and `openNotListed`.',
    resolve: ({ id }, _args, { db }) => alertsOf(db, id),
  }),
}));

const FromLineInput = builder.inputType('FromLineInput', {
  description:
    "What is open on a line, under today's rules, prices, stocks and clock, behind the ring as it is loaded.",
  fields: (t) => ({
    lineId: t.id({ of: 'Line', required: true, description: 'The line.' }),
    when: t.field({
      type: ReleaseTimingType,
      defaultValue: 'NOW',
      description:
        'NOW replans from the next skid. AFTER_CURRENT begins where the current list ends, takes that list as painted, and keeps the orders of a queued list.',
    }),
    addOrderIds: t.idList({
      of: 'Order',
      description: `Up to ${MOST_ADDED_ORDERS} orders beside those that are open on the line, such as a rush order or tomorrow's.`,
    }),
    leaveOutOrderIds: t.idList({ of: 'Order', description: 'Open orders to leave for later.' }),
    ruleSetId: t.id({
      of: 'RuleSet',
      description:
        "Its current version is used. When left out, the current list's in a replan, or else the new order's; no rules when null.",
    }),
    frozenSkids: t.int({
      description: "How many of the next skids stay as listed; the line's `frozenSkids` by default.",
    }),
    laps: t.int({
      description:
        "For a plan. By default it ends where its orders' laps do, and each further lap moves that end by one.",
    }),
    changeLittle: t.boolean({
      description: 'For a plan: move as few skids as possible, even at a higher cost.',
    }),
    fixtureChangeCost: t.float({ description: "For a plan: in place of the rule set's." }),
  }),
});

function totalOf(items: readonly Item[]): number {
  return items.reduce((sum, item) => sum + quantityOf(item), 0);
}

const OrderShareType = builder.objectRef<{ order: RowRef; items: Item[] }>('OrderShare').implement({
  description: 'What a plan from the line takes of one order.',
  fields: (t) => ({
    order: t.field({
      type: OrderType,
      description: 'The order.',
      resolve: ({ order: { id, plantId } }) => ({ id, plantId }),
    }),
    quantity: t.float({
      description: 'Its open parts, or in a sequence skids.',
      resolve: ({ items }) => totalOf(items),
    }),
  }),
});

const FromLinePreviewType = builder.objectRef<PlanFromLine>('FromLinePreview').implement({
  description: 'What `planFromLine` would be given, without starting a run.',
  fields: (t) => ({
    problem: t.expose('problem', { type: 'JSON', description: 'The problem, as in a problem file.' }),
    kind: t.field({
      type: ProblemKindType,
      description: 'A plan if any of its orders is one.',
      resolve: ({ problem }) => KINDS[problem.kind],
    }),
    isReplan: t.boolean({
      description: 'Whether it takes the place of the rest of the current list.',
      resolve: ({ derivation }) => derivation === 'REPLAN',
    }),
    orders: t.field({
      type: [OrderShareType],
      description: 'Those whose open parts it takes.',
      resolve: ({ orders, problem, itemOrders }) =>
        orders.map((order) => ({
          order,
          items: problem.items.filter((_, item) => itemOrders[item] === order.id),
        })),
    }),
    ruleSet: t.field({
      type: RuleSetType,
      nullable: true,
      description: 'The rule set that it is under.',
      resolve: ({ ruleSetId: id, plantId }) => (id ? { id, plantId } : null),
    }),
    quantity: t.float({
      description: 'The parts to paint, or in a sequence the skids.',
      resolve: ({ problem }) => totalOf(problem.items),
    }),
    laps: t.int({
      nullable: true,
      description: 'Of a plan.',
      resolve: ({ problem }) => (problem.kind === 'plan' ? problem.line.laps : null),
    }),
    firstNumber: t.exposeInt('firstNumber', { description: "The station's number for its first skid." }),
    frozenSkids: t.int({
      description: 'How many of its first skids stay as listed.',
      resolve: ({ problem }) => countSkids(problem.frozen),
    }),
    start: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'With a clock, when its first skid is loaded.',
      resolve: ({ problem: { line } }) => line.clock && new Date(line.clock.start),
    }),
    notices: t.expose('notices', {
      type: [LineNoticeType],
      description:
        'What was assumed or changed: `nothingReported`, `orderNotOpen`, `fewerFrozen`, `overdue` and `shortRun`.',
    }),
    warnings: t.field({
      type: [WarningType],
      description: 'As for any order: parts that cannot be on time, and names that may be misspelt.',
      resolve: async ({ plantId, problem }, _args, { db }) =>
        problemWarnings(problem, await loadNamedEntries(db, plantId)),
    }),
  }),
});

const sourceArg = builder.args((t) => ({
  source: t.field({ type: FromLineInput, required: true, description: 'The line, and what to take.' }),
}));

builder.queryField('previewFromLine', (t) =>
  t.field({
    type: FromLinePreviewType,
    access: 'VIEWER',
    description: 'Checks what `planFromLine` would solve.',
    errors: {},
    args: sourceArg,
    resolve: (_root, { source }, { db }) => planFromLine(db, source),
  }),
);

builder.mutationField('planFromLine', (t) =>
  t.field({
    type: RunType,
    access: 'PLANNER',
    description:
      "Queues a solve of a line's open demand, for a replan or for the next day. `comparison` then shows what moved against the rest of the current list.",
    errors: { types: [LimitError] },
    args: { ...sourceArg, ...solveArgs },
    resolve: startingWith(async (tx, args) => {
      const settings = readSettings(parseSettings, args.settings);
      // Reports wait, so that the position and the open demand are of one moment.
      await takeTurn(tx, args.source.lineId);
      return { ...(await planFromLine(tx, args.source)), kind: 'SOLVE', settings };
    }),
  }),
);
