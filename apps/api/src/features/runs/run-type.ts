import type { Message } from '@paintloop/model';
import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { documentReader } from '../../platform/graphql/documents.ts';
import { ExplanationInterface } from '../../platform/graphql/explanation-type.ts';
import { ProblemKindType } from '../orders/order-type.ts';
import { DerivationType, ResultStatusType, RunKindType, RunStateType } from './enums.ts';
import { changesSaved, gapOf, shortPartsOf } from './result-columns.ts';

const RunFailureType = builder.objectRef<Message>('RunFailure').implement({
  description: 'Why a run failed.',
  interfaces: [ExplanationInterface],
});

/** Only the columns that a query asks for are read: the JSON ones can hold megabytes. */
export const RunType = builder.prismaNode('Run', {
  description:
    'One solve, study or hand adjustment. It keeps a copy of its problem and settings, so later edits never change it. Files are at /downloads/{id}/{file}.',
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    plant: t.relation('plant', { description: 'The plant that it belongs to.' }),
    number: t.exposeInt('number', { description: "Counts the plant's runs from 1." }),
    name: t.exposeString('name', { nullable: true, description: 'The name of its order or problem.' }),
    kind: t.expose('kind', { type: RunKindType, description: 'What it does.' }),
    problemKind: t.expose('problemKind', { type: ProblemKindType, description: 'What it solves.' }),
    state: t.expose('state', { type: RunStateType, description: 'Where it stands.' }),
    cancelRequested: t.boolean({
      description: 'Whether someone has asked it to stop.',
      select: { cancelRequestedAt: true },
      resolve: (run) => run.cancelRequestedAt !== null,
    }),
    failure: t.field({
      type: RunFailureType,
      nullable: true,
      description: 'Why it is FAILED.',
      select: { failure: true },
      resolve: (run) => run.failure as Message | null,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was asked for.' }),
    startedAt: t.expose('startedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When a worker took it up.',
    }),
    finishedAt: t.expose('finishedAt', { type: 'DateTime', nullable: true, description: 'When it ended.' }),
  }),
});

builder.prismaObjectFields('Run', (t) => ({
  author: t.relation('author', {
    nullable: true,
    description: 'Who asked for it, in person or by an API key.',
  }),
  line: t.relation('line', { nullable: true, description: 'The line that it was made for or released to.' }),
  order: t.relation('order', { nullable: true, description: 'The order that it came from, as that is now.' }),
  orderVersion: t.exposeInt('orderVersion', {
    nullable: true,
    description:
      'The version of the order that it solved; null when its items were changed for this run alone.',
  }),
  ruleSetVersion: t.relation('ruleSetVersion', {
    nullable: true,
    description: 'The stored rules that it used.',
  }),
  parent: t.relation('parent', { nullable: true, description: 'The run that it came from.' }),
  derivation: t.expose('derivation', {
    type: DerivationType,
    nullable: true,
    description: 'How it came from that run.',
  }),
  children: t.relation('children', {
    description: 'The runs that came from it, oldest first.',
    query: { orderBy: { number: 'asc' } },
  }),
  problem: t.field({
    type: 'JSON',
    description: 'What it solved, as in a problem file.',
    resolve: async ({ id }, _args, context, info) =>
      (await documentReader(context, info)('run', id, ['problem'])).problem,
  }),
  settings: t.expose('settings', {
    type: 'JSON',
    description: 'Its settings, with their defaults filled in.',
  }),
  solverVersion: t.exposeString('solverVersion', {
    description: 'One version gives one result for the same problem, seed, threads and generation limit.',
  }),
}));

builder.prismaObjectFields('Run', (t) => ({
  result: t.field({
    type: 'JSON',
    nullable: true,
    description: 'What it found, as in a result file; for a study, its report. Null until it ends.',
    resolve: async ({ id }, _args, context, info) =>
      (await documentReader(context, info)('run', id, ['result'])).result,
  }),
  status: t.expose('status', {
    type: ResultStatusType,
    nullable: true,
    description: 'What its result establishes.',
  }),
  cost: t.exposeFloat('cost', {
    nullable: true,
    description: 'The cost of its sequence, if it has a valid one.',
  }),
  colourChanges: t.exposeInt('colourChanges', {
    nullable: true,
    description: 'How often that sequence changes colour.',
  }),
  lowerBound: t.exposeFloat('lowerBound', {
    nullable: true,
    description: 'It is proven that no valid sequence with nothing short costs less.',
  }),
  gap: t.float({
    nullable: true,
    description: 'The share of `cost` that lies above `lowerBound`, from 0 to 1. Null while parts are short.',
    select: { cost: true, lowerBound: true, shortfall: true },
    resolve: (run) => gapOf(run, run.lowerBound),
  }),
  enteredCost: t.exposeFloat('enteredCost', {
    nullable: true,
    description: 'The cost of painting the items in the order in which they were entered. Null for a plan.',
  }),
  enteredColourChanges: t.exposeInt('enteredColourChanges', {
    nullable: true,
    description:
      'The colour changes that this would take, after the frozen skids. For a plan: the rows that it paints, one after another as entered, earliest due first, whatever the rules and stocks; null until it has a valid result.',
  }),
  colourChangesSaved: t.int({
    nullable: true,
    description:
      '`enteredColourChanges` less `colourChanges`. Keeping the rules and stocks can make it negative.',
    select: { colourChanges: true, enteredColourChanges: true },
    resolve: (run) => changesSaved(run.enteredColourChanges, run.colourChanges),
  }),
  skids: t.exposeInt('skids', {
    description: 'The length of its sequence, primer and empty skids included.',
  }),
  shortfall: t.exposeFloat('shortfall', {
    nullable: true,
    description: 'In a plan, the parts left unpainted: `shortParts` and `waitingParts` together.',
  }),
  shortParts: t.float({
    nullable: true,
    description: 'In a plan, the unpainted parts that are due within it.',
    select: { shortfall: true, waitingParts: true },
    resolve: shortPartsOf,
  }),
  waitingParts: t.exposeFloat('waitingParts', {
    description: 'The unpainted parts that are not yet due when its plan ends. The next plan can take them.',
  }),
  lateParts: t.exposeFloat('lateParts', {
    description: 'The parts that its plan paints after they are due.',
  }),
  fixtureChanges: t.exposeInt('fixtureChanges', {
    nullable: true,
    description: 'In a plan, the skids that carry another category than they did a lap before.',
  }),
  solveMs: t.exposeFloat('solveMs', {
    nullable: true,
    description: 'Milliseconds of solving, without the wait in the queue.',
  }),
}));
