export { ReplanPage as default } from '../../../../../../features/replan/replan-page.tsx';
