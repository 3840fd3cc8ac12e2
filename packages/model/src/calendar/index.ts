export { type Calendar, NO_CALENDAR, type Shift, WEEKDAYS, type Weekday } from './calendar.ts';
export { type LineTiming, lineClock, onLineClock, withStopsExtended } from './line-clock.ts';
export {
  isPlantTime,
  plantTimeSchema,
  startInstant,
  wallTime,
} from './plant-time.ts';
export * from './wall-clock.ts';
