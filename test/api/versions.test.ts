import { describe, expect, it } from 'vitest';
import { arrangedRun, callsOf, item, useWorkbench } from './workbench.ts';

const openPlant = useWorkbench();

describe('versions of lines and catalogue entries', () => {
  it.each(['Line', 'Colour', 'Category', 'Part'])(
    'guard a %s against a stale save that names one',
    async (type) => {
      const { call, attempt, plantId } = await openPlant();
      const category = await call('createCategory', { plantId, input: { name: 'Sill' } });
      const named = (name: string) => ({
        name,
        ...(type === 'Part' && { number: '1', categoryId: category.id }),
      });
      const { id, version } = await call(`create${type}`, { plantId, input: named('A') }, 'id version');
      expect(version).toBe(1);
      const save = (name: string, baseVersion?: number) =>
        attempt(`update${type}`, { id, baseVersion, input: named(name) }, 'name version');

      const rivals = await Promise.all(['B', 'C', 'D'].map((name) => save(name, 1)));
      const [winner, ...others] = rivals.filter(({ __typename }) => __typename === type);
      expect(others).toEqual([]);
      expect(await save('E', 1)).toMatchObject({ code: 'versionConflict', version: 2, savedBy: 'Admin' });
      expect(await save(winner.name, 1)).toEqual(winner);
      expect(await save('F')).toMatchObject({ name: 'F', version: 3 });
    },
  );

  it("leave a line's alone when a run is released to it", async () => {
    const bench = await openPlant();
    const line = await bench.call('createLine', { plantId: bench.plantId, input: { name: 'A' } });
    await bench.call('releaseRun', { runId: (await arrangedRun(bench)).id, lineId: line.id });
    expect(await bench.read(line.id, 'version frozenSkids')).toEqual({ version: 1, frozenSkids: 20 });
  });

  it('rise with an import that changes the entry, and with no other', async () => {
    const { call, read, plantId } = await openPlant();
    const load = (text: string) => call('importCatalogue', { plantId, source: { text } }, '__typename');
    await load('Part number,Category,Parts per skid\n1,Sill,4\n2,Grille,6');
    await load('Part number,Category,Parts per skid\n1,Sill,5\n2,Sill,5\n3,Grille,6');
    expect(await read(plantId, 'categories { name version } parts { nodes { version } }')).toEqual({
      categories: [
        { name: 'Grille', version: 1 },
        { name: 'Sill', version: 2 },
      ],
      parts: { nodes: [{ version: 1 }, { version: 2 }, { version: 1 }] },
    });
  });
});

describe('names per language', () => {
  it('are shown by language, mean one entry, and still match after they change', async () => {
    const { call, faults, read, client, plantId } = await openPlant();
    const { id } = await call('createColour', { plantId, input: { name: 'Red', nameZh: '红' } });
    expect(await read(id, 'localName')).toEqual({ localName: 'Red' });
    expect(await callsOf(client, { 'accept-language': 'zh' }).read(id, 'localName')).toEqual({
      localName: '红',
    });
    expect(await faults('createColour', { plantId, input: { name: '红', nameEn: 'RED' } })).toEqual([
      'name nameTaken',
      'nameEn nameTaken',
    ]);
    await call('updateColour', { id, input: { name: 'Red', nameZh: '大红' } });
    const input = { name: 'A', items: [item('Sill', '红'), item('Sill', '大红')] };
    const order = await call('createOrder', { plantId, input }, 'colourTotals { colour quantity }');
    expect(order.colourTotals).toEqual([{ colour: 'Red', quantity: 2 }]);
  });
});
