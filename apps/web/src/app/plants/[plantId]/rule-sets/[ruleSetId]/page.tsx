export { RuleSetPage as default } from '../../../../../features/rule-sets/rule-set-page.tsx';
