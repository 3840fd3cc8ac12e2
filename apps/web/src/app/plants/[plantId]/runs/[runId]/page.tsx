export { RunPage as default } from '../../../../../features/runs/view/run-page.tsx';
