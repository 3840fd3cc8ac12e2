import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, TABLET, test } from '../support/browser.ts';
import { addOrder, downloaded, gridCell, itemsOf, paste, save } from '../support/dashboard-orders.ts';
import { idOnPage } from '../support/dashboard-runs.ts';

/** A tab is the Tab key, and a new line is Enter. */
async function enter(page: Page, text: string) {
  for (const part of text.split(/(\t)/))
    await (part === '\t' ? page.keyboard.press('Tab') : page.keyboard.type(part));
}

test('an order is typed and pasted, mended from its warnings, and kept until it is saved', async ({
  plant,
}) => {
  await plant.loadExample();
  const page = await plant.open(plant.admin, 'orders');
  await page.getByRole('button', { name: 'New order' }).click();
  await page.getByLabel('Name').fill('Late shift');
  await page.keyboard.press('Enter');
  await gridCell(page, 1, 1).click();
  const id = idOnPage(page);

  await enter(page, 'sill a\trub');
  await expectShown(page.getByRole('option', { name: 'Ruby red', selected: true }));
  await expectAccessible(page);
  await enter(page, '\t12\nsill d\t极地白\t1.5\n');
  await paste(page, 'Front bumper A\tMilan silvr\t4\r\nFront bumper B\tMilan silvr\t5\r\n');
  await expectShown(gridCell(page, 4, 1).getByText('Front bumper B'));
  await page.keyboard.press('Control+Delete');
  await expectGone(page.getByRole('grid').getByText('Front bumper B'));
  await page.keyboard.press('Control+z');

  // A table with headers of its own goes through the importer, which puts its columns in order.
  await paste(page, 'Menge\tFarbe\tKategorie\n7\tSand\tSill A\n');
  await expectShown(page.getByRole('table', { name: 'Items' }).getByText('Sand'));
  await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
  await page.getByRole('button', { name: 'Use “Milan silver”' }).click();
  await expectGone(page.getByText('"Milan silvr" is not in the catalogue'));
  await page.getByRole('button', { name: 'Add to the catalogue' }).click();
  await expectGone(page.getByText('"Sand" is not in the catalogue'));

  await page.getByRole('link', { name: 'Rule sets' }).click();
  await expectShown(page.getByRole('heading', { name: 'Rule sets' }));
  await page.goBack();
  await page.reload();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expectShown(page.getByText('One cell needs correcting first.'));
  await expectShown(page.locator('[aria-label="Skids, row 2"]:focus'));
  await enter(page, '3\n');
  await expectShown(page.getByText('31 skids in 5 items'));
  await save(page);
  expect(await itemsOf(plant.admin, id)).toEqual([
    'Sill A, Ruby red, 12',
    'Sill D, Polar white, 3',
    'Front bumper A, Milan silver, 4',
    'Front bumper B, Milan silver, 5',
    'Sill A, Sand, 7',
  ]);
  expect(String(await downloaded(page, 'Export', 'CSV with semicolons'))).toContain('Sill D;Polar white;3');
});

test('a plan of 5,000 rows is drawn a screenful at a time, and takes no more', async ({ plant }) => {
  const id = await addOrder(plant.admin, plant.id, [], { kind: 'PLAN', laps: 2 });
  const page = await plant.open(plant.admin, `orders/${id}`);
  await gridCell(page, 1, 1).click();
  await paste(
    page,
    Array.from({ length: 5000 }, (_, row) => `Part ${row % 90}\tPaint ${row % 20}\t2\t1`).join('\n'),
  );
  await expectShown(page.getByText('10,000 parts in 5,000 items'));
  expect(await page.getByRole('grid').getByRole('row').count()).toBeLessThan(40);
  await page.keyboard.press('Control+End');
  await page.keyboard.press('Control+i');
  await expectShown(page.getByText('an order holds at most 5,000'));
  await page.keyboard.press('ArrowLeft');
  await enter(page, '3\n');
  await expectShown(page.getByText('Due lap, row 5000: This lap is past the end of the plan.'));
  await page.getByLabel('Laps').fill('3');
  await save(page);
  const { order } = await plant.admin.query('query ($id: ID!) { order(id: $id) { laps items { dueLap } } }', {
    id,
  });
  expect([order.laps, order.items.length, order.items.at(-1).dueLap]).toEqual([3, 5000, 3]);
});

test('of two people editing one order, the second is told who saved and loses nothing', async ({ plant }) => {
  const id = await addOrder(plant.admin, plant.id, ['Sill, Red, 1', 'Grille, Blue, 2']);
  const planner = await plant.addMember('PLANNER', { name: 'Night planner' });
  const [first, second] = await Promise.all(
    [planner, plant.admin].map((who) => plant.open(who, `orders/${id}`)),
  );
  async function change(page: Page, row: number, skids: number) {
    await gridCell(page, row, 3).click();
    await enter(page, `${skids}\n`);
  }
  /** The first changes row 1 and saves, while the second is changing `row`. */
  async function clash(theirs: number, row: number, mine: number) {
    await change(first, 1, theirs);
    await change(second, row, mine);
    await save(first);
    await second.getByRole('button', { name: 'Save', exact: true }).click();
    await expectShown(second.getByText('Saved by Night planner while you were editing'));
    expect(await gridCell(second, row, 3).innerText()).toBe(String(mine));
    await second.getByRole('button', { name: 'Compare and decide' }).click();
    await expectShown(second.getByRole('row', { name: `Theirs 1 Sill Red ${theirs}` }));
  }

  await clash(10, 2, 20);
  expect(await itemsOf(planner, id)).toEqual(['Sill, Red, 10', 'Grille, Blue, 2']);
  await expectAccessible(second);
  await second.getByRole('button', { name: 'Combine both' }).click();
  await save(second);
  expect(await itemsOf(planner, id)).toEqual(['Sill, Red, 10', 'Grille, Blue, 20']);

  await first.reload();
  await clash(30, 1, 40);
  await expectShown(second.getByText('The changes overlap'));
  await second.getByRole('button', { name: 'Save mine as a copy' }).click();
  await expectShown(second.getByRole('heading', { name: 'Early shift (copy)' }));
  expect(await itemsOf(planner, idOnPage(second))).toEqual(['Sill, Red, 40', 'Grille, Blue, 20']);
  expect(await itemsOf(planner, id)).toEqual(['Sill, Red, 30', 'Grille, Blue, 20']);
});

test('orders are searched, duplicated, archived and restored', async ({ plant }) => {
  await addOrder(plant.admin, plant.id, ['Sill, Red, 1']);
  const page = await plant.open(plant.admin, 'orders');
  await page.getByRole('button', { name: 'Actions for Early shift' }).click();
  await page.getByRole('menuitem', { name: 'Duplicate' }).click();
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Archive' }).click();
  await expectShown(page.getByText('Early shift (copy) is archived.'));
  expect(await page.getByRole('main').getByRole('combobox').count()).toBe(0);

  await page.getByRole('main').getByRole('link', { name: 'Orders' }).click();
  await page.getByLabel('Search orders').fill('copy');
  await expectShown(page.getByText('Nothing matches'));
  await page.getByLabel('Show archived').check();
  await page.getByRole('button', { name: 'Actions for Early shift (copy)' }).click();
  await page.getByRole('menuitem', { name: 'Restore' }).click();
  await expectShown(page.getByText('Restored Early shift (copy)'));
});

test('a viewer reads orders and rule sets, and can change neither', async ({ plant }) => {
  const { orders, ruleSet } = await plant.loadExample();
  const page = await plant.open(await plant.addMember('VIEWER'), `orders/${orders[0].id}`, TABLET);
  const main = page.getByRole('main');
  const buttons = () => main.getByRole('button').allInnerTexts();

  const skids = await gridCell(page, 2, 3).innerText();
  await gridCell(page, 2, 3).click();
  await page.keyboard.press('Delete');
  await enter(page, '99\n');
  expect(await gridCell(page, 2, 3).innerText()).toBe(skids);
  expect(await buttons()).toEqual(['Export']);
  expect(await main.locator('select, input:not([type="search"])').count()).toBe(0);
  await expectAccessible(page);

  await main.getByRole('link', { name: 'Orders' }).click();
  await expectShown(page.getByRole('table', { name: 'Orders' }));
  expect(await buttons()).toEqual([]);

  await page.goto(page.url().replace(/orders$/, `rule-sets/${ruleSet.id}`));
  const cell = page.getByRole('gridcell', { name: 'Ruby red to Polar white: forbidden' });
  await cell.click();
  await page.keyboard.press('x');
  await expectShown(page.getByText(/^Rule 1: Ruby red, .* may not be followed by/));
  await expectShown(cell);
  expect(await buttons()).toEqual(['Export']);
});
