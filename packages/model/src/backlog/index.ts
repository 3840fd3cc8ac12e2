export * from './backlog.ts';
export * from './overloads.ts';
export { overloadWarnings } from './warnings.ts';
export { describeOverload, describeRules } from './wording.ts';
