import { parseWith } from '@paintloop/model';
import { expect, test } from 'vitest';
import { importProfileSchema, readOrder } from '../../packages/sheets/src/index.ts';
import { useWorkbench, type Workbench } from '../api/workbench.ts';

const openPlant = useWorkbench();

const MONDAY = 'Category,Coating spec,Skids,Status\nSill,Red,2,Firm\nSill,Blue,5,Forecast';
const TUESDAY = 'Status,Skids,Category,Coating spec\nForecast,9,Sill,Red\nFirm,3,Grille,White';
const ANSWERS = { columns: [{ field: 'COLOUR', column: 'B' }], keepStatuses: ['Firm'] };
const ITEMS = 'items { colour quantity }';

async function preview({ client, plantId }: Workbench, source, order = {}, selection = ITEMS) {
  const query = `query ($plantId: ID!, $source: SheetInput!, $order: OrderImportInput) {
    previewOrderImport(plantId: $plantId, source: $source, order: $order) { profile { name } ${selection} }
  }`;
  return (await client.query(query, { plantId, source, order })).previewOrderImport;
}

async function remember(plant: Workbench, name: string, answers: object = ANSWERS) {
  const source = { text: MONDAY, ...answers };
  const { profileContent: content } = await preview(plant, source, {}, 'profileContent');
  return plant.call('createImportProfile', { plantId: plant.plantId, name, content }, 'id downloadPath');
}

test("answers that were saved read tomorrow's export, in their own plant alone and unless set aside", async () => {
  const [plant, other] = [await openPlant(), await openPlant()];
  const source = { text: TUESDAY };
  const unaided = await preview(plant, source);
  const { downloadPath } = await remember(plant, 'SAP');

  const items = [{ colour: 'White', quantity: 3 }];
  expect(await preview(plant, source)).toEqual({ profile: { name: 'SAP' }, items });
  const args = { plantId: plant.plantId, name: 'Tuesday', source };
  expect(await plant.call('importOrder', args, `importedWith ${ITEMS}`)).toMatchObject({
    importedWith: 'SAP',
    items,
  });
  expect(unaided.items).not.toEqual(items);
  expect(await preview(plant, source, { recogniseProfile: false })).toEqual(unaided);
  expect(await preview(other, source)).toEqual(unaided);
  expect((await preview(plant, { text: 'Colour,Skids\nRed,1' })).profile).toBeNull();

  const profile = parseWith(importProfileSchema, await (await plant.client.fetch(downloadPath)).json());
  expect(await readOrder(TUESDAY, { profile })).toMatchObject({ profile: 'SAP', content: { items } });
});

test('the latest saved is recognised, another can be named, and an answer overrides either', async () => {
  const plant = await openPlant();
  const firm = await remember(plant, 'Firm');
  await remember(plant, 'Everything', { keepStatuses: [] });
  await plant.call('updateImportProfile', { id: firm.id, name: 'Firm only' });
  const read = async (answers, order?) => {
    const { profile, items } = await preview(plant, { text: TUESDAY, ...answers }, order);
    return [profile.name, ...items.map(({ colour }) => colour)];
  };
  expect(await read({})).toEqual(['Everything', 'Red', 'White']);
  expect(await read({}, { profileId: firm.id })).toEqual(['Firm only', 'White']);
  expect(await read({ keepStatuses: ['Forecast'] }, { profileId: firm.id })).toEqual(['Firm only', 'Red']);
});

test('a profile is replaced and removed, with each change in the audit trail', async () => {
  const plant = await openPlant();
  const { id } = await remember(plant, 'SAP');
  const { content } = await plant.read(id, 'content');
  await plant.call('updateImportProfile', { id, content });
  content.options.keepStatuses = ['Forecast'];
  await plant.call('updateImportProfile', { id, content });
  expect((await preview(plant, { text: TUESDAY })).items).toEqual([{ colour: 'Red', quantity: 9 }]);
  const left = await plant.call('removeImportProfile', { id }, 'importProfiles { id }');
  expect(left.importProfiles).toEqual([]);

  const { auditTrail } = await plant.read(plant.plantId, 'auditTrail { nodes { action changes { field } } }');
  expect(auditTrail.nodes).toMatchObject([
    { action: 'importProfile.removed' },
    { action: 'importProfile.updated', changes: [{ field: 'answers' }] },
    { action: 'importProfile.created' },
  ]);
});

test('bad content, a name in use and a 51st profile are refused, and any header can be stored', async () => {
  const { plantId, call, attempt, faults, installation, plant } = await openPlant();
  const content = { headers: ['Qty\u0000', '\ud83d'], options: {} };
  const create = (name, given: unknown = content) => ({ plantId, name, content: given });
  expect((await call('createImportProfile', create('SAP'), 'content')).content).toMatchObject(content);
  expect(await faults('createImportProfile', create('sap'))).toEqual(['name nameTaken']);
  const [fault] = await faults('createImportProfile', create('Odoo', { options: { dateOrder: 'any' } }));
  expect(fault).toMatch(/^content\.options\.dateOrder /);

  await installation.db.importProfile.createMany({
    data: Array.from({ length: 48 }, (_, n) => ({ plantId: plant.databaseId, name: `${n}`, content: '{}' })),
  });
  const race = await Promise.all(['A', 'B'].map((name) => attempt('createImportProfile', create(name))));
  expect(race.map(({ __typename }) => __typename).sort()).toEqual(['ImportProfile', 'LimitError']);
});

test('quantities that a plan took as parts are parts in a sequence too', async () => {
  const plant = await openPlant();
  const source = { text: 'Colour,Qty\nRed,12' };
  const { profileContent: content } = await preview(plant, source, { kind: 'PLAN' }, 'profileContent');
  await plant.call('createImportProfile', { plantId: plant.plantId, name: 'Qty', content });
  expect((await preview(plant, source, { partsPerSkid: 6 })).items).toEqual([{ colour: 'Red', quantity: 2 }]);
});

test("columns of days are shown as read and dated from the order's start, and statuses are listed", async () => {
  const plant = await openPlant();
  const { plantId, call } = plant;
  await call('createLine', { plantId, input: { name: 'Timed', secondsPerSkid: 60 } });
  const text = 'Colour,Status,Mon,Tue\nRed,Released,6,12\nBlue,Cancelled,6,6';
  const [source, order] = [
    { text, dayColumns: 'DUE' },
    { kind: 'PLAN', start: '2031-03-10T06:00' },
  ];
  const selection = 'reading { columns { quantitiesOf } statuses { status isRead isClosed } }';
  expect((await preview(plant, source, order, selection)).reading).toEqual({
    columns: [null, null, 'DAY', 'DAY'].map((quantitiesOf) => ({ quantitiesOf })),
    statuses: [
      { status: 'Released', isRead: true, isClosed: false },
      { status: 'Cancelled', isRead: false, isClosed: true },
    ],
  });
  const args = { plantId, name: 'Week 11', source, order };
  expect(await call('importOrder', args, 'start importedWith items { due }')).toMatchObject({
    start: order.start,
    importedWith: null,
    items: [{ due: '2031-03-10' }, { due: '2031-03-11' }],
  });
});
