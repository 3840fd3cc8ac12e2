export { PlantSettingsPage as default } from '../../../../../features/plants/plant-settings-page.tsx';
