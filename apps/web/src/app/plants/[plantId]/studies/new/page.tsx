export { StartStudyPage as default } from '../../../../../features/studies/start-study-page.tsx';
