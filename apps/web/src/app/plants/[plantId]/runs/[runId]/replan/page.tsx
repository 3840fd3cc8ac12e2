export { ReplanRedirect as default } from '../../../../../../features/replan/redirects.tsx';
