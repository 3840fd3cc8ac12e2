import { blockOf, blockPerSkid, checkResult, compileProblem } from '@paintloop/model';
import { describe, expect, test } from 'vitest';
import { Random } from '../search/random.ts';
import { complete } from '../search/task.ts';
import { matrix, sequenceProblem } from '../sequence/testing/generate.ts';
import { paperProblem } from '../sequence/testing/solve.ts';
import { solve } from '../solve.ts';
import { item } from '../testing/fixtures.ts';
import { buildLineup } from './build-lineup.ts';
import { cross } from './crossover.ts';
import { greedyRow } from './greedy.ts';
import { plantedProblem } from './testing/generate.ts';

const bumpers = (limit, window) => ({ on: 'category', type: 'spacing', values: ['Bumper'], limit, window });
const open = { topology: 'open' };

const colours = ['C0', 'C1', 'C2', 'C3', 'C4', 'C5'];
const changeover = { default: 1, costs: matrix(colours, (from, to) => 1 + ((from * 5 + to * 3) % 7)) };

describe('an order too large to enumerate', () => {
  test.each(['ring', 'open'])(
    'gets a valid %s sequence, no dearer than the one it was counted from',
    async (topology) => {
      const problem = plantedProblem(1, 40, topology);
      const costs: number[] = [];
      const result = await solve(
        problem,
        { generations: 4 },
        { onProgress: ({ cost }) => cost && costs.push(cost) },
      );
      expect(checkResult(problem, result)).toEqual([]);
      expect(result.cost).toBeLessThanOrEqual(40);
      expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    },
  );

  test.each([1, 2])(
    'repeats under a generation limit, on %i threads',
    async (threads) => {
      const planted = plantedProblem(5, 24, 'open');
      const apart = { on: 'colour', type: 'spacing', values: ['C0', 'C1'], limit: 10, window: 16 };
      const problem = { ...planted, changeover, rules: [...planted.rules, apart] };
      const settings = { seed: 3, generations: 3, threads };
      const [first, second] = [await solve(problem, settings), await solve(problem, settings)];
      expect(first).toMatchObject({ status: 'feasible', generations: 3 });
      expect(second.sequence).toEqual(first.sequence);
    },
    60_000,
  );

  test('ends at a target, and at a cancel with the best so far', async () => {
    const problem = { ...plantedProblem(2, 80, 'ring'), changeover };
    expect(await solve(problem, { target: 1000 })).toMatchObject({ status: 'feasible', stoppedBy: 'target' });
    const cancel = new AbortController();
    const onProgress = ({ cost }) => cost && cancel.abort();
    const result = await solve(problem, { timeLimitSeconds: 60 }, { onProgress, signal: cancel.signal });
    expect(result).toMatchObject({ status: 'feasible', stoppedBy: 'cancel' });
  });

  test('is proven by the runs that its mix of parts needs', async () => {
    // 40 bumpers and 60 sills in red: a run takes one bumper, and another for each three sills.
    const items = [item('Bumper', 'Red', 40), item('Sill', 'Red', 60)];
    for (const colour of ['Blue', 'Green', 'White', 'Grey']) items.push(item('Sill', colour, 50));
    const result = await solve(sequenceProblem({ line: open, items, rules: [bumpers(1, 4)] }), {
      generations: 20,
    });
    expect(result).toMatchObject({ status: 'optimal', cost: 2 * 20 - 2 });
  });

  test('is proven by the optimum without these rules, when that keeps them', async () => {
    const problem = paperProblem(293);
    const rules = [...problem.rules, { on: 'colour', type: 'minRun', limit: 5 }];
    expect(await solve({ ...problem, rules })).toMatchObject({ status: 'optimal', cost: 10, generations: 0 });
  });

  test.each(['ring', 'open'])(
    'is proven on a %s line by the runs that each colour can fill, when cheap changes call for more',
    async (topology) => {
      const random = new Random(4);
      const names = Array.from({ length: 20 }, (_, index) => `C${index}`);
      const costs = matrix(names, (from, to) => (from === 0 || to === 0 ? 1 : 5 + random.below(20)));
      const items = names.map((colour) => item('Sill', colour, 30 + random.below(90)));
      const longest = { on: 'colour', type: 'maxRun', limit: 25 };
      const order = { line: { topology }, items, changeover: { costs }, rules: [longest] };
      const problem = sequenceProblem({
        ...order,
        rules: [longest, { on: 'colour', type: 'minRun', limit: 15 }],
      });
      const result = await solve(problem, { generations: 2 });
      expect(checkResult(problem, result)).toEqual([]);
      expect(result.status).toBe('optimal');
      expect(result.cost).toBeGreaterThan((await solve(sequenceProblem(order))).cost!);
    },
  );

  test('has children with the skids of their parents, in an order of their own', () => {
    const problem = plantedProblem(3, 30, 'open');
    const { lineup } = complete(buildLineup(problem, compileProblem(problem)));
    const random = new Random(1);
    const mother = complete(greedyRow(lineup, random));
    const father = random.shuffle(mother.slice());
    for (let children = 0; children < 20; children++) {
      const child = cross(lineup, mother, father, random);
      expect(child.toSorted()).toEqual(mother.toSorted());
      expect(child).not.toEqual(father);
    }
  });
});

describe('a sequence to start from', () => {
  const items = [
    item('Bumper', 'Red', 8),
    item('Sill', 'Red', 24),
    item('Bumper', 'Blue', 6),
    item('Sill', 'Blue', 30),
    item('Sill', 'Grey', 20),
  ];
  const problem = sequenceProblem({ line: open, items, rules: [bumpers(1, 3)] });

  test('is returned as it is when nothing is cheaper, and is mended where a skid is added', async () => {
    const { sequence: startFrom } = await solve(problem, { seed: 5 });
    expect((await solve(problem, { seed: 6 }, { startFrom })).sequence).toEqual(startFrom);
    const more = { ...problem, items: items.with(0, item('Bumper', 'Red', 9)) };
    const { status, sequence } = await solve(more, {}, { startFrom });
    expect(status).toBe('optimal');
    const order = (blocks) => [...new Set(blocks.map(({ colour }) => colour))];
    const blue = (blocks) =>
      blockPerSkid(blocks)
        .filter(({ colour }) => colour === 'Blue')
        .map(({ item }) => item);
    expect(order(sequence)).toEqual(order(startFrom));
    expect(blue(sequence)).toEqual(blue(startFrom));
  });

  test('keeps its small lots where they need no mending', async () => {
    const items = [
      item('Sill', 'Red', 20),
      item('Door', 'Red', 20),
      item('Bumper', 'Blue', 2),
      item('Sill', 'Blue', 9),
    ];
    const doors = { on: 'category', type: 'spacing', values: ['Door'], limit: 9, window: 10 };
    const problem = sequenceProblem({ line: open, items, rules: [bumpers(1, 3), doors] });
    const red = Array.from({ length: 40 }, (_, place) => blockOf(problem, place % 2, 1));
    const startFrom = [...red, blockOf(problem, 3, 9), blockOf(problem, 2, 2)];
    const { status, sequence } = await solve(problem, {}, { startFrom });
    expect(status).toBe('optimal');
    expect(sequence!.slice(0, 40)).toEqual(red);
  });
});

describe('a large impossible order', () => {
  const conflictOf = async (input) => (await solve(sequenceProblem({ line: open, ...input }))).conflict;
  const idle = { on: 'colour', type: 'maxRun', limit: 100 };

  test('is explained by the room that a spacing needs', async () => {
    const items = [item('Bumper', 'Red', 40), item('Sill', 'Blue', 80)];
    expect(await conflictOf({ items, rules: [idle, bumpers(1, 4)] })).toMatchObject({
      rules: [1],
      items: [0],
      code: 'quantitiesDoNotFit',
      message: expect.stringContaining('40 skids of Bumper at 1 in 4 need 157 skids, and the order has 120.'),
    });
  });

  test('is explained by the runs that a spacing forces on a colour', async () => {
    const items = [item('Bumper', 'Red', 30), item('Sill', 'Blue', 200)];
    const rules = [bumpers(2, 4), idle, { on: 'colour', type: 'minRun', limit: 5, values: ['Red'] }];
    expect(await conflictOf({ items, rules })).toMatchObject({
      rules: [0, 2],
      message: expect.stringContaining('The skids of Red need at least 15 runs, and are only enough for 6.'),
    });
  });

  test('is one whose colour cannot fill the runs that another needs ahead of it', async () => {
    const items = [
      item('Sill', 'Primer', 25),
      item('Sill', 'White', 70),
      ...colours.map((each) => item('Sill', each, 20)),
    ];
    const rules = [
      { on: 'colour', type: 'onlyAfter', from: ['Primer'], to: ['White'] },
      bumpers(1, 4),
      { on: 'colour', type: 'maxRun', limit: 25 },
      { on: 'colour', type: 'minRun', limit: 10 },
    ];
    expect(await conflictOf({ items, rules })).toMatchObject({ rules: [0, 2, 3], code: 'rulesConflict' });
  });

  test('is one whose spacings each have room, and cannot interleave', async () => {
    const items = colours.flatMap((each) => [
      item('Bumper', each, 10),
      item('Door', each, 7),
      item('Sill', each, 4),
    ]);
    const doors = { on: 'category', type: 'spacing', values: ['Door'], limit: 1, window: 3 };
    expect(await conflictOf({ items, rules: [bumpers(1, 2), idle, doors] })).toMatchObject({
      rules: [0, 2],
      code: 'rulesConflict',
    });
  });

  test('blames neither new rule for what the others forbid', async () => {
    const items = [item('Bumper', 'Red', 30), item('Sill', 'Blue', 200)];
    const rules = [bumpers(1, 4), { on: 'colour', type: 'notAdjacent', from: ['Red'], to: ['Blue'] }];
    expect(await conflictOf({ items, rules })).toMatchObject({ rules: [1], code: 'tooFewSpacers' });
  });
});
