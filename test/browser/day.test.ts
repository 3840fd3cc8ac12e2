import { expect } from 'vitest';
import { callsOf } from '../api/workbench.ts';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, TABLET, test } from '../support/browser.ts';
import { addOrder, itemsOf } from '../support/dashboard-orders.ts';
import { figure, runOnPage, solveOrder } from '../support/dashboard-runs.ts';

const SET_UP = `mutation ($id: ID!) {
  line: createLine(plantId: $id, input: {
    name: "Ring", skidsPerLap: 12, partsPerSkid: 4, primerSkids: 1, frozenSkids: 2, secondsPerSkid: 60
  }) { ... on Line { id } }
  white: createColour(plantId: $id, input: { name: "Polar white" }) { __typename }
  red: createColour(plantId: $id, input: { name: "Red" }) { __typename }
  blue: createColour(plantId: $id, input: { name: "Blue" }) { __typename }
  sill: createCategory(plantId: $id, input: { name: "Sill", fixtureStock: 24 }) { __typename }
  grille: createCategory(plantId: $id, input: { name: "Grille" }) { __typename }
  rules: createRuleSet(plantId: $id, input: {
    name: "Blue last", rules: [{ on: "colour", type: "notFollowedBy", from: ["Blue"], to: ["Polar white", "Red"] }]
  }) { ... on RuleSet { id } }
}`;

const ARRANGE = `mutation ($id: ID!, $sequence: JSON!) {
  saveAdjustedRun(parentId: $id, sequence: $sequence) { ... on Run { id } ... on Error { message } }
}`;

const MONDAY = [
  { item: 0, category: 'Sill', colour: 'Red', skids: 6, load: 4 },
  { fill: 'primer', skids: 1 },
  { item: 1, category: 'Grille', colour: 'Blue', skids: 4, load: 4 },
  { fill: 'empty', skids: 25 },
];

test('a planner and an operator do a day at once', async ({ plant }) => {
  const { admin } = plant;
  const { line, rules } = await admin.query(SET_UP, { id: plant.id });
  const onLine = { kind: 'PLAN', lineId: line.id, ruleSetId: rules.id };
  const today = await addOrder(admin, plant.id, ['Sill, Red, 24', 'Grille, Blue, 16'], {
    ...onLine,
    name: 'Monday',
    laps: 3,
  });
  const tomorrow = await addOrder(admin, plant.id, ['Sill, Blue, 24'], {
    ...onLine,
    name: 'Tuesday',
    laps: 1,
  });
  // Arranged by hand, so that the skids are known whichever of the equally good plans the solver prefers.
  const { saveAdjustedRun } = await admin.query(ARRANGE, {
    id: await solveOrder(admin, today, { generations: 1 }),
    sequence: MONDAY,
  });
  expect(saveAdjustedRun.message).toBeUndefined();
  const firstRun = saveAdjustedRun.id;
  const [page, station] = await Promise.all([
    plant.open(await plant.addMember('PLANNER'), `runs/${firstRun}`),
    plant.open(await plant.addMember('OPERATOR'), `lines/${line.id}/station`, TABLET),
  ]);
  const dialog = page.getByRole('dialog');
  const button = (name: string, within: Pick<typeof page, 'getByRole'> = page) =>
    within.getByRole('button', { name, exact: true });
  const follow = (name: string) =>
    page.getByRole('main').getByRole('link', { name, exact: true }).first().click();
  // A replan may end a skid later than the list before it, which is a warning to pass.
  const confirm = dialog.getByRole('button', { name: /^Release( anyway)?$/ });
  const press = (name: string) => button(name, station).click();
  async function solve() {
    await page.getByText('Advanced', { exact: true }).click();
    await page.getByLabel('Generation limit').fill('5');
    await button('Solve').click();
    await expectShown(button('Release'));
  }
  async function release(state: string) {
    await button('Release').click();
    await confirm.click();
    await expectShown(page.getByRole('main').getByText(state, { exact: true }));
  }

  await release('On the line');
  await page.getByRole('link', { name: 'Home' }).click();
  await press('Skid loaded');
  await press('Skid loaded');
  await press('Scrap');
  await press('Other…');
  await press('Fixtures out');
  await station.getByLabel('Category').selectOption('Sill');
  await station.getByLabel('Fixtures', { exact: true }).fill('8');
  await press('Report');
  await expectShown(page.getByText('2 of 36 skids loaded'));
  await expectShown(page.getByText('Skid 5 of the current list cannot go on as listed'));
  await follow('Open the line');
  await expectShown(page.getByRole('row', { name: /^Sill Red 1 on no list 24 7 1 – 17 16$/ }));
  await expectShown(page.getByRole('row', { name: /8 fixtures for Sill out of use/ }));
  await expectAccessible(page);

  // A rush item, whose misspelt colour would have escaped the rule.
  await follow('Replan now');
  await button('Add a rush item').click();
  await dialog.getByLabel('Category').fill('Grille');
  await dialog.getByLabel('Colour').fill('Polar whte');
  await dialog.getByLabel('Parts').fill('4');
  await page.keyboard.press('Enter');
  await expectShown(button('Use “Polar white”'));
  expect(await itemsOf(admin, today)).toHaveLength(2);
  await button('Use “Polar white”').click();
  await button('Add to the order').click();
  await expectGone(dialog);
  expect((await itemsOf(admin, today)).at(-1)).toBe('Grille, Polar white, 4');
  await expect.poll(() => figure(page, 'Parts').innerText()).toBe('37');
  await expectAccessible(page);
  await solve();

  // The operator goes past the frozen skids while the dialog is open.
  await button('Release').click();
  await expect.poll(() => confirm.isEnabled()).toBe(true);
  await press('Lot loaded');
  await expectShown(dialog.getByText('Ring has loaded up to skid 6, and run 3 differs from skid 5 on'));
  expect(await confirm.isDisabled()).toBe(true);
  await expectAccessible(page);
  await dialog.getByRole('link', { name: 'Plan from the line' }).click();
  // The usual two would keep the first blue skid, behind which neither red nor white may come.
  await page.getByLabel('Frozen skids').fill('1');
  await expectShown(page.getByText('next skid: Lap 1, skid 7. The first that may change: Lap 1, skid 8.'));
  await solve();
  await expectShown(page.getByRole('row', { name: /^Added Grille Polar white/ }));
  expect((await runOnPage(admin, page, 'problem')).problem.keepCloseTo).toBeDefined();
  await page.getByRole('tab', { name: 'Blocks' }).click();
  await expectShown(page.getByRole('row', { name: /^7\S* Lap 1, skid 7 / }));
  await release('On the line');
  await expectShown(station.getByText('Another list has taken over: Run 4'));

  // An ordinary run for tomorrow is pointed to the line, where too few fixtures lead back to the choices.
  await page.goto(page.url().replace(/Run_.*/, `new?order=${tomorrow}`));
  await expectShown(page.getByText('Ring is part-way through a list'));
  await follow('Plan from the line');
  await page.getByLabel('Laps').fill('1');
  await solve();
  await follow('Change and plan again');
  await expectShown(page.getByText('Run 5 left parts short'));
  expect(await page.getByRole('checkbox', { name: 'Tuesday' }).isChecked()).toBe(true);
  expect(await page.getByLabel('Laps').inputValue()).toBe('1');
  await button('Back in use').click();
  await button('Report', dialog).click();
  await solve();
  await release('Next on the line');

  await follow('Open the line');
  await expectShown(page.getByRole('region', { name: 'Queued list' }).getByText('Run 6'));
  const nextList = station.getByText('Next list: Run 6');
  await expectShown(nextList);
  while (await nextList.isVisible()) await press('Lot loaded');
  await expectShown(page.getByRole('region', { name: 'Current list' }).getByText('Run 6'));
  await expectShown(
    page.getByRole('table', { name: 'Tuesday' }).getByRole('row', { name: 'Sill Blue 24 – – – 24 24' }),
  );
  const { openDemand } = (await admin.query(`{ line(id: "${line.id}") { openDemand { category open } } }`))
    .line;
  expect(openDemand.filter(({ category, open }: any) => category === 'Grille' && open > 0)).toEqual([]);

  // The addresses of the pages that this one has replaced still lead to it.
  for (const old of [`${firstRun}/replan`, `new?after=${firstRun}`]) {
    await page.goto(`/plants/${plant.id}/runs/${old}`);
    await expectShown(page.getByRole('heading', { name: 'Plan from the line' }));
  }
});

test('a queued list is withdrawn or started now, and an impossible replan leads back to the line', async ({
  plant,
}) => {
  const { admin } = plant;
  const { call } = callsOf(admin);
  const { line, rules } = await admin.query(SET_UP, { id: plant.id });
  const order = (name: string, item: string) =>
    addOrder(admin, plant.id, [item], { name, lineId: line.id, ruleSetId: rules.id });
  const release = (runId: string, when: string) => call('releaseRun', { runId, when, acceptWarnings: true });
  await release(await solveOrder(admin, await order('Early', 'Sill, Blue, 4')), 'NOW');
  const lateRun = await solveOrder(admin, await order('Late', 'Grille, Blue, 4'));
  await release(lateRun, 'AFTER_CURRENT');
  await order('Red', 'Sill, Red, 2');

  const page = await plant.open(admin, `lines/${line.id}`);
  const dialog = page.getByRole('dialog');
  await page.getByRole('button', { name: 'Withdraw' }).click();
  await dialog.getByRole('button', { name: 'Withdraw' }).click();
  await expectShown(page.getByText('Nothing is queued'));
  await release(lateRun, 'AFTER_CURRENT');
  await page.getByRole('button', { name: 'Start now' }).click();
  await expectShown(dialog.getByText('appears at the loading station at once'));
  await dialog.getByRole('button', { name: /^Release/ }).click();
  await expectShown(page.getByRole('region', { name: 'Current list' }).getByText('Run 2'));

  // Red may not follow the blue skids that are frozen.
  await page.getByRole('link', { name: 'Replan now' }).first().click();
  await page.getByLabel('Add an order').selectOption('Red');
  await page.getByRole('button', { name: 'Solve' }).click();
  await page.getByRole('link', { name: 'Change and plan again' }).click();
  await expectShown(page.getByText('Run 3 was impossible'));
  await call('updateRuleSet', { id: rules.id, baseVersion: 1, input: { name: 'Any order', rules: [] } });
  await page.getByRole('link', { name: 'See the result' }).click();
  await page.getByRole('link', { name: 'Solve it as it is now' }).click();
  await expectShown(page.getByRole('checkbox', { name: 'Red', checked: true }));
  await page.getByRole('button', { name: 'Solve' }).click();
  await expectShown(page.getByRole('heading', { name: '2 colour changes, the fewest possible' }));
});

test('a list whose order is archived can be withdrawn', async ({ plant }) => {
  const { admin } = plant;
  const { call } = callsOf(admin);
  const { line } = await admin.query(SET_UP, { id: plant.id });
  const id = await addOrder(admin, plant.id, ['Sill, Blue, 4'], { name: 'Called off', lineId: line.id });
  const { id: releaseId } = await call('releaseRun', { runId: await solveOrder(admin, id) });
  await call('reportLoaded', { releaseId, loadedSkids: 1 });

  const page = await plant.open(admin, `lines/${line.id}`);
  const withdraw = page.getByRole('button', { name: 'Withdraw' });
  await expectShown(page.getByText('1 of 4 skids loaded'));
  expect(await withdraw.count()).toBe(0);
  await call('archiveOrder', { id });
  await page.reload();
  await withdraw.click();
  await page.getByRole('dialog').getByRole('button', { name: 'Withdraw' }).click();
  await expectGone(withdraw);
  await expectShown(page.getByText('1 of 1 skid'));
  await expectShown(page.getByRole('region', { name: 'Current list' }).getByText('The rest was withdrawn'));
  await expectShown(page.getByRole('cell', { name: 'The rest of run 1 withdrawn' }));
  expect(await page.getByRole('cell', { name: 'Run 1 released' }).count()).toBe(1);
});
