import { checkResult, compileProblem, parseProblem, type SequenceProblem } from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { solve } from '../index.ts';
import { Random } from '../search/random.ts';
import { complete } from '../search/task.ts';
import { example } from '../testing/fixtures.ts';
import { Population } from './population.ts';
import { SMALL_CASES } from './testing/small-cases.ts';
import { reportedFitness, tourOf } from './tour.ts';

const paper = { algorithm: 'paper' } as const;

describe('the paper algorithm', () => {
  it.each(SMALL_CASES)('finds the optimum of $name', async ({ problem, optimum }) => {
    const weights = { changeover: 0.1, colourRules: 10, categoryRules: 10 };
    const result = await solve(problem, { ...paper, generations: 200, weights });
    expect(result).toMatchObject({ cost: optimum, fitness: optimum });
    expect(checkResult(problem, result)).toEqual([]);
  });

  it.each(
    SMALL_CASES.filter(({ name }) => /^(a ring|an open line)/.test(name) && !/frozen|one skid/.test(name)),
  )('keeps every chromosome of $name a permutation with its true fitness', ({ problem }) => {
    const compiled = compileProblem(problem);
    const tour = complete(
      tourOf(problem as SequenceProblem, compiled, {
        changeover: 1,
        colourRules: 1,
        categoryRules: 1,
      }),
    );
    const genes = tour.genes.toSorted();
    const population = new Population(tour, 11, new Random(1));
    for (let member = 0; member < 11; member++) population.randomise(member);
    for (let generation = 0; generation < 100; generation++) {
      population.nextGeneration();
      population.fitness.forEach((fitness, member) => {
        expect(population.genesOf(member).toSorted()).toEqual(genes);
        expect(fitness).toBeCloseTo(reportedFitness(compiled, [...population.genesOf(member)]), 9);
      });
    }
  });

  it('repeats itself for a seed, and runs on past the optimum', async () => {
    const run = (seed: number) => solve(example('paper-64'), { ...paper, seed, generations: 1000 });
    const [first, again, other] = [await run(1), await run(1), await run(2)];
    expect(first).toMatchObject({ cost: 5, generations: 1000, stoppedBy: 'generationLimit', lowerBound: 5 });
    expect(again.sequence).toEqual(first.sequence);
    expect(other.sequence).not.toEqual(first.sequence);
  });

  it('stops at a target, a time limit or a cancel', async () => {
    const problem = example('paper-64');
    const endless = { ...paper, timeLimitSeconds: 3600 };
    const cancel = new AbortController();
    expect((await solve(problem, { ...endless, target: 20 })).stoppedBy).toBe('target');
    expect((await solve(problem, { ...paper, timeLimitSeconds: 0.05 })).stoppedBy).toBe('timeLimit');
    const cancelled = await solve(problem, endless, {
      signal: cancel.signal,
      onProgress: () => cancel.abort(),
    });
    expect(cancelled.stoppedBy).toBe('cancel');
  });

  it('gives its closest attempt, and no verdict, on an impossible order', async () => {
    const items = [{ category: 'Sill', colour: 'Red', skids: 3 }];
    const rules = [{ on: 'category' as const, type: 'notAdjacent' as const, from: ['Sill'], to: ['Sill'] }];
    const result = await solve({ kind: 'sequence', items, rules }, { ...paper, generations: 5 });
    expect(result).toMatchObject({ status: 'unknown', fitness: 3 });
    expect(result.closest?.violations).toHaveLength(3);
  });

  it('refuses what its model cannot express', async () => {
    const rules = [{ on: 'colour', type: 'maxRun', limit: 10 }];
    await expect(solve(example('plant-8-laps'), paper)).rejects.toThrow('handles sequences, not plans');
    await expect(solve(parseProblem({ ...example('paper-64'), rules }), paper)).rejects.toThrow(
      /rules\[0\].*maxRun/,
    );
  });
});
