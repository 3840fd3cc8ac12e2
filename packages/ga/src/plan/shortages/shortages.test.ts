import { compileProblem } from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { planOf } from '../testing/random-plans.ts';
import { solveChecked } from '../testing/solve.ts';
import { explainShortages } from './shortages.ts';

const line = { skidsPerLap: 4, laps: 3, partsPerSkid: 2 };
const sills = (parts: number, more = {}) => ({ category: 'Sill', colour: 'Red', parts, ...more });
const stock = (fixtures: number) => [{ category: 'Sill', stock: fixtures }];

async function shortagesOf(fields: object) {
  return (await solveChecked(planOf({ line, ...fields }), { generations: 20 })).shortages ?? [];
}

describe('shortages', () => {
  it.each([
    ['too small', { items: [sills(13)] }, 3, 2],
    ['empty', { items: [sills(4)] }, 0, 2],
    ['too small for a due lap', { items: [sills(5, { dueLap: 1 }), sills(1)] }, 2, 3],
    ['left idle by frozen skids', { items: [sills(9)], frozen: [{ fill: 'empty', skids: 5 }] }, 3, 2],
    ['partly held by frozen skids', { items: [sills(10)], frozen: [{ item: 0, skids: 1, load: 2 }] }, 2, 2],
  ])('say exactly how many fixtures mend a stock that is %s', async (_, fields, fixtures, extraFixtures) => {
    const [shortage] = await shortagesOf({ ...fields, fixtures: stock(fixtures) });
    expect(shortage).toMatchObject({ item: 0, cause: 'fixtures', proven: true, extraFixtures });
    expect(shortage.message).toContain(`${extraFixtures} more fixtures`);
    expect(shortage.translations.zh).toContain(`还需要 ${extraFixtures} 个支架`);
    expect(await shortagesOf({ ...fields, fixtures: stock(fixtures + extraFixtures) })).toEqual([]);
    expect(await shortagesOf({ ...fields, fixtures: stock(fixtures + extraFixtures - 1) })).not.toEqual([]);
  });

  it('blame the line, primer skids included, when no stock would do', async () => {
    const items = [sills(22), sills(2, { colour: 'Blue' })];
    const [shortage] = await shortagesOf({ items, line: { ...line, primerSkids: 1 } });
    expect(shortage).toMatchObject({ cause: 'capacity', parts: 2 });
    expect(shortage.message).toContain('at least 13 skids, and the line has 12');
    expect(await shortagesOf({ items: [sills(30)], fixtures: stock(8) })).toMatchObject([
      { cause: 'capacity', parts: 6 },
    ]);
  });

  it('blame a due lap that comes too soon or has gone', async () => {
    expect(await shortagesOf({ items: [sills(9, { dueLap: 1 })] })).toMatchObject([
      { cause: 'dueLap', parts: 1 },
    ]);
    const [gone] = await shortagesOf({
      items: [sills(1, { dueLap: 1 })],
      frozen: [{ fill: 'empty', skids: 4 }],
    });
    expect(gone).toMatchObject({ cause: 'dueLap', message: expect.stringContaining('already loaded') });
  });

  it('name the rule that leaves no way to an item, and no other', async () => {
    const rules = [
      { on: 'colour', type: 'notFollowedBy', from: ['Green'], to: ['Red'] },
      { name: 'Base coat first', on: 'colour', type: 'onlyAfter', from: ['Pink'], to: ['Red'] },
    ];
    const [shortage] = await shortagesOf({ items: [sills(2)], rules });
    expect(shortage).toMatchObject({ cause: 'rule', rules: [1], parts: 2 });
    expect(shortage.message).toContain('"Base coat first"');
  });

  it('name a limit on runs that nothing can break up', async () => {
    const rules = [{ on: 'colour', type: 'maxRun', limit: 3 }];
    expect(await shortagesOf({ items: [sills(10)], rules })).toMatchObject([
      { cause: 'rule', proven: true, rules: [0], parts: 4 },
    ]);
  });

  it('name a spacing that leaves too few places, and a shortest run that the frozen skids have spent', () => {
    const spacing = { on: 'colour', type: 'spacing', limit: 1, window: 4, values: ['Red'] };
    const rules = [{ on: 'category', type: 'minRun', limit: 2, values: ['Door'] }, spacing];
    const items = [sills(8), sills(3, { category: 'Door', colour: 'Blue' })];
    const frozen = [
      { item: 1, skids: 1, load: 1 },
      { fill: 'empty', skids: 1 },
    ];
    const problem = planOf({ line, items, rules, frozen });
    expect(explainShortages(problem, compileProblem(problem), problem.frozen, 'partial')).toMatchObject([
      { cause: 'rule', proven: true, rules: [1], message: expect.stringContaining('need 13 skids') },
      {
        cause: 'rule',
        proven: true,
        rules: [0],
        message: expect.stringContaining('Door may not come again'),
      },
    ]);
  });

  it('count the skids that go to primer or wait for fixtures', async () => {
    const items = [sills(6), sills(6, { category: 'Door', colour: 'Blue' })];
    const fixtures = [...stock(2), { category: 'Door', stock: 2 }];
    const [shortage] = await shortagesOf({ items, fixtures, line: { ...line, primerSkids: 3 } });
    expect(shortage).toMatchObject({ cause: 'capacity', proven: true });
    expect(shortage.message).toContain('primer and empty skids');
  });

  it('blame nothing where a plan with nothing short may exist', () => {
    const problem = planOf({ line, items: [sills(6, { dueLap: 3 })], fixtures: stock(2) });
    const [shortage] = explainShortages(
      problem,
      compileProblem(problem),
      [{ fill: 'empty', skids: 12 }],
      'partial',
    );
    expect(shortage).toMatchObject({ cause: 'search', proven: false, parts: 6 });
    expect(shortage.message).toContain('not been found yet');
  });

  it('rest on the exact search where counting shows nothing', async () => {
    const items = ['Red', 'Blue'].map((colour) => sills(1, { colour }));
    const rules = [{ on: 'colour', type: 'notAdjacent', from: ['Red'], to: ['Blue'] }];
    expect(await shortagesOf({ items, rules })).toMatchObject([
      { proven: true, message: expect.stringContaining('Every plan has been tried') },
    ]);
  });

  it('leave out parts that are not yet due', async () => {
    const result = await solveChecked(planOf({ line, items: [sills(30, { dueLap: 4 })] }), {
      generations: 5,
    });
    expect(result.shortfall).toBe(6);
    expect(result.shortages).toBeUndefined();
  });
});
