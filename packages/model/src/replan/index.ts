export * from './compare-sequences.ts';
export { loadedViolations } from './loaded-violations.ts';
export { identityOf, matchItems } from './match-items.ts';
export * from './next-shift.ts';
export { lookBackOf } from './past.ts';
export * from './replan.ts';
export type { Schedule } from './schedule.ts';
