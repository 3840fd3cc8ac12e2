export type { SolveOptions } from './search/search.ts';
export * from './solve.ts';
export * from './start-thread.ts';
