import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, TABLET, test } from '../support/browser.ts';
import { addOrder, downloaded } from '../support/dashboard-orders.ts';
import { figure, runOnPage, solveOrder } from '../support/dashboard-runs.ts';

test('the 293-skid order is solved, searched and exported', async ({ plant }) => {
  await plant.loadExample();
  const page = await plant.open(plant.admin, 'runs');
  await expectShown(page.getByText('No runs yet'));
  await page.getByRole('main').getByRole('link', { name: 'New run' }).click();
  await expectShown(page.getByText('As entered: 82 colour changes'));
  await page.getByText('Advanced').click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Solve' }).click();

  const verdict = '10 colour changes, the fewest possible; the order as entered had 82.';
  await expectShown(page.getByRole('heading', { name: verdict }));
  await expectShown(page.getByRole('img', { name: 'A ring of 293 skids with 10 colour changes' }));
  await page.getByRole('tab', { name: 'Skids' }).click();
  await page.getByRole('searchbox').fill('ruby RED');
  await expectShown(page.getByText('20 of 293 skids'));
  expect(
    await page
      .getByRole('table', { name: 'Skids' })
      .getByRole('row', { name: /Ruby red/ })
      .count(),
  ).toBe(20);
  await expectAccessible(page);

  const list = String(await downloaded(page, 'Export', 'Loading list (CSV)'));
  expect(list.match(/Ruby red/g)).toHaveLength(20);
  expect(String((await downloaded(page, 'Export', 'Excel workbook')).subarray(0, 2))).toBe('PK');
});

test('a run is watched across a reload, an outage and by a viewer, then stopped with its best kept', async ({
  plant,
  visitor,
}) => {
  const { orders } = await plant.loadExample();
  const page = await plant.open(plant.admin, `runs/new?order=${orders[1].id}`);
  await page.getByText('Advanced').click();
  await page.getByLabel('Algorithm').selectOption('Paper');
  await page.getByLabel('Population').fill('8');
  await page.getByLabel('Time limit').fill('240');
  await page.getByRole('button', { name: 'Solve' }).click();
  const improving = { name: 'Every rule holds. Looking for something better' };
  await expectShown(page.getByRole('heading', improving));
  const generation = async (on: Page) =>
    Number((await figure(on, 'Generation').innerText()).replaceAll(',', ''));
  const beforeReload = await generation(page);
  const seen = Number(await figure(page, 'Colour changes').innerText());

  await page.reload();
  expect(await generation(page)).toBeGreaterThanOrEqual(beforeReload);
  await expectShown(page.getByText('Best fitness'));

  visitor.allow(/ERR_INTERNET_DISCONNECTED/);
  await page.context().setOffline(true);
  // Going offline leaves open streams alone, and this cuts them.
  await page.evaluate('window.stop()');
  await expectShown(page.getByText(/Reconnecting/));
  const beforeOutage = await generation(page);
  await page.context().setOffline(false);
  await expect.poll(() => generation(page)).toBeGreaterThan(beforeOutage);

  const viewer = await plant.open(
    await plant.addMember('VIEWER'),
    page.url().replace(/.*(?=runs\/)/, ''),
    TABLET,
  );
  const onArrival = await generation(viewer);
  await expect.poll(() => generation(viewer)).toBeGreaterThan(onArrival);
  expect(await viewer.getByRole('button', { name: /Stop/ }).count()).toBe(0);
  await expectAccessible(viewer);

  await page.getByRole('button', { name: 'Stop and keep the best' }).click();
  await expectShown(page.getByRole('button', { name: 'Release' }));
  const { state, colourChanges } = await runOnPage(plant.admin, page, 'state colourChanges');
  expect(state).toBe('CANCELLED');
  expect(colourChanges).toBeLessThanOrEqual(seen);
  await expectShown(viewer.getByRole('heading', { name: `${colourChanges} colour changes` }));
  await viewer.getByRole('button', { name: 'More actions' }).click();
  expect(await viewer.getByRole('menuitem').allInnerTexts()).toEqual(['Compare']);
  expect(
    await viewer
      .getByRole('main')
      .getByText(/^(Adjust|Release)$/)
      .count(),
  ).toBe(0);
  await viewer.goto(`${page.url()}/adjust`);
  await expectShown(viewer.getByRole('link', { name: 'Go to Home' }));
});

test('a problem file is checked before it is solved', async ({ plant }) => {
  const page = await plant.open(plant.admin, 'runs/new?from=file');
  const choose = (text: string) =>
    page
      .getByLabel('Problem file')
      .setInputFiles({ name: 'shift.json', mimeType: 'application/json', buffer: Buffer.from(text) });
  const problem = (skids: number) =>
    JSON.stringify({
      kind: 'sequence',
      items: ['<b>Red</b>', 'Blue'].map((colour) => ({ category: 'Sill', colour, skids })),
    });

  await choose('Category;Colour');
  await expectShown(page.getByText('shift.json is not valid JSON'));
  await choose(problem(0));
  await expectShown(page.getByText('items[1].skids'));
  await choose(problem(2));
  await expectGone(page.getByText('items[1].skids'));
  // The preview moves the button as it arrives.
  await expectShown(page.getByText('As entered: 2 colour changes'));
  await page.getByRole('button', { name: 'Solve' }).click();
  await expectShown(page.getByRole('heading', { name: '2 colour changes, the fewest possible' }));
  await expectShown(page.getByRole('cell', { name: '<b>Red</b>' }));
});

test('an impossible order is warned of, explained in Chinese, and linked to what is at fault', async ({
  plant,
}) => {
  const { ruleSet } = await plant.loadExample();
  const items = ['Ruby red', 'Milan silver', 'Diamond white'].map((colour) => `Sill A, ${colour}, 2`);
  const orderId = await addOrder(plant.admin, plant.id, items, { ruleSetId: ruleSet.id });
  const page = await plant.open(plant.admin, `runs/new?order=${orderId}`, { locale: 'zh-CN' });
  await expectShown(page.getByRole('status').filter({ hasText: /条警告.*Diamond white/ }));

  await page.goto(page.url().replace(/new.*/, await solveOrder(plant.admin, orderId)));
  await expectShown(page.getByRole('heading', { name: '在这些规则下，此订单无法排出。' }));
  const { conflict } = (await runOnPage(plant.admin, page, 'result')).result;
  await expectShown(page.getByText(conflict.translations.zh));
  const address = (name: string) => page.getByRole('link', { name }).getAttribute('href');
  expect(await address('打开规则集')).toMatch(
    new RegExp(`rule-sets/${ruleSet.id}\\?rules=${conflict.rules}$`),
  );
  expect(await address('打开订单')).toMatch(new RegExp(`orders/${orderId}\\?items=2$`));
  expect(await page.getByRole('button', { name: '发布' }).count()).toBe(0);
  await page.getByRole('region', { name: '违反规则' }).getByRole('button').first().click();
  await expectShown(page.getByRole('tab', { name: '滑橇', selected: true }));
  await expectAccessible(page);
});
