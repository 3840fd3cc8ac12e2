// A fresh process that solves what is on its standard input.
import { readFileSync } from 'node:fs';
import { solveParsed } from '@paintloop/ga';
import { parseProblem, parseSettings, type SequenceProblem } from '@paintloop/model';
import { solveWith } from '../../packages/ga/src/sequence/testing/solve.ts';
import type { ColdOrder, ColdRun } from './cold.ts';

const { settings, parts, cancelAfterMs, ...order }: ColdOrder = JSON.parse(readFileSync(0, 'utf8'));
const problem = parseProblem(order.problem);
// Watched, as on the server, since showing progress is work that a cancel may have to wait for.
const watch =
  cancelAfterMs === undefined ? {} : { signal: AbortSignal.timeout(cancelAfterMs), onProgress() {} };
const startedAt = performance.now();
const result = await (parts
  ? solveWith(problem as SequenceProblem, settings, { parts })
  : solveParsed(problem, parseSettings(settings), watch));
const run: ColdRun = {
  result,
  ms: performance.now() - startedAt,
  megabytes: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify(run));
