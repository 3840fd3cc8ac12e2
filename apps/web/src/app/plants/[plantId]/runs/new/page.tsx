export { StartPage as default } from '../../../../../features/runs/start/start-page.tsx';
