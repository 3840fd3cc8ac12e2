export { runStudy, type SolveOptions, type StudyOptions, solve, toLinearProgramme } from '@paintloop/ga';
export * from './model.ts';
