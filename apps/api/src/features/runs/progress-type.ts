import type { Progress } from '@paintloop/model';
import { builder } from '../../platform/graphql/builder.ts';
import { documentReader } from '../../platform/graphql/documents.ts';
import { RunStateType } from './enums.ts';
import { followRun, PROGRESS_COLUMN_NAMES, progressOf, type RunProgress } from './run-progress.ts';
import { RunType } from './run-type.ts';

const SearchStandingInterface = builder.interfaceRef<Partial<Progress>>('SearchStanding').implement({
  description: 'How far a search had come at one moment.',
  fields: (t) => ({
    generation: t.int({ description: 'Generations so far.', resolve: ({ generation }) => generation ?? 0 }),
    elapsedMs: t.float({
      description: 'Milliseconds of solving so far.',
      resolve: ({ elapsedMs }) => elapsedMs ?? 0,
    }),
    cost: t.exposeFloat('cost', {
      nullable: true,
      description: 'Of the best valid sequence; null until there is one.',
    }),
    lowerBound: t.exposeFloat('lowerBound', {
      nullable: true,
      description: 'The best bound that is proven.',
    }),
    gap: t.exposeFloat('gap', {
      nullable: true,
      description: 'The share of `cost` above `lowerBound`, from 0 to 1.',
    }),
    shortfall: t.exposeFloat('shortfall', {
      nullable: true,
      description: 'The parts that the best plan leaves.',
    }),
    fixtureChanges: t.exposeInt('fixtureChanges', { nullable: true, description: 'Those of the best plan.' }),
    fitness: t.exposeFloat('fitness', {
      nullable: true,
      description: 'For PAPER: cost plus broken rules, weighted.',
    }),
  }),
});

const ConvergencePointType = builder.objectRef<Progress>('ConvergencePoint').implement({
  description: 'One point of the curve along which a search converged.',
  interfaces: [SearchStandingInterface],
});

const HISTORY = 'The convergence curve, oldest point first. A long one is thinned, but keeps both ends.';

export const RunProgressType = builder.objectRef<RunProgress>('RunProgress').implement({
  description: 'All that is known of a run at one moment. Each is complete, so missing one loses nothing.',
  interfaces: [SearchStandingInterface],
  fields: (t) => ({
    run: t.expose('run', { type: RunType, description: 'The run. Its fields cost a query for every event.' }),
    state: t.expose('state', { type: RunStateType, description: 'Where it stands.' }),
    cancelRequested: t.exposeBoolean('cancelRequested', {
      description: 'Whether someone has asked it to stop.',
    }),
    sequence: t.expose('sequence', {
      type: 'JSON',
      nullable: true,
      description:
        'The blocks of the best sequence so far, as in a result file. It breaks rules while `cost` is null.',
    }),
    history: t.expose('history', { type: [ConvergencePointType], description: HISTORY }),
  }),
});

builder.prismaObjectFields('Run', (t) => ({
  progress: t.field({
    type: RunProgressType,
    description: 'What `runProgress` would send now, for clients that cannot subscribe.',
    resolve: async ({ id }, _args, context, info) =>
      progressOf(await documentReader(context, info)('run', id, PROGRESS_COLUMN_NAMES)),
  }),
  history: t.field({
    type: [ConvergencePointType],
    description: HISTORY,
    resolve: async ({ id }, _args, context, info) =>
      (await documentReader(context, info)('run', id, ['history'])).history as unknown as Progress[],
  }),
}));

builder.subscriptionField('runProgress', (t) =>
  t.field({
    type: RunProgressType,
    access: 'VIEWER',
    description:
      'Follows a run: its present state at once, then up to a few updates a second, then its final state, which ends the stream. A slow reader gets fewer updates, never stale ones.',
    args: { runId: t.arg.id({ of: 'Run', required: true, description: 'The run to follow.' }) },
    subscribe: (_root, { runId }, { services, signal }) => followRun(services, runId, signal),
    async resolve(event, _args, context, info) {
      if (!('isUnread' in event)) return event;
      const run = await documentReader(context, info)('run', event.run.id, PROGRESS_COLUMN_NAMES);
      // The run may have ended since, but only the last event says so.
      return { ...progressOf(run), state: event.state };
    },
  }),
);
