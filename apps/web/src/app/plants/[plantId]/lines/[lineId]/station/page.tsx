export { StationPage as default } from '../../../../../../features/station/station-page.tsx';
