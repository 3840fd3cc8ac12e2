export { toLinearProgramme } from './paper/linear-programme.ts';
/** @public The library passes it on. */
export type { SolveOptions } from './search/search.ts';
export * from './solve.ts';
export * from './start-thread.ts';
export * from './study/plots.ts';
export * from './study/run-study.ts';
