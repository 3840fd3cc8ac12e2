import { readFileSync } from 'node:fs';
import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { withDeclaredSize, workbook } from '../../packages/sheets/src/testing/workbook.ts';
import { useWorkbench } from '../api/workbench.ts';

const openPlant = useWorkbench({ worker: true });

const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url));
const pasted = (name) => ({ text: example(name).toString() });
const READING =
  'ok notices { code } faults { row column code message } questions { option field choices { value } }';
const OUTCOME = `__typename ... on Error { message } ... on SheetError { reading { ${READING} } }`;

async function workshop() {
  const { installation, plant } = await openPlant();
  const planner = await installation.addMember(plant, 'PLANNER');
  const call = async (operation, field, rest, selection, source, headers?) => {
    const query = `${operation} ($source: SheetInput!) { answer: ${field}(source: $source, ${rest}) { ${selection} } }`;
    const { data, errors } = await planner.request(query, { source }, headers);
    if (errors) throw new Error(JSON.stringify(errors));
    return data.answer;
  };
  const inPlant = (rest) => `plantId: "${plant.id}", ${rest}`;
  return {
    installation,
    plant,
    planner,
    call,
    preview: (field, source, selection, rest = '', headers?) =>
      call('query', field, inPlant(rest), `reading { ${READING} } ${selection}`, source, headers),
    store: (field, source, selection, rest = '') =>
      call('mutation', field, inPlant(rest), `${OUTCOME} ${selection}`, source),
    count: (table) => installation.db[table].count({ where: { plantId: plant.databaseId } }),
  };
}

test("a Chinese order comes in under the catalogue's names, and goes out and in again unchanged", async () => {
  const { planner, preview, store, count } = await workshop();
  const changes = 'categories { added changed }';
  expect(
    (await preview('previewCatalogueImport', pasted('categories.csv'), `changes { ${changes} }`)).changes,
  ).toEqual({ categories: { added: 31, changed: 0 } });
  expect([await count('category'), await count('auditEntry')]).toEqual([0, 0]);
  await store('importCatalogue', pasted('categories.csv'), '');
  await store('importCatalogue', pasted('colours.csv'), '');

  const ORDER =
    '... on Order { items { category colour quantity reference dueLap } downloadPath(format: CSV) }';
  const order = await store(
    'importOrder',
    { file: example('demand-zh-gbk.csv').toString('base64') },
    ORDER,
    'name: "周二", order: { kind: PLAN }',
  );
  expect(order.items[0]).toMatchObject({
    category: 'Upper grille A',
    colour: 'Iridium silver',
    quantity: 135,
  });
  expect([order.items.length, order.items.reduce((sum, item) => sum + item.quantity, 0)]).toEqual([
    83, 13_445,
  ]);

  const response = await planner.fetch(`${order.downloadPath}?lang=zh&delimiter=semicolon`);
  expect(response.headers.get('content-disposition')).toContain(`${encodeURIComponent('周二')}.csv`);
  const text = await response.text();
  expect(text).toMatch(/^类别;颜色;需求量;/);
  expect((await store('importOrder', { text }, ORDER, 'name: "Again", order: { kind: PLAN }')).items).toEqual(
    order.items,
  );
});

test('each answer to a question can be sent back as it came', async () => {
  const { preview } = await workshop();
  const source: any = { text: 'Category;Finish;Parts\nSill;Red;1.000\n;Blue;6' };
  const ask = () =>
    preview('previewOrderImport', source, 'totals { items skids parts }', 'order: { partsPerSkid: 6 }');
  const [column] = (await ask()).reading.questions;
  source.columns = [{ field: column.field, column: column.choices[1].value }];
  const [mark, blank] = (await ask()).reading.questions;
  source[mark.option] = mark.choices[1].value;
  source[blank.option] = blank.choices[0].value;
  expect(await ask()).toMatchObject({
    reading: { ok: true, notices: [{ code: 'filledDown' }, { code: 'partsToSkids' }] },
    totals: { items: 2, skids: 168, parts: 1006 },
  });
});

test('due dates are asked about and read only when the plant has a line with a clock', async () => {
  const { installation, plant, preview } = await workshop();
  const source: any = { text: 'Colour,Parts,Due date\nRed,6,3/4/2027' };
  const ask = () => preview('previewOrderImport', source, 'items { due }', 'order: { kind: PLAN }');
  expect(await ask()).toMatchObject({
    reading: { notices: [{ code: 'dueDatesWithoutClock' }, { code: 'oneCategory' }] },
    items: [{ due: null }],
  });
  await installation.db.line.create({
    data: { plantId: plant.databaseId, name: 'Timed', topology: 'RING', secondsPerSkid: 60 },
  });
  const [{ option, choices }] = (await ask()).reading.questions;
  source[option] = choices[1].value;
  expect((await ask()).items).toEqual([{ due: '2027-03-04' }]);
});

test('a misspelt colour is pointed out, and its suggestion can be accepted', async () => {
  const { preview, store, count } = await workshop();
  await store('importCatalogue', pasted('colours.csv'), '');
  const { id } = await store(
    'importRuleSet',
    { text: ',Ruby red,极地白\nRuby red,,X' },
    '... on RuleSet { id }',
    'name: "Rules"',
  );
  const text = 'Colour\tSkids\nPolar whte\t2\nRuby red\t1';
  const names = '{ name suggestion }';
  const meant = { name: 'Polar whte', suggestion: 'Polar white' };
  expect(
    await preview(
      'previewOrderImport',
      { text },
      `newNames ${names} warnings ${names}`,
      `order: { ruleSetId: "${id}" }`,
    ),
  ).toMatchObject({
    newNames: [meant, { name: 'Part', suggestion: null }],
    warnings: [meant],
  });
  const renames = [{ subject: 'COLOUR', from: meant.name, to: meant.suggestion }];
  const order = await store(
    'importOrder',
    { text, renames },
    '... on Order { items { colour } }',
    'name: "Tue", addNewNames: true',
  );
  expect([order.items[0].colour, await count('colour'), await count('category')]).toEqual([
    'Polar white',
    10,
    1,
  ]);
});

test("a bad file stores nothing, and its faults come in the caller's language", async () => {
  const { preview, store, count } = await workshop();
  const text = 'Category,Colour,Skids\nSill,Red,2\nSill,Red,many\nSill,Red,-1';
  expect(await store('importOrder', { text }, '', 'name: "Bad", addNewNames: true')).toMatchObject({
    __typename: 'SheetError',
    message: expect.stringContaining('row 3, column C'),
    reading: {
      faults: [
        { row: 3, column: 'C' },
        { row: 4, column: 'C' },
      ],
    },
  });
  expect(
    (await preview('previewOrderImport', { text }, '', '', { 'accept-language': 'zh' })).reading.faults[0]
      .message,
  ).toContain('不是数字');
  const clash = { text: 'Colour,Aliases\nRed,Rot\nBlue,rot' };
  expect((await preview('previewCatalogueImport', clash, '')).reading.faults).toMatchObject([
    { code: 'nameTaken' },
  ]);
  expect((await store('importCatalogue', clash, '')).message).toContain('already a name');
  expect(
    (await store('importOrder', { text: 'Colour\nRed' }, '', 'name: " ", addNewNames: true')).__typename,
  ).toBe('InputError');
  for (const source of [{}, { file: 'a,b' }])
    expect((await store('importFixtures', source, '')).__typename).toBe('InputError');
  const bomb = withDeclaredSize(workbook({ rows: [['Colour']] }), 2 ** 31);
  expect(
    (await store('importOrder', { file: bomb.toString('base64') }, '', 'name: "Big"')).message,
  ).toContain('100 MB');
  expect([await count('order'), await count('colour'), await count('category')]).toEqual([0, 0, 0]);
});

test('fixture stocks are set, lifted or left, and the template shows them', async () => {
  const { plant, planner, store } = await workshop();
  await store('importFixtures', { text: 'Category,Fixtures,Parts per skid\nSill,5,6\nDoor,7,\nHood,9,' }, '');
  await store(
    'importFixtures',
    { text: 'Category,Fixtures,Parts per skid\nsill,8,\nDoor,unlimited,\nHood,,2' },
    '',
  );
  const { node } = await planner.query(
    `{ node(id: "${plant.id}") { ... on Plant { templatePath(template: FIXTURES, format: CSV) } } }`,
  );
  expect(
    (await (await planner.fetch(node.templatePath)).text()).trim().split('\r\n').slice(1).sort(),
  ).toEqual(['Door,unlimited,', 'Hood,9,2', 'Sill,8,6']);
});

test('a matrix adds to a rule set as a new version, which exports whole', async () => {
  const { planner, call, store } = await workshop();
  const RULES = '... on RuleSet { id version downloadPath(format: CSV) currentVersion { rules changeover } }';
  const { id } = await store(
    'importRuleSet',
    { text: ',Red,White\nRed,,X\nWhite,2,' },
    RULES,
    'name: "Rules"',
  );
  const add = (text, rest) =>
    call('mutation', 'importIntoRuleSet', `id: "${id}", ${rest}`, `${OUTCOME} ${RULES}`, { text });
  const second = await add(',Red,White,Black\nWhite,3,,X', 'baseVersion: 1');
  expect(second).toMatchObject({
    version: 2,
    currentVersion: { rules: [{ from: ['Red'] }, { from: ['White'] }], changeover: { costs: [{ cost: 3 }] } },
  });
  const text = await (await planner.fetch(second.downloadPath)).text();
  expect((await store('importRuleSet', { text }, RULES, 'name: "Copy"')).currentVersion).toEqual(
    second.currentVersion,
  );
  expect((await add(',Red,White\nRed,,5', 'baseVersion: 1')).__typename).toBe('VersionConflictError');
  expect((await add(',Red,White\nRed,,5', 'baseVersion: 2, replace: true')).currentVersion).toMatchObject({
    rules: [],
    changeover: { costs: [{ cost: 5 }] },
  });
});

test("a viewer downloads a run's workbook", async () => {
  const { installation, plant, planner } = await workshop();
  const viewer = await installation.addMember(plant, 'VIEWER');
  const { run } = await planner.query(
    `mutation ($problem: JSON!) { run: startRunFromProblem(plantId: "${plant.id}", problem: $problem) { ... on Run { id downloadPath(format: XLSX) } } }`,
    { problem: JSON.parse(example('paper-64.json').toString()) },
  );
  await expect
    .poll(async () => (await viewer.query(`{ run(id: "${run.id}") { state } }`)).run.state)
    .toBe('COMPLETED');
  const sheets = await readExcelFile(Buffer.from(await (await viewer.fetch(run.downloadPath)).arrayBuffer()));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(['Summary', 'Colour blocks', 'Loading list']);
  expect(sheets[2].data).toHaveLength(65);
});

test('a long list of parts is stored whole, and gives an order its categories and colours', async () => {
  const { preview, store, count } = await workshop();
  const parts = (length, colour) => ({
    text: `Part no.,Category,Colour\n${Array.from({ length }, (_, index) => `0${index},Sill,${index % 2 ? colour : ''}`).join('\n')}`,
  });
  const COUNTS = '... on CatalogueChanges { parts { added changed } }';
  await store('importCatalogue', parts(2_002, 'Red'), '');
  expect((await store('importCatalogue', parts(4_100, 'Blue'), COUNTS)).parts).toEqual({
    added: 2_098,
    changed: 1_001,
  });
  expect(await count('part')).toBe(4_100);
  const order = { text: 'Part no.,Colour,Skids\n04099,,2\n00,Red,1' };
  expect((await preview('previewOrderImport', order, 'items { category colour }')).items).toEqual([
    { category: 'Sill', colour: 'Blue' },
    { category: 'Sill', colour: 'Red' },
  ]);
});
