import { type Calendar, LINE_COUNTS, LINE_FIELDS, type LineField } from '@paintloop/model';
import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { VERSION_DESCRIPTION } from '../../platform/graphql/version-conflict.ts';
import { CalendarInput, CalendarType } from './calendar-type.ts';

export const TopologyType = builder.enumType('Topology', {
  description: 'Whether the ends of a sequence meet.',
  values: {
    RING: {
      description: 'The first skid comes round after the last, so rules and costs apply to that step.',
    },
    OPEN: { description: 'The sequence has a start and an end.' },
  } as const,
});

const DESCRIPTIONS: Record<LineField, { stored: string; sent?: string }> = {
  topology: {
    stored: 'How sequences are run on it.',
    sent: 'A new line is a ring unless this says otherwise.',
  },
  skidsPerLap: { stored: 'How many skids the ring holds. Plans need it.' },
  partsPerSkid: {
    stored: 'The most parts on a skid, unless their category says otherwise. Plans need it.',
    sent: 'The most parts on a skid. Plans need it.',
  },
  primerSkids: {
    stored: 'How many primer skids a plan puts between two colours.',
    sent: 'How many primer skids a plan puts between two colours; 0 on a new line.',
  },
  frozenSkids: {
    stored: 'How many skids ahead of the operator a plan from the line leaves as they are.',
    sent: 'How many skids ahead of the operator a plan from the line leaves as they are; 20 on a new line.',
  },
  secondsPerSkid: {
    stored: 'The running time from one skid to the next. Without it the line has no clock, and no due dates.',
  },
  calendar: {
    stored: 'When its clock runs.',
    sent: 'When its clock runs, given whole. Null is round the clock.',
  },
};

export const LineType = builder.prismaNode('Line', {
  description: 'A paint line.',
  id: { field: 'id', access: 'STATION' },
  select: ROW_REF,
  fields: (t) => ({
    plant: t.relation('plant', { access: 'STATION', description: 'The plant that it belongs to.' }),
    name: t.exposeString('name', { access: 'STATION', description: 'Unique in the plant.' }),
    version: t.exposeInt('version', { description: `${VERSION_DESCRIPTION} Releases and reports leave it.` }),
    topology: t.expose('topology', { type: TopologyType, description: DESCRIPTIONS.topology.stored }),
    ...Object.fromEntries(
      LINE_COUNTS.map((field) => [
        field,
        t.exposeInt(field, {
          nullable: (LINE_FIELDS[field].byDefault === null) as true,
          description: DESCRIPTIONS[field].stored,
        }),
      ]),
    ),
    secondsPerSkid: t.exposeFloat('secondsPerSkid', {
      nullable: true,
      description: DESCRIPTIONS.secondsPerSkid.stored,
    }),
    calendar: t.field({
      type: CalendarType,
      description: DESCRIPTIONS.calendar.stored,
      select: { calendar: true },
      resolve: ({ calendar }) => calendar as Calendar,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was added.' }),
    archivedAt: t.expose('archivedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was archived; null while it is in use.',
    }),
  }),
});

export const LineInput = builder.inputType('LineInput', {
  description: 'A line. In an update, a field that is left out stays as it is, and null clears it.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'Unique in the plant.' }),
    topology: t.field({ type: TopologyType, description: DESCRIPTIONS.topology.sent }),
    ...Object.fromEntries(
      LINE_COUNTS.map((field) => {
        const { stored, sent = stored } = DESCRIPTIONS[field];
        return [field, t.int({ description: sent })];
      }),
    ),
    secondsPerSkid: t.float({ description: DESCRIPTIONS.secondsPerSkid.stored }),
    calendar: t.field({ type: CalendarInput, description: DESCRIPTIONS.calendar.sent }),
  }),
});
