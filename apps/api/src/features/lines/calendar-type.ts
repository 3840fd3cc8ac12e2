import { type Calendar, LIMITS, type Shift, WEEKDAYS } from '@paintloop/model';
import { builder } from '../../platform/graphql/builder.ts';

const WeekdayType = builder.enumType('Weekday', {
  description: 'A day of the week.',
  values: Object.fromEntries(
    ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'].map((name, index) => [
      WEEKDAYS[index],
      { value: WEEKDAYS[index], description: `${name}.` },
    ]),
  ),
});

const DESCRIPTIONS = {
  calendar: "When a line runs, on the plant's clocks.",
  shifts: `The weekly pattern, of up to ${LIMITS.shifts} shifts. With none, the line runs round the clock.`,
  daysOff: 'Days on which no shift begins.',
  shift: 'Hours in which a line runs every week.',
  days: 'The days on which it begins.',
  breaks: `Up to ${LIMITS.breaks} times at which the line stands.`,
  pause: 'A break within a shift.',
  from: 'When it begins, as HH:MM.',
  to: 'When it ends, as HH:MM: on the next day unless it is later than `from`.',
};

const BreakType = builder.objectRef<Shift['breaks'][number]>('ShiftBreak').implement({
  description: DESCRIPTIONS.pause,
  fields: (t) => ({
    from: t.exposeString('from', { description: DESCRIPTIONS.from }),
    to: t.exposeString('to', { description: DESCRIPTIONS.to }),
  }),
});

const ShiftType = builder.objectRef<Shift>('Shift').implement({
  description: DESCRIPTIONS.shift,
  fields: (t) => ({
    days: t.expose('days', { type: [WeekdayType], description: DESCRIPTIONS.days }),
    from: t.exposeString('from', { description: DESCRIPTIONS.from }),
    to: t.exposeString('to', { description: DESCRIPTIONS.to }),
    breaks: t.expose('breaks', { type: [BreakType], description: DESCRIPTIONS.breaks }),
  }),
});

export const CalendarType = builder.objectRef<Calendar>('Calendar').implement({
  description: DESCRIPTIONS.calendar,
  fields: (t) => ({
    shifts: t.expose('shifts', { type: [ShiftType], description: DESCRIPTIONS.shifts }),
    daysOff: t.expose('daysOff', { type: ['Date'], description: DESCRIPTIONS.daysOff }),
  }),
});

const BreakInput = builder.inputType('ShiftBreakInput', {
  description: DESCRIPTIONS.pause,
  fields: (t) => ({
    from: t.string({ required: true, description: DESCRIPTIONS.from }),
    to: t.string({ required: true, description: DESCRIPTIONS.to }),
  }),
});

const ShiftInput = builder.inputType('ShiftInput', {
  description: DESCRIPTIONS.shift,
  fields: (t) => ({
    days: t.field({ type: [WeekdayType], required: true, description: DESCRIPTIONS.days }),
    from: t.string({ required: true, description: DESCRIPTIONS.from }),
    to: t.string({ required: true, description: DESCRIPTIONS.to }),
    breaks: t.field({
      type: [BreakInput],
      required: true,
      defaultValue: [],
      description: DESCRIPTIONS.breaks,
    }),
  }),
});

export const CalendarInput = builder.inputType('CalendarInput', {
  description: DESCRIPTIONS.calendar,
  fields: (t) => ({
    shifts: t.field({
      type: [ShiftInput],
      required: true,
      defaultValue: [],
      description: DESCRIPTIONS.shifts,
    }),
    daysOff: t.field({ type: ['Date'], required: true, defaultValue: [], description: DESCRIPTIONS.daysOff }),
  }),
});
