import { describe, expect, it } from 'vitest';
import { item, useWorkbench } from './workbench.ts';

const openBench = useWorkbench();

async function openPlant() {
  const bench = await openBench();
  const text = 'Part number,Category,Colour\n007,Sill,Red\n008,Sill,Blue\nRAW-1,Grille,';
  await bench.call('importCatalogue', { plantId: bench.plantId, source: { text } }, '__typename');
  return bench;
}

const orderOf = (...items: object[]) => ({ name: 'Monday', kind: 'PLAN', items });
const ROWS = 'items { category colour quantity reference }';

describe('putOrder', () => {
  it('makes one order, one version and one audit entry of calls that are repeated or simultaneous', async () => {
    const { call, read, plantId } = await openPlant();
    const put = (quantity: number) =>
      call(
        'putOrder',
        { plantId, externalId: 'PO-1', input: orderOf({ partNumber: '007', quantity }) },
        'id version',
      );
    const first = await Promise.all([5, 5, 5, 5].map(put));
    const { id } = first[0];
    expect(first).toMatchObject(Array(4).fill({ id, version: 1 }));
    expect(await Promise.all([6, 6, 6].map(put))).toMatchObject(Array(3).fill({ id, version: 2 }));
    const { auditTrail, ...found } = await read(
      plantId,
      `mine: orderByExternalId(externalId: "PO-1") { id externalId quantity }
       other: orderByExternalId(externalId: "po-1") { id }
       orders(search: "po-") { totalCount }
       auditTrail { nodes { action } }`,
    );
    expect(found).toEqual({
      mine: { id, externalId: 'PO-1', quantity: 6 },
      other: null,
      orders: { totalCount: 1 },
    });
    const actions = auditTrail.nodes.map(({ action }: any) => action);
    expect(actions.filter((action: string) => action.startsWith('order'))).toEqual([
      'order.updated',
      'order.created',
    ]);
  });

  it("keeps a planner's settings, heeds a version, and leaves copies and other plants alone", async () => {
    const [{ call, attempt, faults, plantId }, other] = [await openPlant(), await openPlant()];
    const put = { plantId, externalId: 'PO-1', input: orderOf(item('Sill', 'Red', 5)) };
    const { id } = await call('putOrder', put);
    expect((await other.call('putOrder', { ...put, plantId: other.plantId })).id).not.toBe(id);
    await call('updateOrder', { id, baseVersion: 1, input: { ...put.input, laps: 3 } });
    const changed = { ...put, input: orderOf(item('Sill', 'Red', 9)) };
    expect(await attempt('putOrder', { ...changed, baseVersion: 1 })).toMatchObject({
      code: 'versionConflict',
    });
    expect(await call('putOrder', changed, 'laps quantity')).toMatchObject({ laps: 3, quantity: 9 });
    expect((await call('duplicateOrder', { id }, 'externalId')).externalId).toBeNull();
    expect(await faults('putOrder', { ...put, externalId: ' ' })).toEqual(['externalId tooSmall']);
    await call('archiveOrder', { id });
    expect(await faults('putOrder', put)).toEqual(['externalId archived']);
  });
});

describe('rows by part number', () => {
  it('take their names from the catalogue', async () => {
    const { call, plantId } = await openPlant();
    const input = orderOf(
      { partNumber: '007', quantity: 1 },
      { partNumber: ' raw-1', colour: 'Blue', quantity: 2 },
      { partNumber: '008', colour: 'BLUE', reference: 'SO 4/10', quantity: 3 },
    );
    expect((await call('createOrder', { plantId, input }, ROWS)).items).toEqual([
      { ...item('Sill', 'Red', 1), reference: '007' },
      { ...item('Grille', 'Blue', 2), reference: 'RAW-1' },
      { ...item('Sill', 'Blue', 3), reference: 'SO 4/10' },
    ]);
  });

  it.each(['createOrder', 'previewOrder'])('are refused by %s one by one, with the cause', async (name) => {
    const { call, read, faults, plantId } = await openPlant();
    const { parts } = await read(plantId, 'parts(search: "008") { nodes { id } }');
    await call('archivePart', parts.nodes[0]);
    const rows = [
      { partNumber: '7' },
      { partNumber: '007' },
      { partNumber: 'RAW-1' },
      { partNumber: '008' },
      { partNumber: '007', colour: 'Blue' },
      { category: 'Sill' },
    ];
    expect(
      await faults(name, { plantId, input: orderOf(...rows.map((row) => ({ ...row, quantity: 1 }))) }),
    ).toEqual([
      'items[0].partNumber unknownPart',
      'items[2].colour partWithoutColour',
      'items[3].partNumber archivedPart',
      'items[4].colour notOfPart',
      'items[5].colour noPartOrNames',
    ]);
  });
});
