import { parseStudySettings } from '@paintloop/model';
import { expect, it } from 'vitest';
import { fitnessByGenerationSvg, fitnessByRunSvg, runStudy, solve } from '../index.ts';
import { example } from '../testing/fixtures.ts';
import { summariseCell } from './summarise.ts';

const problem = example('paper-64');

it('runs every algorithm over the grid, with the trials that single solves give', async () => {
  const report = await runStudy(
    problem,
    parseStudySettings({ seeds: 3, populations: [40], generations: [5, 600] }),
  );
  expect(report).toMatchObject({ optimum: 5, optimumProven: true, completedTrials: 12, totalTrials: 12 });
  const [short, long, memetic] = report.cells;
  expect(short).toMatchObject({ algorithm: 'paper', population: 40, generations: 5, hitRate: 0 });
  expect(memetic).toMatchObject({ algorithm: 'memetic', hitRate: 1, worst: 5, standardDeviation: 0 });
  const single = await solve(problem, { algorithm: 'paper', seed: 2, population: 40, generations: 600 });
  expect(long.trials[1].fitness).toBe(single.fitness);
  expect(long.curve[0].fitness).toBeGreaterThan(30);
  expect(long.curve.at(-1)).toEqual({ generation: 600, fitness: long.best });
  expect(fitnessByGenerationSvg(report)).toContain('paper, population 40, generations 600');
  expect(fitnessByRunSvg(report, 'zh')).toContain('最终适应度');
  expect(fitnessByGenerationSvg(report) + fitnessByRunSvg(report)).not.toMatch(/NaN|undefined/);
});

it('keeps the finished trials when it is cancelled', async () => {
  const cancel = new AbortController();
  const report = await runStudy(problem, parseStudySettings({ generations: [10] }), {
    signal: cancel.signal,
    onProgress: ({ completedTrials }) => completedTrials === 3 && cancel.abort(),
  });
  expect(report).toMatchObject({ completedTrials: 3, totalTrials: 60 });
});

it('does not count a sequence that breaks rules as a hit', () => {
  const outcomes = [5, 5, 8].map((fitness, index) => ({
    seed: index + 1,
    status: 'feasible' as const,
    fitness,
    cost: index === 0 ? undefined : fitness,
    solveMs: 2,
    curve: [],
  }));
  expect(summariseCell({ algorithm: 'paper' }, outcomes, 5)).toMatchObject({
    hitRate: 1 / 3,
    best: 5,
    worst: 8,
    mean: 6,
    standardDeviation: Math.sqrt(3),
  });
});
