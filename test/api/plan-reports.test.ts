import { blockOf, parseProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import problem from '../cases/dated-plan.json' with { type: 'json' };
import { arrangedRun, useWorkbench, type Workbench } from './workbench.ts';

const openPlant = useWorkbench({ worker: true });

const PARTS = 'shortfall shortParts waitingParts lateParts';

async function planned({ solved, plantId }: Workbench, changes = {}) {
  const args = { plantId, problem: { ...problem, ...changes }, settings: { generations: 20 } };
  return (await solved('startRunFromProblem', args)).id;
}

test('a plan reports its times, its late and waiting parts, and what its cost is made of', async () => {
  const bench = await openPlant();
  const parentId = await planned(bench);
  const parts = { shortfall: 6, shortParts: 0, waitingParts: 6, lateParts: 4 };
  expect(await bench.read(parentId, PARTS)).toEqual(parts);

  const plan = parseProblem(problem);
  const sequence = [blockOf(plan, 0, 6, 2), blockOf(plan, 1, 4, 2), blockOf(plan, 2, 2, 2)];
  const { id } = await bench.call('saveAdjustedRun', { parentId, sequence });
  const at = (time: string) => new Date(`2027-03-01T${time}+08:00`).toISOString();
  expect(
    await bench.read(
      id,
      `${PARTS} cost costs { changeover fixture holding late }
      skidRows(offset: 3, first: 2) { loadedAt offAt late }
      blockRows(first: 2) { position skids parts lateParts loadedAt offAt }
      demandRows { due doneBy onTime late short waiting }`,
    ),
  ).toEqual({
    ...parts,
    cost: 3.3,
    costs: { changeover: 1, fixture: 0.3, holding: 0, late: 2 },
    skidRows: [
      { loadedAt: at('07:30'), offAt: at('09:30'), late: false },
      { loadedAt: at('08:00'), offAt: at('10:00'), late: true },
    ],
    blockRows: [
      { position: 1, skids: 6, parts: 12, lateParts: 4, loadedAt: at('06:00'), offAt: at('11:00') },
      { position: 7, skids: 4, parts: 8, lateParts: 0, loadedAt: at('09:00'), offAt: at('13:00') },
    ],
    demandRows: [
      { due: at('09:30'), doneBy: at('11:00'), onTime: 8, late: 4, short: 0, waiting: 0 },
      { due: at('24:00'), doneBy: at('13:00'), onTime: 8, late: 0, short: 0, waiting: 0 },
      { due: '2027-03-02T16:00:00.000Z', doneBy: at('14:00'), onTime: 4, late: 0, short: 0, waiting: 6 },
    ],
  });
});

test('a sequence with no clock has blocks, and none of the figures of a plan', async () => {
  const bench = await openPlant();
  const { id } = await arrangedRun(bench);
  const fields = `${PARTS} costs { late } demandRows { parts } blockRows(offset: 3) { position parts loadedAt }`;
  expect(await bench.read(id, fields)).toEqual({
    ...{ shortfall: null, shortParts: null, waitingParts: 0, lateParts: 0, costs: null, demandRows: [] },
    blockRows: [{ position: 7, parts: null, loadedAt: null }],
  });
  expect(await bench.faults('rerun', { parentId: id, fixtureChangeCost: 1 })).toEqual([
    'fixtureChangeCost fixtureCostInSequence',
  ]);
});

test('an alternative differs from its parent by the price alone, and keeps close to nothing', async () => {
  const bench = await openPlant();
  const parentId = await planned(bench, { keepCloseTo: [{ fill: 'empty', skids: 12 }] });
  const { keepCloseTo, ...parent } = (await bench.read(parentId, 'problem')).problem;
  expect(keepCloseTo).toBeDefined();
  const alternative = await bench.call('rerun', { parentId, fixtureChangeCost: 0 }, 'problem');
  expect(alternative.problem).toEqual({ ...parent, fixtureChangeCost: 0 });
  expect(await bench.faults('rerun', { parentId, fixtureChangeCost: -1 })).toEqual([
    'fixtureChangeCost tooSmall',
  ]);
});
