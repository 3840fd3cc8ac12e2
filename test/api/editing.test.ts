import { describe, expect, it } from 'vitest';
import planExample from '../../examples/plant-8-laps.json' with { type: 'json' };
import { callsOf, item, NO_WHITE_AFTER_RED, useWorkbench } from './workbench.ts';

const openPlant = useWorkbench();

const SHORT_RUNS = { on: 'colour', type: 'maxRun', limit: 10 };

describe('orders', () => {
  it('saves rows as entered, totals them by catalogue colour and duplicates them', async () => {
    const { call, plantId } = await openPlant();
    await call('createColour', { plantId, input: { name: 'Red', aliases: ['红'] } });
    const items = [
      { ...item('Sill', 'Blue', 4), reference: '007' },
      item('Sill', '红', 2),
      item('Grille', 'RED', 3),
    ];
    const selection =
      'id name version quantity items { category colour quantity reference } colourTotals { colour itemCount quantity }';
    const order = await call('createOrder', { plantId, input: { name: 'Tuesday', items } }, selection);
    expect(order).toMatchObject({ version: 1, quantity: 9, items });
    expect(order.colourTotals).toEqual([
      { colour: 'Red', itemCount: 2, quantity: 5 },
      { colour: 'Blue', itemCount: 1, quantity: 4 },
    ]);
    const copy = await call('duplicateOrder', { id: order.id }, selection);
    expect(copy).toEqual({ ...order, id: expect.not.stringMatching(order.id), name: 'Tuesday (copy)' });
  });

  it('lets one of several simultaneous edits through, and tells the others who saved', async () => {
    const { attempt, call, read, plantId } = await openPlant();
    const { id } = await call('createOrder', { plantId, input: { name: 'O', items: [] } });
    const edit = (quantity: number, baseVersion = 1) =>
      attempt(
        'updateOrder',
        { id, baseVersion, input: { name: 'O', items: [item('Sill', 'Red', quantity)] } },
        'quantity version',
      );
    const results = await Promise.all([1, 2, 3, 4, 5].map((quantity) => edit(quantity)));
    const [saved, ...others] = results.filter((result) => result.__typename === 'Order');
    expect(others).toEqual([]);
    expect(results.filter((result) => result !== saved)).toMatchObject(
      Array(4).fill({ __typename: 'VersionConflictError', version: 2, savedBy: 'Admin' }),
    );
    expect(await read(id, 'quantity')).toEqual({ quantity: saved.quantity });
    // The winner may repeat a request whose answer was lost; a loser goes on from the new version.
    expect(await edit(saved.quantity)).toEqual(saved);
    expect(await edit(9, 2)).toMatchObject({ quantity: 9, version: 3 });
  });

  it('names the row and field of each fault, and stores nothing', async () => {
    const { faults, read, plantId } = await openPlant();
    const refused = (input: object) => faults('createOrder', { plantId, input: { name: 'O', ...input } });
    expect(
      await refused({ items: [item('Sill', 'Red', 0), item('', 'a\u0000b'), item('x'.repeat(201), 'Red')] }),
    ).toEqual([
      'items[0].quantity tooSmall',
      'items[1].category tooSmall',
      'items[1].colour controlCharacter',
      'items[2].category pastLimit',
    ]);
    const due = [{ ...item('Sill', 'Red'), dueLap: 3 }];
    expect(await refused({ items: due })).toEqual(['items[0].dueLap dueLapInSequence']);
    expect(await refused({ items: due, kind: 'PLAN', laps: 2 })).toEqual(['items[0].dueLap dueAfterPlan']);
    expect(await refused({ items: [item('Sill', 'Red', 100_001)] })).toEqual(['items pastLimit']);
    expect(await read(plantId, 'orders { totalCount }')).toEqual({ orders: { totalCount: 0 } });
  });

  it('holds 5,000 items and refuses one more', async () => {
    const { call, faults, plantId } = await openPlant();
    const items = Array.from({ length: 5_000 }, (_, index) =>
      item(`K${index % 2_000}`, `C${index % 500}`, 20),
    );
    const order = await call(
      'createOrder',
      { plantId, input: { name: 'Large', items } },
      'items { category colour quantity }',
    );
    expect(order.items).toEqual(items);
    expect(
      await faults('createOrder', { plantId, input: { name: 'Larger', items: [...items, items[0]] } }),
    ).toEqual(['items pastLimit']);
  });
});

describe('from an order to a problem', () => {
  it('rebuilds the eight-lap example from its line, stocks and rule set', async () => {
    const { call, plantId } = await openPlant();
    const { orders } = await call('loadExample', { plantId }, 'orders { id }');
    const { problem, skids } = await call(
      'previewRun',
      { source: { orderId: orders[3].id } },
      'problem skids',
    );
    expect(problem).toMatchObject(planExample);
    expect(skids).toBe(2_424);
  });

  it('carries an open line, the previous skid, frozen blocks and costs', async () => {
    const { call, faults, plantId } = await openPlant();
    const line = await call('createLine', { plantId, input: { name: 'Ring' } });
    const changeover = { default: 2, costs: [{ from: 'Blue', to: 'White', cost: 0.5 }] };
    const ruleSet = await call('createRuleSet', {
      plantId,
      input: { name: 'R', rules: [SHORT_RUNS], changeover },
    });
    const input = {
      name: 'O',
      items: [item('Sill', 'Red', 2), item('Sill', 'White')],
      lineId: line.id,
      ruleSetId: ruleSet.id,
    };
    const { id: orderId } = await call('createOrder', { plantId, input });
    const source = {
      orderId,
      previous: { category: 'Sill', colour: 'Blue' },
      frozen: [{ item: 1, skids: 1 }],
    };
    expect(await faults('previewRun', { source })).toEqual(['line.previous previousOnRing']);
    expect(
      await call('previewRun', { source: { ...source, topology: 'OPEN' } }, 'problem enteredCost'),
    ).toMatchObject({
      enteredCost: 2.5,
      problem: {
        line: { topology: 'open', previous: source.previous },
        frozen: source.frozen,
        rules: [SHORT_RUNS],
        changeover,
      },
    });
    expect(
      (await call('previewRun', { source: { orderId, ruleSetId: null } }, 'problem')).problem.rules,
    ).toEqual([]);
    await call('archiveRuleSet', { id: ruleSet.id });
    expect(await faults('startRun', { source: { orderId } })).toEqual(['ruleSetId archived']);
  });

  it('says what an unfinished order lacks', async () => {
    const { call, faults, plantId } = await openPlant();
    const { id: lineId } = await call('createLine', { plantId, input: { name: 'Bare' } });
    const lacks = (input: object) =>
      faults('previewOrder', {
        plantId,
        input: { name: 'O', kind: 'PLAN', items: [item('Sill', 'Red')], ...input },
      });
    expect(await lacks({ items: [] })).toEqual(['items emptyOrder']);
    expect(await lacks({})).toEqual(['lineId planNeedsLine', 'laps planNeedsLaps']);
    expect(await lacks({ lineId, laps: 2 })).toEqual(['lineId planNeedsGeometry']);
  });

  it('warns of a misspelt colour before solving', async () => {
    const { call, plantId } = await openPlant();
    const { ruleSet } = await call('loadExample', { plantId }, 'ruleSet { id }');
    const input = { name: 'O', items: [item('Sill A', 'Polar whte')], ruleSetId: ruleSet.id };
    const { warnings } = await call(
      'previewOrder',
      { plantId, input },
      'warnings { subject name suggestion }',
    );
    expect(warnings).toContainEqual({ subject: 'COLOUR', name: 'Polar whte', suggestion: 'Polar white' });
  });
});

describe('rule sets', () => {
  const DIFF = `formerName rules { before { sentence } after { sentence } } costs { from to before after }
    defaultCost { before after }`;

  it('keeps each version with its author and diff, and restores one as a new version', async () => {
    const { call, read, installation, plant, plantId } = await openPlant();
    const planner = callsOf(await installation.addMember(plant, 'PLANNER', { name: 'Planner' }));
    const first = {
      name: 'R',
      rules: [NO_WHITE_AFTER_RED],
      changeover: { default: 1, costs: [{ from: 'Red', to: 'Blue', cost: 3 }] },
    };
    const { id } = await call('createRuleSet', { plantId, input: first });
    const rules = [SHORT_RUNS, { ...NO_WHITE_AFTER_RED, to: ['White', 'Silver'] }];
    await planner.call('updateRuleSet', {
      id,
      baseVersion: 1,
      input: { name: 'S', rules, changeover: { default: 2 }, note: 'Trial' },
    });
    const restored = await call(
      'restoreRuleSetVersion',
      { id, baseVersion: 2, version: 1 },
      'version currentVersion { name rules changeover }',
    );
    expect(restored).toMatchObject({ version: 3, currentVersion: { ...first, name: 'S' } });

    const { versions } = await read(
      id,
      `versions { nodes { number note restoredFrom author { name } diff { ${DIFF} } } }`,
    );
    expect(versions.nodes).toMatchObject([
      { number: 3, restoredFrom: 1, author: { name: 'Admin' } },
      { number: 2, note: 'Trial', author: { name: 'Planner' } },
      { number: 1, diff: { rules: [{ before: null }] } },
    ]);
    expect(versions.nodes[1].diff).toEqual({
      formerName: 'R',
      rules: [
        { before: null, after: { sentence: 'At most 10 skids of one colour in a row' } },
        {
          before: { sentence: 'Red may not be followed by White' },
          after: { sentence: 'Red may not be followed by White or Silver' },
        },
      ],
      costs: [{ from: 'Red', to: 'Blue', before: 3, after: null }],
      defaultCost: { before: 1, after: 2 },
    });
  });

  it('turns away a stale edit or restore, and makes no version of an empty edit', async () => {
    const { attempt, call, faults, plantId } = await openPlant();
    const { id } = await call('createRuleSet', { plantId, input: { name: 'R' } });
    const results = await Promise.all(
      [1, 2, 3].map((limit) =>
        attempt('updateRuleSet', {
          id,
          baseVersion: 1,
          input: { name: 'R', rules: [{ ...SHORT_RUNS, limit }] },
        }),
      ),
    );
    expect(results.map((result) => result.__typename).sort()).toEqual([
      'RuleSet',
      'VersionConflictError',
      'VersionConflictError',
    ]);
    expect(await attempt('restoreRuleSetVersion', { id, baseVersion: 1, version: 1 })).toMatchObject({
      __typename: 'VersionConflictError',
      version: 2,
    });
    expect(await faults('restoreRuleSetVersion', { id, baseVersion: 2, version: 7 })).toEqual([
      'version unknownVersion',
    ]);
    expect(
      await call('updateRuleSet', { id, baseVersion: 2, input: { name: 'R' } }, 'version'),
    ).toMatchObject({ version: 2 });
  });

  it('names the rule or cost at fault', async () => {
    const { faults, plantId } = await openPlant();
    const refused = (input: object) => faults('createRuleSet', { plantId, input: { name: 'R', ...input } });
    expect(await refused({ rules: [SHORT_RUNS, { ...SHORT_RUNS, limit: 0, colour: 'Red' }] })).toEqual([
      'rules[1].limit tooSmall',
      'rules[1].colour unknownKey',
    ]);
    const costs = [
      { from: 'Red', to: 'Blue', cost: 1 },
      { from: 'RED', to: 'blue', cost: 2 },
    ];
    expect(await refused({ changeover: { costs } })).toEqual(['changeover.costs[1] contradictoryCosts']);
    expect(await refused({ rules: Array(5_001).fill(SHORT_RUNS) })).toEqual(['rules pastLimit']);
  });

  it('holds a full matrix of 500 colours', async () => {
    const { call, plantId } = await openPlant();
    const names = Array.from({ length: 500 }, (_, index) => `C${index}`);
    const costs = names.flatMap((from, row) =>
      names.map((to, column) => ({ from, to, cost: (row + 3 * column) / 8 })),
    );
    const input = { name: 'Matrix', changeover: { default: 1, costs } };
    const { currentVersion } = await call(
      'createRuleSet',
      { plantId, input },
      'currentVersion { changeover }',
    );
    expect(currentVersion.changeover.costs).toHaveLength(250_000);
    expect(currentVersion.changeover.costs.at(-2)).toEqual(costs.at(-2));
  });
});
