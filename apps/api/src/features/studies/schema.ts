import { parseStudySettings } from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { documentReader } from '../../platform/graphql/documents.ts';
import { LimitError } from '../../platform/refusals.ts';
import { RunSourceInput } from '../orders/inputs.ts';
import { problemOfOrder, type RunSource } from '../orders/order-problem.ts';
import { type RunDraft, startingWith } from '../runs/create-run.ts';
import { type ProblemArgs, readSettings, type SentSettings, sentProblem } from '../runs/drafts.ts';
import { AlgorithmType } from '../runs/enums.ts';
import { idempotencyArg, problemArgs, WeightsInput } from '../runs/inputs.ts';
import { RunProgressType } from '../runs/progress-type.ts';
import { studyOf } from '../runs/run-progress.ts';
import { RunType } from '../runs/run-type.ts';
import { StudyReportType } from './report-type.ts';

const STUDY = {
  type: StudyReportType,
  nullable: true,
  description: 'For a study, its report so far.',
} as const;

builder.prismaObjectField('Run', 'study', (t) =>
  t.field({
    ...STUDY,
    select: { kind: true },
    resolve: async ({ id, kind }, _args, context, info) =>
      kind === 'STUDY'
        ? studyOf(await documentReader(context, info)('run', id, ['kind', 'progress', 'result']))
        : null,
  }),
);
builder.objectField(RunProgressType, 'study', (t) => t.expose('study', STUDY));

const StudySettingsInput = builder.inputType('StudySettingsInput', {
  description: 'A study solves its problem once for each algorithm, population, generation limit and seed.',
  fields: (t) => ({
    algorithms: t.field({ type: [AlgorithmType], description: 'Both by default.' }),
    seeds: t.int({ description: 'Seeds from 1 to this number are run: 30 by default, and at most 1,000.' }),
    populations: t.intList({ description: "Up to 10 sizes; each solver's own by default." }),
    generations: t.intList({ description: "Up to 10 limits; each solver's own by default." }),
    timeLimitSeconds: t.float({ description: 'For each solve.' }),
    optimum: t.float({ description: 'The cost that counts as a hit; found by solving when left out.' }),
    weights: t.field({ type: WeightsInput, description: 'For PAPER only.' }),
  }),
});

const studyArgs = {
  ...builder.args((t) => ({
    settings: t.field({ type: StudySettingsInput, description: 'What to compare.' }),
  })),
  ...idempotencyArg,
};

async function draftStudy(
  tx: Transaction,
  args: (ProblemArgs | { source: RunSource }) & { settings?: SentSettings },
): Promise<RunDraft> {
  const settings = readSettings(parseStudySettings, args.settings);
  const sourced = 'source' in args ? await problemOfOrder(tx, args.source) : await sentProblem(tx, args);
  return { ...sourced, kind: 'STUDY', settings };
}

builder.mutationFields((t) => ({
  startStudy: t.field({
    type: RunType,
    access: 'PLANNER',
    description: 'Queues a study of a stored sequence order. It is followed and stopped like any run.',
    errors: { types: [LimitError] },
    args: {
      source: t.arg({ type: RunSourceInput, required: true, description: 'What to solve.' }),
      ...studyArgs,
    },
    resolve: startingWith(draftStudy),
  }),
  startStudyFromProblem: t.field({
    type: RunType,
    access: 'PLANNER',
    description: 'Queues a study of a sequence problem, exactly as written.',
    errors: { types: [LimitError] },
    args: { ...problemArgs, ...studyArgs },
    resolve: startingWith(draftStudy),
  }),
}));
