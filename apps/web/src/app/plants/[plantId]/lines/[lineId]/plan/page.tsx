export { FromLinePage as default } from '../../../../../../features/replan/from-line-page.tsx';
