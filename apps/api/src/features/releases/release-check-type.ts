import { InputError } from '@paintloop/model';
import { builder } from '../../platform/graphql/builder.ts';
import { refuseArchived } from '../../platform/input/refuse.ts';
import { LineNoticeType } from '../from-line/notices.ts';
import { ReleaseTimingType } from '../line-log/release-type.ts';
import { loadRun, validScheduleOf } from '../runs/stored-run.ts';
import { placementOf } from './placement.ts';
import { checkRelease, type ReleaseCheck } from './release-check.ts';
import { chosenLine } from './release-run.ts';

const ReleaseCheckType = builder.objectRef<ReleaseCheck>('ReleaseCheck').implement({
  description:
    "A run's unloaded skids, judged behind the line as it is, under today's rules, geometry and stocks.",
  fields: (t) => ({
    when: t.expose('when', { type: ReleaseTimingType, description: 'When it would take over.' }),
    refusals: t.expose('refusals', {
      type: [LineNoticeType],
      description:
        'Why it cannot be released. `planFromLine` mends `breaksRule`, `breaksStock`, `breaksGeometry`, `otherLapLength` and `rewritesLoaded`.',
    }),
    warnings: t.expose('warnings', {
      type: [LineNoticeType],
      description:
        'What to know first, such as `badJoin`, `moreThanOpen`, `shortRun`, `orderChanged`, `longerThanRing`, `cutsListShort` and `withdrawsQueued`.',
    }),
    needsAcceptance: t.boolean({
      description: 'Whether `releaseRun` needs `acceptWarnings`.',
      resolve: ({ grave }) => grave.length > 0,
    }),
  }),
});

builder.prismaObjectField('Run', 'releaseCheck', (t) =>
  t.field({
    type: ReleaseCheckType,
    description: 'What `releaseRun` would say to these arguments now.',
    args: {
      lineId: t.arg.id({ of: 'Line', description: 'Needed when the run was not made for a line.' }),
      when: t.arg({ type: ReleaseTimingType, description: 'As for `releaseRun`.' }),
    },
    resolve: async ({ id }, { lineId, when }, { db }) => {
      const silent: ReleaseCheck = { when: when ?? 'NOW', refusals: [], warnings: [], grave: [] };
      try {
        const run = await loadRun(db, id);
        validScheduleOf('runId', run);
        const line = await db.line.findUniqueOrThrow({ where: { id: chosenLine(run, lineId) } });
        refuseArchived('lineId', line);
        const placement = await placementOf(db, run, line, when);
        // Releasing these again changes nothing.
        if (placement.current?.runId === id) return { ...silent, when: 'NOW' as const };
        if (placement.queued?.runId === id && when !== 'NOW')
          return { ...silent, when: 'AFTER_CURRENT' as const };
        return await checkRelease(db, run, line, placement);
      } catch (error) {
        if (error instanceof InputError) return { ...silent, refusals: [...error.faults] };
        throw error;
      }
    },
  }),
);
