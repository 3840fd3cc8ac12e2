export { loadProblem } from './load-problem.ts';
export { addOrderOptions, inputsOf, type OrderFlags } from './order-flags.ts';
export { readJsonFile } from './read-file.ts';
export { assertResultPath, writeResultFile } from './result-file.ts';
export { assertWritable, makeFolder, writeOutput } from './write-file.ts';
