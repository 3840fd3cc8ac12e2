import { transact } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { LimitError } from '../../platform/refusals.ts';
import { RunSourceInput } from '../orders/inputs.ts';
import { draftAdjustment } from './adjusted-draft.ts';
import { cancelRun } from './cancel-run.ts';
import { startingWith } from './create-run.ts';
import { draftFromOrder, draftFromProblem, draftRerun } from './drafts.ts';
import { draftNextShift } from './follow-on-drafts.ts';
import { followOnArgs, idempotencyArg, parentArg, problemArgs, solveArgs } from './inputs.ts';
import { RunType } from './run-type.ts';

builder.mutationFields((t) => ({
  startRun: t.field({
    type: RunType,
    access: 'PLANNER',
    description: 'Queues a solve of a stored order. Follow it with `runProgress`.',
    errors: { types: [LimitError] },
    args: {
      source: t.arg({ type: RunSourceInput, required: true, description: 'What to solve.' }),
      ...solveArgs,
    },
    resolve: startingWith(draftFromOrder),
  }),
  startRunFromProblem: t.field({
    type: RunType,
    access: 'PLANNER',
    description: 'Queues a solve of a problem, exactly as written. Follow it with `runProgress`.',
    errors: { types: [LimitError] },
    args: { ...problemArgs, ...solveArgs },
    resolve: startingWith(draftFromProblem),
  }),
  rerun: t.field({
    type: RunType,
    access: 'PLANNER',
    description: "Queues another solve of a run's problem, with that run's settings unless others are given.",
    errors: { types: [LimitError] },
    args: {
      ...parentArg,
      fromBest: t.arg.boolean({
        defaultValue: false,
        description: "Start the search from the parent's sequence.",
      }),
      fixtureChangeCost: t.arg.float({
        description:
          'For a plan: another price of a fixture change, which gives an alternative to the parent. It no longer keeps close to an earlier plan.',
      }),
      ...solveArgs,
    },
    resolve: startingWith(draftRerun),
  }),
  startNextShift: t.field({
    type: RunType,
    access: 'PLANNER',
    description:
      "Queues a solve that follows a run: from the ring as that run leaves it, and where its clock then stands, or at the order's start if that is later. A ring is solved as an open line.",
    errors: { types: [LimitError] },
    args: { ...parentArg, ...followOnArgs, ...solveArgs },
    resolve: startingWith(draftNextShift),
  }),
  saveAdjustedRun: t.field({
    type: RunType,
    access: 'PLANNER',
    description:
      "Checks a rearrangement of a run's skids and saves it as a new, completed run. One that breaks rules is saved as `closest` with its violations, and cannot be released.",
    errors: {},
    args: {
      ...parentArg,
      sequence: t.arg({ type: 'JSON', required: true, description: 'Its blocks, as in a result file.' }),
      ...idempotencyArg,
    },
    resolve: startingWith(draftAdjustment),
  }),
  cancelRun: t.field({
    type: RunType,
    access: 'PLANNER',
    description:
      'Stops a run and keeps the best that it has found. A running one takes a moment to become CANCELLED; one that has ended is left as it is.',
    errors: {},
    args: { id: t.arg.id({ of: 'Run', required: true, description: 'The run to stop.' }) },
    resolve: (_root, { id }, context) => transact(context, (tx, author) => cancelRun(tx, author, id)),
  }),
}));
