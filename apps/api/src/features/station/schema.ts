import { builder } from '../../platform/graphql/builder.ts';
import { documentReader } from '../../platform/graphql/documents.ts';
import { LotType } from './lot-type.ts';
import { secondsBehind } from './pace.ts';
import { paceOf } from './read-pace.ts';
import { lotsOfRelease } from './release-lots.ts';
import { StationType } from './station-type.ts';

const PLACE = { lineId: true, runId: true, startsAt: true, skids: true } as const;

builder.prismaObjectFields('Release', (t) => ({
  runNumber: t.int({
    access: 'STATION',
    description: 'The number of its run, which operators cannot open.',
    select: { run: { select: { id: true, plantId: true, number: true } } },
    resolve: ({ run }) => run.number,
  }),
  runName: t.string({
    access: 'STATION',
    nullable: true,
    description: 'The name of its run.',
    select: { run: { select: { id: true, plantId: true, name: true } } },
    resolve: ({ run }) => run.name,
  }),
  lots: t.field({
    type: [LotType],
    access: 'STATION',
    description: 'Its whole list as the loading station works through it.',
    select: { ...PLACE, firstNumber: true },
    resolve: async (release, _args, context, info) => {
      const run = await documentReader(context, info)('run', release.runId, ['problem', 'result']);
      return lotsOfRelease(context.db, release, run, context.locale);
    },
  }),
  secondsBehind: t.float({
    access: 'STATION',
    nullable: true,
    description:
      "How far loading is behind its run's clock, in running time; below 0 when ahead. It is measured at the last report, and grows once the lot in hand is overdue. Null with no clock, and unless it is current.",
    select: { ...PLACE, state: true, loadedSkids: true, lastReportAt: true },
    resolve: async (release, _args, { db }) => {
      const pace = release.state === 'CURRENT' ? await paceOf(db, release) : undefined;
      return pace && secondsBehind(pace, Date.now());
    },
  }),
}));

builder.prismaObjectField('Line', 'station', (t) =>
  t.field({
    type: StationType,
    access: 'STATION',
    description: 'What its loading station shows.',
    select: { position: true, eventCount: true, currentReleaseId: true, skidsPerLap: true },
    resolve: (line) => line,
  }),
);
