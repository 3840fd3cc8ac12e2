export * from './backlog.ts';
export * from './overloads.ts';
export { overloadWarnings } from './warnings.ts';
export { describeItem, describeOverload, describeRules } from './wording.ts';
