import { blockPerSkid, sliceBlocks } from '@paintloop/model';
import { describe, expect, test } from 'vitest';
import { Random } from '../../search/random.ts';
import { sequenceProblem } from '../testing/generate.ts';
import { paperProblem, provenCases, solveWith } from '../testing/solve.ts';

const item = (category, colour, skids = 2) => ({ category, colour, skids });
const itemsOf = (sequence) => sequence.map((block) => block.item);
const settings = { generations: 50 };

describe('without a sequence to start from', () => {
  test('an order that is optimal as entered is left alone', async () => {
    const problem = sequenceProblem({
      items: [item('B', 'Red'), item('A', 'Red'), item('B', 'Blue'), item('A', 'Green')],
    });
    expect(itemsOf((await solveWith(problem, settings)).sequence)).toEqual([0, 1, 2, 3]);
  });

  test('colours, and items within a colour, keep the order of entry as far as the rules allow', async () => {
    const problem = sequenceProblem({
      line: { topology: 'open' },
      items: ['Sill', 'Grille', 'Bumper', 'Spoiler'].flatMap((category) => [
        item(category, 'Red'),
        item(category, 'Blue'),
      ]),
      rules: [{ on: 'category', type: 'notFollowedBy', from: ['Grille'], to: ['Bumper'] }],
    });
    expect(itemsOf((await solveWith(problem, settings)).sequence)).toEqual([0, 2, 6, 4, 1, 3, 7, 5]);
  });

  test('no item of the 293-skid order is split, whatever the order of entry', async () => {
    const problem = paperProblem(293);
    for (let seed = 0; seed < 20; seed++) {
      expect((await solveWith(problem, settings)).sequence).toHaveLength(problem.items.length);
      new Random(seed).shuffle(problem.items);
    }
  });
});

describe('with a sequence to start from', async () => {
  const problem = paperProblem(293);
  const shuffled = new Random(5).shuffle([...problem.items.keys()]);
  // An optimal sequence that the solver would not have come to by itself.
  const other = await solveWith(
    { ...problem, items: shuffled.map((index) => problem.items[index]) },
    settings,
  );
  const startFrom = other.sequence!.map((block: any) => ({ ...block, item: shuffled[block.item] }));

  test('an optimal one comes back unmoved', async () => {
    expect((await solveWith(problem, settings, { startFrom })).sequence).toEqual(startFrom);
  });

  test('it comes back unmoved when its first skids are frozen, and when the proof needs HiGHS', async () => {
    const { problem: tight } = provenCases().find(({ name }) => name === 'tight-8')!;
    const { sequence } = await solveWith(tight, settings);
    const again = await solveWith(
      { ...tight, frozen: sliceBlocks(sequence as any, 0, 9) },
      { seed: 9, ...settings },
      { startFrom: sequence },
    );
    expect(again).toMatchObject({ status: 'optimal', sequence });
  });

  test.each(['Front bumper A', 'Sill B', 'Sill C'])(
    'a rush item of %s is slotted in and the rest stay',
    async (category) => {
      const rushed = { ...problem, items: [...problem.items, item(category, 'Obsidian black', 3)] };
      const result = await solveWith(rushed, settings, { startFrom });
      const rest = blockPerSkid(result.sequence!).filter((block: any) => block.item < problem.items.length);
      expect(result).toMatchObject({ status: 'optimal', cost: 10 });
      expect(itemsOf(rest)).toEqual(itemsOf(blockPerSkid(startFrom)));
    },
  );

  test('one block out of place is mended by moving little else', async () => {
    const stray = startFrom.toSpliced(3, 1).toSpliced(60, 0, startFrom[3]);
    const result = await solveWith(problem, settings, { startFrom: stray });
    const steps = (sequence) => itemsOf(sequence).map((to, index, all) => `${all.at(index - 1)} ${to}`);
    expect(result.cost).toBe(10);
    expect(steps(result.sequence).filter((step) => !steps(stray).includes(step)).length).toBeLessThanOrEqual(
      3,
    );
  });

  test('changed quantities keep their places', async () => {
    const items = problem.items.map((each, index) => ({ ...each, skids: index % 2 ? each.skids + 2 : 1 }));
    const result = await solveWith({ ...problem, items }, settings, { startFrom });
    expect(result.status).toBe('optimal');
    expect(itemsOf(result.sequence)).toEqual(itemsOf(startFrom));
  });
});
