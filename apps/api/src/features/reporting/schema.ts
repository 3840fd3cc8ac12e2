import './plant-fields.ts';
import './run-fields.ts';
