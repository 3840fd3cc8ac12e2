import type { Counting } from '../counting.ts';
import { shortRunsAhead, shortRunsBehind, tooFewForRun } from './across-orders.ts';
import { impossibleRuns } from './impossibilities.ts';
import { runOverloads } from './overloads.ts';

export const shortestRuns: Counting = {
  impossibilities: impossibleRuns,
  overloads: runOverloads,
  warnings: shortRunsAhead,
  notices: tooFewForRun,
  cautions: shortRunsBehind,
};
