import './line-fields.ts';
import './plant-fields.ts';
import './run-fields.ts';
