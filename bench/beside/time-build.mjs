// A fresh process that solves what is on its standard input with one build of the library.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const { library, problem, settings, repeats } = JSON.parse(readFileSync(0, 'utf8'));
const { solve } = await import(pathToFileURL(library).href);
const results = [];
for (let solves = 0; solves < repeats; solves++) results.push(await solve(problem, settings));
console.log(JSON.stringify({ result: results[0], times: results.map(({ solveMs }) => solveMs) }));
