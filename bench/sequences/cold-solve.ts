// A fresh process that solves what is on its standard input. `parts` is for the ablation.
import { readFileSync } from 'node:fs';
import { solve } from '@paintloop/ga';
import { solveWith } from '../../packages/ga/src/sequence/testing/solve.ts';

const { problem, settings, parts } = JSON.parse(readFileSync(0, 'utf8'));
const result = await (parts ? solveWith(problem, settings, { parts }) : solve(problem, settings));
console.log(JSON.stringify({ result, megabytes: process.resourceUsage().maxRSS / 1024 }));
