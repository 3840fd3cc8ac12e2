export { PlantShell as default } from '../../../shell/plant-shell.tsx';
