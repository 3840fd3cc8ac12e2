import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';

export const ReleaseTimingType = builder.enumType('ReleaseTiming', {
  description: 'When a run takes over its line.',
  values: {
    NOW: { description: 'From the next skid. What is left of the current list is not loaded.' },
    AFTER_CURRENT: { description: 'When the current list has been loaded to its end.' },
  } as const,
});

const ReleaseStateType = builder.enumType('ReleaseState', {
  description: 'Where a release stands on its line.',
  values: {
    QUEUED: { description: 'It takes over when the line reaches its first skid.' },
    CURRENT: { description: 'The line is loading it, or has finished it and has nothing else.' },
    ENDED: { description: 'A later release has taken over.' },
    WITHDRAWN: { description: 'It was taken off the line, and none of its skids count.' },
  } as const,
});

export const ReleaseType = builder.prismaNode('Release', {
  description: 'A run that was sent to a line. It remains when a later one takes its place.',
  id: { field: 'id', access: 'STATION' },
  select: ROW_REF,
  fields: (t) => ({
    line: t.relation('line', { access: 'STATION', description: 'The line that it was released to.' }),
    run: t.relation('run', { description: 'What was released.' }),
    author: t.relation('author', { nullable: true, description: 'Who released it.' }),
    note: t.exposeString('note', {
      access: 'STATION',
      nullable: true,
      description: 'A word to the loading station.',
    }),
    createdAt: t.expose('createdAt', {
      access: 'STATION',
      type: 'DateTime',
      description: 'When it was released.',
    }),
    state: t.expose('state', { access: 'STATION', type: ReleaseStateType, description: 'Where it stands.' }),
    skids: t.exposeInt('skids', { access: 'STATION', description: 'How many skids its list has.' }),
    loadedSkids: t.exposeInt('loadedSkids', {
      access: 'STATION',
      description: "How many of its run's skids are loaded, counting those that went on before it took over.",
    }),
    firstNumber: t.exposeInt('firstNumber', {
      access: 'STATION',
      description: "The station's number, from 1, for its first skid. Numbering goes on through a replan.",
    }),
    startsAt: t.exposeInt('startsAt', {
      access: 'STATION',
      description: "The line's `position` at its run's first skid.",
    }),
    lastReportAt: t.expose('lastReportAt', {
      access: 'STATION',
      type: 'DateTime',
      nullable: true,
      description: 'When loading was last reported on it, or on the list that it replans.',
    }),
    isCutShort: t.boolean({
      description: 'Whether it stands for the loaded skids of a current list whose rest was withdrawn.',
      select: { skids: true, run: { select: { releases: { select: { skids: true } } } } },
      resolve: ({ skids, run }) => run.releases.some((whole) => whole.skids > skids),
    }),
    isCurrent: t.boolean({
      access: 'STATION',
      description: 'Whether it is what its line is to paint now.',
      select: { currentOf: { select: { id: true } } },
      resolve: ({ currentOf }) => currentOf !== null,
    }),
  }),
});
