// A fresh process that solves what is on its standard input.
import { readFileSync } from 'node:fs';
import { parseProblem } from '@paintloop/model';
import { measure } from './measure.ts';
import type { ColdOrder } from './solve-cold.ts';

const { problem, settings, conditions }: ColdOrder = JSON.parse(readFileSync(0, 'utf8'));
console.log(JSON.stringify(await measure(parseProblem(problem), settings, conditions)));
