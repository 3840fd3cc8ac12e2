export { type Calendar, NO_CALENDAR, type Shift, WEEKDAYS, type Weekday } from './calendar.ts';
export * from './line-clock.ts';
export {
  dueInstant,
  isPlantTime,
  isWholeDay,
  plantTimeSchema,
  startInstant,
  wallTime,
} from './plant-time.ts';
export * from './wall-clock.ts';
