import {
  blockOf,
  checkResult,
  evaluate,
  mergeBlocks,
  resultSchema,
  sequenceAsEntered,
} from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { shapedProblem } from '../sequence/testing/generate.ts';
import { solve } from '../solve.ts';

const large = { items: 600, colours: 200, categories: 300, skids: 3, colourBans: 0, categoryBans: 0 };
const open = { topology: 'open' } as const;
const signal = AbortSignal.abort();

describe.each(['memetic', 'paper'] as const)('a cancel during the set-up of %s', (algorithm) => {
  it('gives the order as entered, and proves nothing', async () => {
    const problem = { ...shapedProblem(1, large), line: open };
    const result = await solve(problem, { algorithm }, { signal });
    expect(result).toMatchObject({ status: 'feasible', stoppedBy: 'cancel', lowerBound: 0 });
    expect(result.sequence).toEqual(sequenceAsEntered(problem));
    expect(checkResult(problem, result)).toEqual([]);
  });

  it('gives it as the closest attempt when it breaks rules', async () => {
    const problem = { ...shapedProblem(1, { ...large, colourBans: 0.1 }), line: open };
    const { violations } = evaluate(problem, sequenceAsEntered(problem));
    expect(await solve(problem, { algorithm }, { signal })).toMatchObject({
      status: 'unknown',
      stoppedBy: 'cancel',
      closest: { sequence: sequenceAsEntered(problem), violations },
    });
  });

  it('gives no attempt for an order of over a thousand items', async () => {
    const result = await solve(shapedProblem(1, { ...large, items: 1500 }), { algorithm }, { signal });
    expect(result).toMatchObject({ status: 'unknown', stoppedBy: 'cancel' });
    expect(result).not.toHaveProperty('closest');
  });

  it('keeps a valid sequence that it was to start from', async () => {
    const problem = { ...shapedProblem(1, large), line: open };
    const startFrom = sequenceAsEntered(problem).toSorted((a, b) => (a.colour < b.colour ? -1 : 1));
    const result = await solve(problem, { algorithm }, { signal, startFrom });
    expect(result.sequence).toEqual(mergeBlocks(startFrom));
  });
});

it('reports no attempt when a cancel comes while vast rules are being read, the last of which still counts', async () => {
  const problem = shapedProblem(1, { ...large, colours: 2, items: 2000, categories: 1000, skids: 1 });
  const categories = [...new Set(problem.items.map(({ category }) => category))];
  problem.rules = categories.slice(0, 60).map((_, rule) => ({
    on: 'category',
    type: 'notFollowedBy',
    from: categories.slice(rule, 500),
    to: categories.slice(0, 500 + rule),
  }));
  const cancelled = await solve(problem, {}, { signal });
  expect(cancelled).toMatchObject({ status: 'unknown', stoppedBy: 'cancel' });
  expect(cancelled).not.toHaveProperty('closest');
  expect(resultSchema.safeParse(cancelled).success).toBe(true);
  const [from, to] = [categories[499], categories[558]];
  const blocks = [from, to].map((category) =>
    blockOf(
      problem,
      problem.items.findIndex((item) => item.category === category),
      1,
    ),
  );
  expect(evaluate({ ...problem, line: open }, blocks).violations[0]).toMatchObject({ position: 1, rule: 59 });
});
