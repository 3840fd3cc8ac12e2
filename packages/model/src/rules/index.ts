export * from './compile.ts';
export * from './describe-rule.ts';
export * from './handled-rules.ts';
export * from './registry.ts';
export * from './rule-fields.ts';
export { rulesForbidding } from './rule-finder.ts';
export {
  type NamesField,
  RULE_COLUMNS,
  RULE_SUBJECTS,
  type RuleColumn,
  type RuleField,
  type RuleSubject,
} from './rule-type.ts';
export * from './steps.ts';
export { countedAhead, type WindowTable } from './window-tables.ts';
