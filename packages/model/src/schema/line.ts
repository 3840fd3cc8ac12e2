import { z } from 'zod';
import { calendarSchema, NO_CALENDAR } from '../calendar/calendar.ts';
import { LIMITS } from '../limits.ts';
import type { Wording } from '../message.ts';
import { fillBlockSchema, loadedBlockSchema } from './block.ts';
import { indexSchema, nameSchema, partCountSchema, skidCountSchema, timeSchema } from './fields.ts';

export const TOPOLOGIES = ['RING', 'OPEN'] as const;

interface LineCountSpec {
  label: Wording;
  schema: z.ZodNumber;
  /** What a line has until it is told. A count without one may be unknown. */
  byDefault: number | null;
}

/** The numbers that describe a line. Plans need them; sequences do not. */
const COUNT_FIELDS = {
  skidsPerLap: { label: { en: 'Skids per lap', zh: '每圈滑橇数' }, schema: skidCountSchema, byDefault: null },
  partsPerSkid: { label: { en: 'Parts per skid', zh: '每橇件数' }, schema: partCountSchema, byDefault: null },
  primerSkids: {
    label: { en: 'Primer skids', zh: '底漆滑橇数' },
    schema: z.int().min(0).max(LIMITS.skids),
    byDefault: 0,
  },
  frozenSkids: {
    label: { en: 'Frozen skids', zh: '冻结滑橇数' },
    schema: z.int().min(0).max(LIMITS.skids),
    byDefault: 20,
  },
} satisfies Record<string, LineCountSpec>;

const secondsPerSkidSchema = z.number().positive().max(LIMITS.secondsPerSkid);

/** What a plant keeps about a line, beside its name. */
export const LINE_FIELDS = {
  topology: { label: { en: 'Line shape', zh: '产线形式' }, schema: z.enum(TOPOLOGIES) },
  ...COUNT_FIELDS,
  secondsPerSkid: { label: { en: 'Seconds per skid', zh: '每橇秒数' }, schema: secondsPerSkidSchema },
  calendar: { label: { en: 'Shifts and days off', zh: '班次和休息日' }, schema: calendarSchema },
};
export type LineField = keyof typeof LINE_FIELDS;
export type LineCount = keyof typeof COUNT_FIELDS;
export const LINE_COUNTS = Object.keys(COUNT_FIELDS) as LineCount[];

const { topology, skidsPerLap, partsPerSkid, primerSkids, frozenSkids } = LINE_FIELDS;

/** A line as a client sends it. A field that is left out stays as it is, and null clears it. */
export const lineSchema = z.object({
  name: nameSchema,
  topology: topology.schema.optional(),
  skidsPerLap: skidsPerLap.schema.nullish(),
  partsPerSkid: partsPerSkid.schema.nullish(),
  primerSkids: primerSkids.schema.optional(),
  frozenSkids: frozenSkids.schema.optional(),
  secondsPerSkid: secondsPerSkidSchema.nullish(),
  calendar: calendarSchema
    .nullable()
    .transform((calendar) => calendar ?? NO_CALENDAR)
    .optional(),
} satisfies Record<'name' | LineField, z.ZodType>);

const previousSchema = z
  .strictObject({ category: nameSchema, colour: nameSchema })
  .describe('The skid already ahead of the first.');

const LOADED = 'What went on the line before this order, the last directly ahead of the first skid.';

const clockSchema = z.strictObject({
  start: timeSchema.describe('When the first skid is loaded.'),
  secondsPerSkid: secondsPerSkidSchema,
  stops: z
    .array(z.strictObject({ from: timeSchema, to: timeSchema }))
    .max(LIMITS.stops)
    .default([])
    .describe('When the line stands still. They do not overlap.'),
});
export type Clock = z.infer<typeof clockSchema>;

export const sequenceLineSchema = z.strictObject({
  topology: z.enum(['ring', 'open']).default('ring'),
  previous: previousSchema.optional(),
  loaded: z
    .array(loadedBlockSchema.omit({ load: true }))
    .optional()
    .describe(LOADED),
  clock: clockSchema.optional(),
});

export const planLineSchema = z.strictObject({
  skidsPerLap: skidsPerLap.schema,
  laps: skidCountSchema,
  spareSkids: indexSchema
    .optional()
    .describe("So many of the plan's last skids carry no parts, for a plan that ends within a lap."),
  partsPerSkid: partsPerSkid.schema,
  primerSkids: primerSkids.schema.default(primerSkids.byDefault),
  previous: previousSchema.optional(),
  loaded: z
    .array(z.union([loadedBlockSchema.required({ load: true }), fillBlockSchema]))
    .optional()
    .describe(LOADED),
  clock: clockSchema.optional(),
});
