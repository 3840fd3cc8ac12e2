export { RuleSetsPage as default } from '../../../../features/rule-sets/rule-sets-page.tsx';
