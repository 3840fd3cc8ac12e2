import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, test } from '../support/browser.ts';
import { runOnPage, solveOrder } from '../support/dashboard-runs.ts';

test('runs are filtered in the list, and compared side by side', async ({ plant }) => {
  const { orders } = await plant.loadExample();
  await solveOrder(plant.admin, orders[2].id);
  await solveOrder(plant.admin, orders[2].id, { algorithm: 'PAPER', generations: 200, seed: 7 });
  await solveOrder(plant.admin, orders[1].id);
  const page = await plant.open(await plant.addMember('VIEWER'), 'runs');
  await expectShown(page.getByRole('link', { name: 'Run 3' }));
  expect(await page.getByRole('link', { name: 'New run' }).count()).toBe(0);
  await page.getByLabel('Mine').check();
  await page.getByRole('button', { name: 'Clear the filters' }).click();
  await expectShown(page.getByRole('link', { name: 'Run 3' }));
  expect(await page.getByLabel('Mine').isChecked()).toBe(false);
  await page.getByRole('searchbox').fill('64 skids');
  await expectGone(page.getByRole('link', { name: 'Run 3' }));
  await page.getByLabel('Compare run 1').check();
  await page.getByLabel('Compare run 2').check();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Compare 2 runs' }).click();

  const differences = page.getByRole('table', { name: 'Differences in input' });
  await expectShown(differences.getByRole('row', { name: 'Algorithm Memetic Paper' }));
  await expectShown(differences.getByRole('row', { name: 'Seed 1 7' }));
  expect(await differences.getByRole('row', { name: /^Quantity/ }).count()).toBe(0);
  const curves = page.getByRole('region', { name: 'Convergence' });
  for (const name of ['Run 1', 'Run 2']) await expectShown(curves.getByText(name));
  await expectAccessible(page);

  await page.getByLabel('Add a run').selectOption('Run 3 · 93 skids, 7 colours');
  await expectShown(differences.getByRole('row', { name: /^Quantity/ }));
});

test('a study sets paper beside memetic, with the table and both plots', async ({ plant }) => {
  const { orders } = await plant.loadExample();
  const page = await plant.open(plant.admin, 'studies');
  await expectShown(page.getByText('No studies yet'));
  await page.getByRole('link', { name: 'New study' }).click();
  await page.getByLabel('Order', { exact: true }).selectOption(orders[2].name);
  await page.getByLabel('Seeds').fill('4');
  await page.getByLabel('Populations').fill('100');
  await page.getByLabel('Generations').fill('20, 300');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Start 16 solves' }).click();

  await expectShown(page.getByRole('heading', { name: 'reached the proven optimum of 5' }));
  const { cells } = (await runOnPage(plant.admin, page, 'result')).result;
  expect(cells).toHaveLength(4);
  for (const { algorithm, generations, hitRate, best, worst } of cells) {
    const name = new RegExp(`^${algorithm}.* 100 ${generations} 4 ${100 * hitRate}% ${best} ${worst} `, 'i');
    await expectShown(page.getByRole('row', { name }));
  }
  for (const name of ['Fitness by generation', 'Final fitness by run']) {
    await expect.poll(() => page.getByRole('region', { name }).locator('.recharts-line').count()).toBe(2);
  }
  await expectShown(page.getByRole('button', { name: 'Export' }));
  await expectAccessible(page);
});
