import { checkResult, parseProblem, sliceBlocks } from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import paper64 from '../../examples/paper-64.json' with { type: 'json' };
import paper293 from '../../examples/paper-293.json' with { type: 'json' };
import { callsOf, item, SMALL_PROBLEM, useWorkbench } from './workbench.ts';

const openPlant = useWorkbench({ worker: true });

describe('the fixed points of the API', () => {
  it('work as written, with keys and the stock graphql-sse client', async () => {
    const { installation, plant } = await openPlant();
    const [key, reader] = [
      await installation.addKey(plant, 'write'),
      await installation.addKey(plant, 'read'),
    ];
    const { viewer } = await key.query('query { viewer { plants { id name } } }');
    const { startRunFromProblem: run } = await key.query(
      `mutation ($plant: ID!, $problem: JSON!) {
        startRunFromProblem(plantId: $plant, problem: $problem, settings: { seed: 1, timeLimitSeconds: 5 }) { __typename ... on Run { id } }
      }`,
      { plant: viewer.plants[0].id, problem: paper293 },
    );
    const events = async () => {
      const all = [];
      const query =
        'subscription ($id: ID!) { runProgress(runId: $id) { state generation cost lowerBound } }';
      for await (const { data } of reader.subscribe(query, { id: run.id })) all.push(data.runProgress);
      return all;
    };
    const end = (await events()).at(-1);
    expect(end).toMatchObject({ state: 'COMPLETED', cost: 10, lowerBound: 10 });
    expect(await events()).toEqual([end]);
    const stored = await reader.query(
      'query ($id: ID!) { run(id: $id) { state cost colourChanges result } }',
      {
        id: run.id,
      },
    );
    expect(stored.run).toMatchObject({
      state: 'COMPLETED',
      cost: 10,
      colourChanges: 10,
      result: { status: 'optimal', cost: 10, seed: 1 },
    });
    expect(checkResult(parseProblem(paper293), stored.run.result)).toEqual([]);
  });
});

describe('a solve', () => {
  it('can be stopped, keeping a best that can be released', async () => {
    const bench = await openPlant();
    const { call, read, plantId } = bench;
    const { id: lineId } = await call('createLine', { plantId, input: { name: 'A' } });
    const settings = { algorithm: 'PAPER', generations: 1e9 };
    const { id } = await call('startRunFromProblem', { plantId, lineId, problem: SMALL_PROBLEM, settings });
    const seen = [];
    const query =
      'subscription ($id: ID!) { runProgress(runId: $id) { state cost sequence history { generation } } }';
    for await (const { data } of bench.client.subscribe(query, { id })) {
      seen.push(data.runProgress);
      if (data.runProgress.cost === 3) await call('cancelRun', { id });
    }
    expect(seen).toContainEqual(
      expect.objectContaining({ state: 'RUNNING', cost: 3, sequence: expect.any(Array) }),
    );
    expect(seen.at(-1)).toMatchObject({
      state: 'CANCELLED',
      cost: 3,
      history: expect.arrayContaining([expect.anything()]),
    });
    await call('releaseRun', { runId: id });
    const { auditTrail } = await read(
      plantId,
      'auditTrail(filter: { subjectType: "Run" }) { nodes { action } }',
    );
    expect(auditTrail.nodes.map(({ action }: any) => action)).toEqual([
      'run.released',
      'run.cancelled',
      'run.started',
    ]);
  });

  it('leads from a conflict to the rule and item as they stand today', async () => {
    const bench = await openPlant();
    const { call, read, plantId } = bench;
    await call('createColour', { plantId, input: { name: 'Diamond', code: 'D1', swatch: '#f3ecdc' } });
    const needsPolar = { on: 'colour', type: 'onlyAfter', from: ['Polar'], to: ['D1'] };
    const harmless = { on: 'category', type: 'maxRun', limit: 99 };
    const ruleSet = await call('createRuleSet', {
      plantId,
      input: { name: 'R', rules: [harmless, needsPolar] },
    });
    const items = [item('Sill', 'Red'), item('Sill', 'd1')];
    const order = await call('createOrder', { plantId, input: { name: 'O', items, ruleSetId: ruleSet.id } });
    const run = await bench.solved(
      'startRun',
      { source: { orderId: order.id } },
      'state status colours { name swatch }',
    );
    expect(run).toMatchObject({
      ...{ state: 'COMPLETED', status: 'INFEASIBLE' },
      colours: [
        { name: 'Red', swatch: null },
        { name: 'Diamond', swatch: '#f3ecdc' },
      ],
    });
    await call('updateRuleSet', {
      id: ruleSet.id,
      baseVersion: 1,
      input: { name: 'R', rules: [needsPolar] },
    });
    await call('updateOrder', {
      id: order.id,
      baseVersion: 1,
      input: { name: 'O', items: [item('Sill', 'Blue'), ...items] },
    });
    const { conflict } = await read(
      run.id,
      'conflict { message rules { index currentIndex } items { index currentIndex } }',
    );
    expect(conflict.message).toContain('Polar');
    expect(conflict.rules).toEqual([{ index: 1, currentIndex: 0 }]);
    expect(conflict.items).toContainEqual({ index: 1, currentIndex: 2 });
    const inChinese = await callsOf(bench.client, { 'accept-language': 'zh' }).read(
      run.id,
      'conflict { message }',
    );
    expect(inChinese.conflict.message).toMatch(/\p{Script=Han}/u);
  });

  it('serves its problem, result and 0-1 programme as files', async () => {
    const bench = await openPlant();
    const run = await bench.solved(
      'startRunFromProblem',
      { plantId: bench.plantId, problem: SMALL_PROBLEM },
      'problem result',
    );
    const file = (name: string) => bench.client.fetch(`/downloads/${run.id}/${name}`);
    expect(await (await file('problem.json')).json()).toEqual(run.problem);
    expect(await (await file('result.json')).json()).toEqual(run.result);
    expect(await (await file('programme.lp')).text()).toMatch(/minimi[sz]e/i);
    expect(await (await file('fitness-by-run.svg')).text()).toContain('not a study');
    const adjusted = await bench.call(
      'saveAdjustedRun',
      { parentId: run.id, sequence: run.result.sequence },
      'status',
    );
    expect(adjusted.status).toBe('OPTIMAL');
  });
});

describe('after a run', () => {
  it('replans behind the loaded skids, though a colour was renamed meanwhile', async () => {
    const bench = await openPlant();
    const { call, faults, plantId } = bench;
    const red = await call('createColour', { plantId, input: { name: 'Red' } });
    const items = [item('Sill', 'Red', 3), item('Sill', 'Blue', 3)];
    const { id: orderId } = await call('createOrder', { plantId, input: { name: 'O', items } });
    const parent = await bench.solved('startRun', { source: { orderId } }, 'result');
    await call('updateColour', { id: red.id, input: { name: 'Ruby' } });
    await call('updateOrder', {
      id: orderId,
      baseVersion: 1,
      input: { name: 'O', items: [item('Grille', 'Green'), ...items] },
    });
    const args = { parentId: parent.id, loadedSkids: 4, source: { orderId } };
    const run = await bench.solved(
      'replanRun',
      args,
      'derivation parent { id } orderVersion result comparison { kept added moved removed }',
    );
    expect(run).toMatchObject({ derivation: 'REPLAN', parent: { id: parent.id }, orderVersion: 2 });
    expect(run.comparison).toEqual({ kept: 6, added: 1, moved: 0, removed: 0 });
    const loaded = ({ result }: any) =>
      sliceBlocks<any>(result.sequence, 0, 4).map(({ colour, skids }) => [colour, skids]);
    expect(loaded(run)).toEqual(loaded(parent));

    const problem = { kind: 'sequence', items: [{ category: 'Sill', colour: 'Green', skids: 9 }] };
    expect(await faults('replanRun', { parentId: parent.id, loadedSkids: 1, problem })).toEqual([
      'items loadedItemCancelled',
    ]);
    expect(await faults('replanRun', { ...args, problem })).toEqual(['problem sourceAndProblem']);
  });

  it('replans from an order behind the same skid and under the same rule set', async () => {
    const bench = await openPlant();
    const { call, plantId } = bench;
    const ruleSet = await call('createRuleSet', {
      plantId,
      input: { name: 'R', rules: SMALL_PROBLEM.rules },
    });
    const { id: orderId } = await call('createOrder', {
      plantId,
      input: { name: 'O', items: [item('Sill', 'Red', 2)] },
    });
    const previous = { category: 'Sill', colour: 'Blue' };
    const source = { orderId, ruleSetId: ruleSet.id, topology: 'OPEN', previous };
    const parent = await bench.solved('startRun', { source }, 'state');
    const { problem } = await call(
      'replanRun',
      { parentId: parent.id, loadedSkids: 1, source: { orderId } },
      'problem',
    );
    expect(problem).toMatchObject({ line: { topology: 'open', previous }, rules: SMALL_PROBLEM.rules });
  });

  it('starts the next shift behind the last skid', async () => {
    const bench = await openPlant();
    const parent = await bench.solved(
      'startRunFromProblem',
      { plantId: bench.plantId, problem: SMALL_PROBLEM },
      'result',
    );
    const next = await bench.solved('startNextShift', { parentId: parent.id }, 'derivation problem cost');
    const { category, colour } = parent.result.sequence.at(-1);
    expect(next).toMatchObject({
      derivation: 'NEXT_SHIFT',
      cost: 2,
      problem: { line: { topology: 'open', previous: { category, colour } } },
    });
  });
});

describe('a plan', () => {
  it('uses the stored geometry and stocks, and says what binds', async () => {
    const bench = await openPlant();
    const { call, faults, plantId } = bench;
    const line = await call('createLine', {
      plantId,
      input: { name: 'A', skidsPerLap: 6, partsPerSkid: 4, primerSkids: 1 },
    });
    await call('createCategory', { plantId, input: { name: 'Sill', fixtureStock: 3 } });
    const items = [item('Sill', 'Red', 10), { ...item('Grille', 'Blue', 4), dueLap: 1 }];
    const order = await call('createOrder', {
      plantId,
      input: { name: 'O', kind: 'PLAN', laps: 2, items, lineId: line.id },
    });
    const args = { source: { orderId: order.id }, settings: { generations: 5 } };
    const run = await bench.solved(
      'startRun',
      args,
      'problemKind skids shortfall enteredCost shortages { item parts cause proven }',
    );
    expect(run).toMatchObject({ problemKind: 'PLAN', skids: 12, shortfall: 4, enteredCost: null });
    expect(run.shortages).toEqual([{ item: 0, parts: 4, cause: 'FIXTURES', proven: true }]);
    expect(await faults('startStudy', { source: args.source })).toEqual(['kind studyOfPlan']);
    await call('updateLine', { id: line.id, input: { name: 'A', skidsPerLap: 7 } });
    expect(await faults('releaseRun', { runId: run.id })).toEqual(['lineId otherLapLength']);
  });
});

describe('a study', () => {
  it('reports its table and plots', async () => {
    const bench = await openPlant();
    const settings = { seeds: 2, populations: [8], generations: [3, 6] };
    const run = await bench.solved(
      'startStudyFromProblem',
      { plantId: bench.plantId, problem: paper64, settings },
      'kind releasable study { optimum completedTrials cells { algorithm hitRate trials { status } } fitnessByRunSvg }',
    );
    expect(run).toMatchObject({
      kind: 'STUDY',
      releasable: false,
      study: { optimum: 5, completedTrials: 8 },
    });
    expect(run.study.cells).toContainEqual({
      algorithm: 'MEMETIC',
      hitRate: 1,
      trials: Array(2).fill({ status: 'OPTIMAL' }),
    });
    const file = await bench.client.fetch(`/downloads/${run.id}/fitness-by-run.svg`);
    expect(await file.text()).toBe(run.study.fitnessByRunSvg);
    expect(run.study.fitnessByRunSvg).toContain('<svg');
  });
});
