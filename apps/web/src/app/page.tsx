export { LandingPage as default } from '../features/plants/landing-page.tsx';
