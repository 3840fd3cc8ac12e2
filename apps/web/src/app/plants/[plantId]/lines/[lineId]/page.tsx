export { LinePage as default } from '../../../../../features/line-day/line-page.tsx';
