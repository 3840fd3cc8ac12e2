export { LinesPage as default } from '../../../../features/lines/lines-page.tsx';
