import { parseProblem, sequenceAsEntered, sequenceMisfits } from '@paintloop/model';
import { problemWarnings, type Warning } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { ExplanationInterface } from '../../platform/graphql/explanation-type.ts';
import { loadNamedEntries } from '../catalogue/dictionary.ts';
import { RuleSubjectType } from '../rule-sets/rule-type.ts';
import { type InputFigures, inputFigures } from './input-figures.ts';
import { OrderInputType, RunSourceInput } from './inputs.ts';
import { parseOrder } from './order-content.ts';
import { assembleProblem, problemOfOrder, type SourcedProblem } from './order-problem.ts';
import { withPartsLookedUp } from './part-rows.ts';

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
        'A sequence that is longer than its ring, parts that a plan cannot paint in time, names that may be misspelt, and colours that the rules leave no place for.',
      resolve: async (preview, _args, { db }) => [
        ...(await lengthWarnings(db, preview)),
        ...problemWarnings(preview.problem, await loadNamedEntries(db, preview.plantId)),
      ],
    }),
  }),
});

/** Primers and fixtures depend on how the skids are arranged, and are left to the release. */
async function lengthWarnings(tx: Transaction, { problem, lineId }: SourcedProblem): Promise<Warning[]> {
  if (problem.kind === 'plan' || !lineId) return [];
  const { skidsPerLap } = await tx.line.findUniqueOrThrow({ where: { id: lineId } });
  const length = { skidsPerLap, partsPerSkid: null, primerSkids: 0, fixtures: [] };
  const misfits = sequenceMisfits({ problem, sequence: sequenceAsEntered(problem) }, length);
  return misfits.map((misfit) => ({ ...misfit, subject: 'category' }));
}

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
      previewOf(await assembleProblem(db, plantId, parseOrder(await withPartsLookedUp(db, plantId, input)))),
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
