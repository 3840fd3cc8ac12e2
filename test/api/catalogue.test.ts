import { describe, expect, it } from 'vitest';
import { callsOf, item, NO_WHITE_AFTER_RED, useWorkbench } from './workbench.ts';

const openPlant = useWorkbench();

describe('plants and lines', () => {
  it('takes a time zone in any case and refuses an unknown one', async () => {
    const { call, faults, plantId: id } = await openPlant();
    expect(
      await call('updatePlant', { id, input: { timeZone: 'asia/shanghai' } }, 'name timeZone'),
    ).toMatchObject({
      name: 'Test plant',
      timeZone: 'Asia/Shanghai',
    });
    expect(await faults('updatePlant', { id, input: { timeZone: 'Mars/Olympus' } })).toEqual([
      'timeZone unknownTimeZone',
    ]);
  });

  it('keeps what an update leaves out and clears what is null', async () => {
    const { call, plantId } = await openPlant();
    const { id } = await call('createLine', {
      plantId,
      input: { name: 'A', skidsPerLap: 303, partsPerSkid: 6 },
    });
    const input = { name: 'B', partsPerSkid: null };
    expect(await call('updateLine', { id, input }, 'name topology skidsPerLap partsPerSkid')).toMatchObject({
      ...input,
      topology: 'RING',
      skidsPerLap: 303,
    });
  });

  it('names every bad field, and gives one name to one of several rivals', async () => {
    const { attempt, faults, plantId } = await openPlant();
    expect(
      await faults('createLine', { plantId, input: { name: ' ', skidsPerLap: 0, primerSkids: -1 } }),
    ).toEqual(['name tooSmall', 'skidsPerLap tooSmall', 'primerSkids tooSmall']);
    const results = await Promise.all(
      ['East', 'EAST', 'east', 'Ｅast'].map((name) => attempt('createLine', { plantId, input: { name } })),
    );
    expect(results.filter((result) => result.__typename === 'Line')).toHaveLength(1);
  });
});

describe('the catalogue', () => {
  it('lets no name, code or alias mean two colours, even an archived one', async () => {
    const { call, faults, attempt, plantId } = await openPlant();
    const red = await call('createColour', {
      plantId,
      input: { name: 'Ruby red', code: 'R1', aliases: ['宝石红'] },
    });
    const input = { name: 'r1', code: 'RUBY  RED', aliases: ['Crimson', '宝石红'] };
    expect(await faults('createColour', { plantId, input })).toEqual([
      'name nameTaken',
      'code nameTaken',
      'aliases[1] nameTaken',
    ]);
    await call('archiveColour', { id: red.id });
    expect((await attempt('createColour', { plantId, input: { name: 'Ruby red' } })).message).toContain(
      'archived',
    );
    await call('createCategory', { plantId, input: { name: 'Ruby red' } });
  });

  it('checks swatches, in either language', async () => {
    const { call, client, plantId } = await openPlant();
    const colour = await call(
      'createColour',
      { plantId, input: { name: 'Red', swatch: '#AA0011' } },
      'swatch',
    );
    expect(colour.swatch).toBe('#aa0011');
    const refused = await callsOf(client, { 'accept-language': 'zh' }).attempt('createColour', {
      plantId,
      input: { name: 'Blue', swatch: 'url(x)' },
    });
    expect(refused.faults).toEqual([
      { path: 'swatch', code: 'badSwatch', message: expect.stringContaining('十六进制') },
    ]);
  });

  it('keeps a renamed or archived colour under its rules', async () => {
    const { call, plantId } = await openPlant();
    const red = await call('createColour', { plantId, input: { name: 'Red', code: 'R1' } });
    const ruleSet = await call('createRuleSet', {
      plantId,
      input: { name: 'Rules', rules: [NO_WHITE_AFTER_RED] },
    });
    const items = [item('Sill', 'r1'), item('Sill', 'White'), item('Sill', 'Blue')];
    const order = await call('createOrder', { plantId, input: { name: 'O', items, ruleSetId: ruleSet.id } });
    expect(await call('updateColour', { id: red.id, input: { name: 'Ruby' } }, 'aliases')).toMatchObject({
      aliases: ['Red'],
    });
    await call('archiveColour', { id: red.id });
    const { problem } = await call('previewRun', { source: { orderId: order.id } }, 'problem');
    expect([problem.items[0].colour, problem.rules[0].from]).toEqual(['Ruby', ['Ruby']]);
  });

  it('holds 500 colours in use, and no more by any route', async () => {
    const { call, faults, installation, plant, plantId } = await openPlant();
    const spare = await call('createColour', { plantId, input: { name: 'Spare' } });
    await call('archiveColour', { id: spare.id });
    const data = Array.from({ length: 499 }, (_, index) => ({
      plantId: plant.databaseId,
      name: `C${index}`,
    }));
    await installation.db.colour.createMany({ data });
    await call('createColour', { plantId, input: { name: 'Last' } });
    expect(await faults('createColour', { plantId, input: { name: 'One more' } })).toEqual([' pastLimit']);
    expect(await faults('unarchiveColour', { id: spare.id })).toEqual(['id pastLimit']);
  });

  it('pages parts by number, and searches for the text as typed', async () => {
    const { call, faults, read, plantId } = await openPlant();
    const { id: categoryId } = await call('createCategory', { plantId, input: { name: 'Sill' } });
    for (const number of ['007', '7', '50%', '501'])
      await call('createPart', { plantId, input: { number, categoryId } });
    expect(await faults('createPart', { plantId, input: { number: '００７', categoryId } })).toEqual([
      'number nameTaken',
    ]);
    const { parts, found } = await read(
      plantId,
      'parts(first: 1) { nodes { number category { name } } pageInfo { endCursor } } found: parts(search: "50%") { totalCount }',
    );
    expect(parts.nodes).toEqual([{ number: '007', category: { name: 'Sill' } }]);
    expect(found.totalCount).toBe(1);
    const rest = await read(plantId, `parts(after: "${parts.pageInfo.endCursor}") { nodes { number } }`);
    expect(rest.parts.nodes.map(({ number }: any) => number)).toEqual(['50%', '501', '7']);
  });

  it('hides what is archived, closes it to edits and brings it back', async () => {
    const { call, faults, read, plantId } = await openPlant();
    const { id } = await call('createCategory', { plantId, input: { name: 'Sill', fixtureStock: 3 } });
    await call('archiveCategory', { id });
    expect(await read(plantId, 'categories { id } all: categories(includeArchived: true) { id }')).toEqual({
      categories: [],
      all: [{ id }],
    });
    expect(await faults('updateCategory', { id, input: { name: 'Sill A' } })).toEqual(['id archived']);
    expect(await call('unarchiveCategory', { id }, 'archivedAt fixtureStock')).toMatchObject({
      archivedAt: null,
      fixtureStock: 3,
    });
  });
});

describe('the example', () => {
  const COUNTS = 'colours { name } categories { id } lines { id } ruleSets { id } orders { totalCount }';

  it('loads once however often it is asked for', async () => {
    const { call, read, plantId } = await openPlant();
    const selection = 'order { id quantity } orders { id kind quantity }';
    const [first, second] = await Promise.all([1, 2].map(() => call('loadExample', { plantId }, selection)));
    expect(second).toEqual(first);
    expect(first.orders.map(({ quantity }: any) => quantity)).toEqual([293, 93, 64, 13_445]);
    const { colours, categories, lines, ruleSets, orders } = await read(plantId, COUNTS);
    expect([colours.length, categories.length, lines.length, ruleSets.length, orders.totalCount]).toEqual([
      10, 31, 1, 1, 4,
    ]);
    const preview = await call(
      'previewRun',
      { source: { orderId: first.order.id } },
      'enteredColourChanges warnings { code }',
    );
    expect(preview).toMatchObject({ enteredColourChanges: 82, warnings: [] });
  });

  it('speaks Chinese when asked, and leaves the plant its own entries', async () => {
    const { call, client, read, plantId } = await openPlant();
    await call('createColour', { plantId, input: { name: '宝石红', code: 'C02', swatch: '#ff0000' } });
    const { order, ruleSet } = await callsOf(client, { 'accept-language': 'zh-CN' }).call(
      'loadExample',
      { plantId },
      'order { name items { colour } } ruleSet { currentVersion { rules } }',
    );
    expect([order.name, order.items[0].colour]).toEqual(['293 个滑橇，10 种颜色', '铱银']);
    expect(ruleSet.currentVersion.rules[0].from).toContain('宝石红');
    const { colours } = await read(plantId, 'colours { name code swatch }');
    expect(colours).toHaveLength(10);
    expect(colours).toContainEqual({ name: '宝石红', code: 'C02', swatch: '#ff0000' });
  });
});

describe('the audit trail', () => {
  const TRAIL = `auditTrail(filter: { subjectType: "Line" }) {
    nodes { action summary subjectId subjectName author { name } apiKeyName changes { field before after } }
  }`;

  it('says who changed what, and nothing of refused or empty edits', async () => {
    const { call, faults, read, installation, plant, plantId } = await openPlant();
    const { id } = await call('createLine', { plantId, input: { name: 'A', skidsPerLap: 300 } });
    const byKey = callsOf(await installation.addKey(plant, 'write'));
    await byKey.call('updateLine', { id, input: { name: 'A', skidsPerLap: 303 } });
    await call('updateLine', { id, input: { name: 'A', skidsPerLap: 303 } });
    await faults('updateLine', { id, input: { name: '' } });
    expect((await read(plantId, TRAIL)).auditTrail.nodes).toMatchObject([
      {
        ...{ action: 'line.updated', summary: 'Changed a line', subjectId: id, subjectName: 'A' },
        apiKeyName: expect.any(String),
        changes: [{ field: 'skidsPerLap', before: 300, after: 303 }],
      },
      { action: 'line.created', author: { name: 'Admin' }, apiKeyName: null },
    ]);
  });

  it('takes the change down with it when it cannot be written', async () => {
    const { client, read, installation, plantId } = await openPlant();
    await installation.db.$executeRaw`ALTER TABLE audit_entries ADD CHECK (subject_name <> 'Unrecordable')`;
    const { errors } = await client.request(
      'mutation ($plantId: ID!) { createLine(plantId: $plantId, input: { name: "Unrecordable" }) { __typename } }',
      { plantId },
    );
    expect(errors).toHaveLength(1);
    expect(await read(plantId, 'lines { id }')).toEqual({ lines: [] });
  });
});
