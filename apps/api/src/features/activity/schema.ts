import { builder } from '../../platform/graphql/builder.ts';
import { ReleaseType } from '../line-log/release-type.ts';
import { LineType } from '../lines/line-type.ts';
import { RunType } from '../runs/run-type.ts';
import { type Activity, followActivity } from './follow-activity.ts';

const ActivityKindType = builder.enumType('ActivityKind', {
  description: 'What happened in a plant. A quick run may skip straight to RUN_ENDED.',
  values: {
    CONNECTED: {
      description:
        'Everything from now on will be sent. Read again what you show, as earlier events were not.',
    },
    RUN_QUEUED: { description: 'A run is waiting for a worker.' },
    RUN_STARTED: { description: 'A worker took up a run.' },
    RUN_ENDED: { description: 'A run completed, was cancelled or failed.' },
    RUN_RELEASED: { description: "A run became its line's current list, or was queued." },
    LINE_CHANGED: { description: 'Something was reported from a line, or its queued release was withdrawn.' },
  } as const,
});

const PlantActivityType = builder.objectRef<Activity>('PlantActivity').implement({
  description: 'One thing that happened in a plant.',
  fields: (t) => ({
    kind: t.expose('kind', { type: ActivityKindType, description: 'What happened.' }),
    run: t.expose('run', {
      type: RunType,
      nullable: true,
      description: 'The run, as it is now. Null for CONNECTED and LINE_CHANGED.',
    }),
    line: t.expose('line', { type: LineType, nullable: true, description: 'For LINE_CHANGED, the line.' }),
    release: t.expose('release', {
      type: ReleaseType,
      nullable: true,
      description: 'For RUN_RELEASED, the release.',
    }),
  }),
});

builder.subscriptionField('plantActivity', (t) =>
  t.field({
    type: PlantActivityType,
    access: 'VIEWER',
    description: "Follows everyone's runs, releases and reports in a plant. The first event is CONNECTED.",
    args: { plantId: t.arg.id({ of: 'Plant', required: true, description: 'The plant to follow.' }) },
    subscribe: (_root, { plantId }, { services, signal }) => followActivity(services, plantId, signal),
    resolve: (activity) => activity,
  }),
);
