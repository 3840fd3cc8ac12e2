import { parseProblem } from '@paintloop/model';
import { problemWarnings, type Warning } from '@paintloop/sheets';
import { builder } from '../../platform/graphql/builder.ts';
import { ExplanationInterface } from '../../platform/graphql/explanation-type.ts';
import { loadNamedEntries } from '../catalogue/dictionary.ts';
import { RuleSubjectType } from '../rule-sets/rule-type.ts';
import { type InputFigures, inputFigures } from './input-figures.ts';
import { OrderInputType, RunSourceInput } from './inputs.ts';
import { parseOrder } from './order-content.ts';
import { assembleProblem, problemOfOrder, type SourcedProblem } from './order-problem.ts';

export const WarningType = builder.objectRef<Warning>('Warning').implement({
  description: 'Something to look at before solving. It does not stop a run.',
  interfaces: [ExplanationInterface],
  fields: (t) => ({
    subject: t.expose('subject', {
      type: RuleSubjectType,
      description:
        'Whether it is about colours or categories. One about the whole line counts as the latter.',
    }),
    name: t.exposeString('name', {
      nullable: true,
      description: 'The colour or category, if it is about one.',
    }),
    suggestion: t.exposeString('suggestion', {
      nullable: true,
      description: 'The name that was probably meant.',
    }),
  }),
});

type Preview = SourcedProblem & InputFigures;

const ProblemPreviewType = builder.objectRef<Preview>('ProblemPreview').implement({
  description: 'What a run would be given, without starting one.',
  fields: (t) => ({
    problem: t.expose('problem', { type: 'JSON', description: 'The problem, as in a problem file.' }),
    skids: t.exposeInt('skids', { description: 'How many skids the result will have.' }),
    enteredCost: t.exposeFloat('enteredCost', {
      nullable: true,
      description: 'The cost of painting the items in the order in which they were entered. Null for a plan.',
    }),
    enteredColourChanges: t.exposeInt('enteredColourChanges', {
      nullable: true,
      description: 'The colour changes that this would take. Null for a plan.',
    }),
    warnings: t.field({
      type: [WarningType],
      description:
        'Parts that a plan cannot paint in time, names that may be misspelt, and colours that the rules leave no place for.',
      resolve: async ({ plantId, problem }, _args, { db }) =>
        problemWarnings(problem, { ...(await loadNamedEntries(db, plantId)), parts: [] }),
    }),
  }),
});

function previewOf(sourced: SourcedProblem): Preview {
  return { ...sourced, ...inputFigures(sourced.problem) };
}

builder.queryFields((t) => ({
  previewRun: t.field({
    type: ProblemPreviewType,
    access: 'VIEWER',
    description: 'Checks what `startRun` would solve.',
    errors: {},
    args: { source: t.arg({ type: RunSourceInput, required: true, description: 'As for `startRun`.' }) },
    resolve: async (_root, { source }, { db }) => previewOf(await problemOfOrder(db, source)),
  }),
  previewOrder: t.field({
    type: ProblemPreviewType,
    access: 'VIEWER',
    description: 'Checks an order that has not been saved, with the line and rule set that it names.',
    errors: {},
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true, description: 'The plant whose catalogue applies.' }),
      input: t.arg({ type: OrderInputType, required: true, description: 'As for `createOrder`.' }),
    },
    resolve: async (_root, { plantId, input }, { db }) =>
      previewOf(await assembleProblem(db, plantId, parseOrder(input))),
  }),
  previewProblem: t.field({
    type: ProblemPreviewType,
    access: 'VIEWER',
    description: 'Checks what `startRunFromProblem` would solve.',
    errors: {},
    args: {
      plantId: t.arg.id({
        of: 'Plant',
        required: true,
        description: 'The plant whose catalogue to compare with.',
      }),
      problem: t.arg({ type: 'JSON', required: true, description: 'The contents of a problem file.' }),
    },
    resolve: (_root, { plantId, problem }) => previewOf({ plantId, problem: parseProblem(problem) }),
  }),
}));
