import type pg from 'pg';
import { describe, expect, it, type MockInstance, vi } from 'vitest';
import { arrangedRun, SMALL_PROBLEM as problem, useWorkbench, type Workbench } from './workbench.ts';

const openPlant = useWorkbench();

describe('the list of runs', () => {
  /** Runs 1 to `count`, two to each hour of March 2026, so that timestamps tie. */
  function seedRuns(
    { installation, plant }: Workbench,
    count: number,
    extra: (number: number) => object = () => ({}),
  ) {
    const data = Array.from({ length: count }, (_, index) => ({
      ...{
        plantId: plant.databaseId,
        number: index + 1,
        problem,
        settings: {},
        solverVersion: '1',
        skids: 7,
      },
      state: 'COMPLETED' as const,
      createdAt: new Date(Date.UTC(2026, 2, 1, Math.floor(index / 2))),
      ...extra(index + 1),
    }));
    return installation.db.run.createMany({ data });
  }

  it('pages both ways through tied timestamps, and refuses bad pages', async () => {
    const bench = await openPlant();
    await seedRuns(bench, 1_004);
    const page = async (args: string) =>
      (
        await bench.read(
          bench.plantId,
          `runs(${args}) { totalCount edges { cursor node { number } } pageInfo { hasNextPage hasPreviousPage endCursor } }`,
        )
      ).runs;
    const numbers = ({ edges }: any) => edges.map(({ node }: any) => node.number);
    const first = await page('first: 999');
    const rest = await page(`first: 1000, after: "${first.pageInfo.endCursor}"`);
    expect(new Set([...numbers(first), ...numbers(rest)]).size).toBe(1_004);
    expect([first, rest]).toMatchObject([
      { totalCount: 1_004, pageInfo: { hasNextPage: true, hasPreviousPage: false } },
      { totalCount: 1_004, edges: { length: 5 }, pageInfo: { hasNextPage: false, hasPreviousPage: true } },
    ]);
    expect(numbers(await page(`last: 3, before: "${rest.edges[0].cursor}"`))).toEqual(
      numbers(first).slice(-3),
    );

    for (const [args, reason] of [
      ['first: 1001', '1,000'],
      ['first: -1', '1,000'],
      ['after: "x"', 'cursor'],
    ]) {
      const query = `query ($id: ID!) { plant(id: $id) { runs(${args}) { nodes { id } } } }`;
      const { errors } = await bench.client.request(query, { id: bench.plantId });
      expect(errors?.[0].message).toContain(reason);
    }
  });

  it("filters by the plant's own days, line, state, author, release and text", async () => {
    const bench = await openPlant();
    const { call, read, plantId } = bench;
    await call('updatePlant', { id: plantId, input: { timeZone: 'Asia/Shanghai' } });
    await seedRuns(bench, 100, (number) =>
      number === 9 ? { state: 'FAILED', name: 'Night_shift' } : { name: 'Night shift' },
    );
    const { id: lineId } = await call('createLine', { plantId, input: { name: 'A' } });
    const { author } = await call(
      'releaseRun',
      { runId: (await arrangedRun(bench)).id, lineId },
      'author { id }',
    );
    const count = async (filter: string) =>
      (await read(plantId, `runs(filter: { ${filter} }) { totalCount }`)).runs.totalCount;
    expect(await count('from: "2026-03-01", to: "2026-03-01"')).toBe(32);
    expect(await count('createdFrom: "2026-03-01T01:00:00Z", createdBefore: "2026-03-01T03:00:00Z"')).toBe(4);
    expect(await count('states: [FAILED, CANCELLED]')).toBe(2);
    expect(await count(`authorId: "${author.id}"`)).toBe(2);
    expect(await count(`lineId: "${lineId}", released: true, kinds: [MANUAL], statuses: [FEASIBLE]`)).toBe(1);
    expect(await count('released: false')).toBe(101);
    expect([await count('search: "t_s"'), await count('search: "#77"')]).toEqual([1, 1]);
  });

  it('reads a page with the same queries however long it is, and leaves the large columns alone', async () => {
    const bench = await openPlant();
    const { call, read, plantId } = bench;
    const { order, line } = await call('loadExample', { plantId }, 'order { id } line { id }');
    for (let round = 0; round < 5; round++) {
      await call('releaseRun', { runId: (await arrangedRun(bench)).id, lineId: line.id });
      await call('startRun', { source: { orderId: order.id } });
    }
    async function statements(first: number, fields: string) {
      const spies = new Set<MockInstance>();
      const watch = (connection: pg.PoolClient) => spies.add(vi.spyOn(connection, 'query'));
      bench.installation.services.pool.on('acquire', watch);
      await read(plantId, `runs(first: ${first}) { totalCount nodes { ${fields} } }`);
      bench.installation.services.pool.off('acquire', watch);
      const texts = [...spies].flatMap((spy) => spy.mock.calls.map(([query]) => query.text ?? query));
      vi.restoreAllMocks();
      return texts.filter((text) => !/"(sessions|memberships)"/.test(text));
    }
    const light = `number gap colourChangesSaved conflict { code } author { name } order { name } parent { number } children { id }
      line { currentRelease { run { cost } } releases(first: 2) { totalCount nodes { note } } } ruleSetVersion { ruleSet { name } } releases { isCurrent author { name } }`;
    const heavy =
      'colours { swatch } comparison { moved } order { colourTotals { quantity } } ruleSetVersion { diff { costCount } }';
    const lightStatements = await statements(15, light);
    expect(lightStatements.join()).toContain('"runs"."number"');
    expect(lightStatements.join()).not.toMatch(/"(problem|result|progress|history|items|rules)"/);
    expect(lightStatements).toHaveLength((await statements(3, light)).length);
    expect(await statements(15, heavy)).toHaveLength((await statements(3, heavy)).length);
  });
});
