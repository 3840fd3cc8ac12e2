export * from './backlog.ts';
export * from './overloads.ts';
export { overloadWarnings } from './warnings.ts';
export { describeItem, describeOverload } from './wording.ts';
