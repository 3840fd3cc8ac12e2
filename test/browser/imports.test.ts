import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, test } from '../support/browser.ts';
import { chooseFile, downloaded, itemsOf, paste } from '../support/dashboard-orders.ts';
import { figure, idOnPage, runOnPage } from '../support/dashboard-runs.ts';

const example = (name: string) => readFile(new URL(`../../examples/${name}`, import.meta.url));

async function confirmImport(page: Page) {
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await expectGone(page.getByRole('dialog'));
}

test('a spreadsheet from Chinese Excel is imported, watched, adjusted, released and exported', async ({
  plant,
}) => {
  await plant.loadExample();
  const page = await plant.open(plant.admin, 'orders');
  await expectShown(page.getByRole('link', { name: '293 skids, 10 colours' }));
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Import' }).click();
  await chooseFile(page, 'Week 12.csv', await example('demand-zh-gbk.csv'));
  await expectShown(page.getByText('Left empty:'));
  await page.getByRole('dialog').getByLabel('Kind').selectOption('SEQUENCE');
  await expect.poll(() => figure(page, 'Parts').innerText()).toBe('13,445');
  expect(await figure(page, 'Items').innerText()).toBe('83');
  const skids = await figure(page, 'Skids').innerText();
  await expectAccessible(page);
  await confirmImport(page);

  await expectShown(page.getByRole('heading', { name: 'Week 12' }));
  await expectShown(page.getByText(`${skids} skids in 83 items`));

  // The default solver is done before there is anything to watch, so the paper's goes first.
  await page.getByRole('button', { name: 'Solve' }).click();
  await page.getByText('Advanced').click();
  await page.getByLabel('Algorithm').selectOption('Paper');
  await page.getByLabel('Population').fill('8');
  await page.getByLabel('Time limit').fill('240');
  await page.getByRole('button', { name: 'Solve' }).click();
  const generation = await figure(page, 'Generation').innerText();
  await expect.poll(() => figure(page, 'Generation').innerText()).not.toBe(generation);
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect.poll(async () => (await runOnPage(plant.admin, page, 'state')).state).toBe('CANCELLED');

  await page.getByRole('link', { name: 'Order', exact: true }).click();
  await page.getByRole('button', { name: 'Solve' }).click();
  await expectShown(page.getByRole('heading', { name: 'New run' }));
  await page.getByRole('button', { name: 'Solve' }).click();
  await expectShown(page.getByRole('heading', { name: '10 colour changes, the fewest possible' }));
  const solved = (await runOnPage(plant.admin, page, 'result')).result.sequence;

  // A ring may start anywhere, so moving its first block to the end keeps every rule.
  await page.getByRole('link', { name: 'Adjust' }).click();
  await page.getByRole('listbox').press('m');
  await page.getByLabel('Begin at skid').fill(String(Number(skids.replace(',', '')) - solved[0].skids + 1));
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Save as a new run' }).click();
  await page.getByRole('button', { name: 'Release' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Release' }).click();
  await expectShown(page.getByRole('link', { name: 'Open the line' }));
  expect((await runOnPage(plant.admin, page, 'kind')).kind).toBe('MANUAL');

  const list = String(await downloaded(page, 'Export', 'Loading list (CSV)'))
    .trim()
    .split('\r\n');
  expect((list.length - 1).toLocaleString('en-GB')).toBe(skids);
  expect(list.at(-1)).toContain(solved[0].category);

  await page.getByRole('link', { name: 'Order', exact: true }).click();
  await expectShown(
    page.getByRole('table', { name: 'Runs of this order' }).getByRole('link', { name: 'Run 3' }),
  );
});

test('a preview places every fault, asks what it cannot tell, and offers the name that was meant', async ({
  plant,
}) => {
  await plant.loadExample();
  const page = await plant.open(plant.admin, 'orders');
  await page.getByRole('button', { name: 'Import' }).click();
  await chooseFile(page, 'blank.csv', Buffer.alloc(0));
  await expectShown(page.getByText('blank.csv is empty.'));
  await chooseFile(
    page,
    'bad.csv',
    'Category,Colour,Skids\nSill A,Ruby red,many\nSill B,Ruby red,2\nSill C,Ruby red,-1',
  );
  const faults = page.getByRole('table', { name: 'Faults' });
  await expectShown(faults.getByRole('row', { name: /^2 C .*many/ }));
  await expectShown(faults.getByRole('row', { name: /^4 C / }));
  expect(await page.getByRole('dialog').getByRole('button', { name: 'Import' }).isDisabled()).toBe(true);

  await page.getByRole('button', { name: 'Choose another' }).click();
  await page.getByLabel('Or paste cells').focus();
  await paste(page, 'Category\tLook\tSkids\nSill A\tPolar whte\t3\nSill B\tRuby red\t2\n');
  await page.getByRole('status').getByRole('button', { name: /Look/ }).click();
  await page.getByRole('button', { name: 'Use “Polar white”' }).first().click();
  await expectGone(page.getByText('not in the catalogue'));
  expect(await page.getByLabel('Read column B as').inputValue()).toBe('COLOUR');
  await confirmImport(page);
  await expectShown(page.getByRole('heading', { name: 'Pasted order' }));
  expect(await itemsOf(plant.admin, idOnPage(page))).toEqual([
    'Sill A, Polar white, 3',
    'Sill B, Ruby red, 2',
  ]);
});

test('a new plant imports its colours, its fixture stocks, and a matrix filled into the template', async ({
  plant,
}) => {
  const page = await plant.open(plant.admin, 'catalogue');
  async function importInto(choice: string, file: string, list: string, added: string) {
    await page.getByRole('button', { name: 'Import' }).click();
    await page.getByRole('menuitem', { name: choice }).click();
    await chooseFile(page, 'list.csv', file);
    await expect.poll(() => figure(page, list).innerText()).toBe(added);
    await confirmImport(page);
  }
  await importInto('Colours', 'Colour,Code\nRed,R1\nWhite,W1', 'Colours', '2 new');
  await expectShown(page.getByRole('cell', { name: 'W1' }));
  await importInto('Fixture stocks', 'Category,Fixtures\nSill,219', 'Categories', '1 new');
  await page.getByRole('tab', { name: 'Categories' }).click();
  await expectShown(page.getByRole('cell', { name: '219' }));

  await page.getByRole('link', { name: 'Rule sets' }).click();
  await expectShown(page.getByText('No rule sets yet'));
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Import' }).click();
  const [header] = String(await downloaded(page, 'Colour matrix', 'CSV')).match(/.*,Red,White/)!;
  await chooseFile(page, 'Booth 1.csv', `${header}\nR1,,X\nW1,2.5,`);
  await expectShown(page.getByRole('cell', { name: 'Red may not be followed by White' }));
  await confirmImport(page);
  await expectShown(page.getByRole('gridcell', { name: 'Red to White: forbidden' }));
  await expectShown(page.getByRole('gridcell', { name: 'White to Red: costs 2.5' }));

  const exported = await downloaded(page, 'Export', 'Excel workbook');
  await page.getByRole('button', { name: 'Remove rule 1' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expectShown(page.getByText('Saved as version 2'));
  await page.getByRole('button', { name: 'Import' }).click();
  await chooseFile(page, 'rules.xlsx', exported);
  await expect.poll(() => figure(page, 'Rules').innerText()).toBe('1');
  await confirmImport(page);
  await expectShown(page.getByRole('gridcell', { name: 'Red to White: forbidden' }));
});

test('parts for a line with laps become a plan, and keep their amount when the kind changes', async ({
  plant,
}) => {
  await plant.loadExample();
  const page = await plant.open(plant.admin, 'orders');
  await page.getByRole('button', { name: 'Import' }).click();
  await chooseFile(page, 'demand.csv', await example('demand.csv'));
  await expectShown(page.getByText('Left empty:'));
  await expectGone(figure(page, 'Skids'));
  await confirmImport(page);
  await expectShown(page.getByText('13,445 parts in 83 items'));
  await expectShown(page.getByText('No warnings.'));

  await page.getByLabel('Kind').selectOption('SEQUENCE');
  await expectShown(page.getByText('Convert 13,445 parts to 2,274 skids'));
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Make it a sequence' }).click();
  await expectShown(page.getByText('one ring of 2,274 skids, and the line holds 303'));
  await page.getByRole('button', { name: 'Make it a plan' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Make it a plan' }).click();
  await expectShown(page.getByText('13,644 parts in 83 items'));
});

test("a planner answers once, and tomorrow's export is imported with no question", async ({ plant }) => {
  const page = await plant.open(plant.admin, 'orders');
  const kind = page.getByRole('dialog').getByLabel('Kind');
  const remember = page.getByRole('checkbox', { name: /my answers/ });
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await chooseFile(page, 'plain.csv', 'Category,Colour,Skids\nSill,Red,2');
  await expectShown(figure(page, 'Skids'));
  expect(await remember.count()).toBe(0);

  await page.getByRole('button', { name: 'Choose another' }).click();
  const header = 'Category,Colour,Status,Priority,Mon,Tue';
  await chooseFile(page, 'SAP 2027-03-08.csv', `${header}\nSill,Red,Firm,1,2,1\nSill,Blue,Forecast,2,4,1`);
  await kind.selectOption('PLAN');
  await page.getByRole('button', { name: 'Add them up' }).click();
  await page.getByLabel('Priorities are').selectOption('RANKS');
  await page.getByRole('checkbox', { name: 'Forecast' }).uncheck();
  await expect.poll(() => figure(page, 'Parts').innerText()).toBe('3');
  expect(await remember.isChecked()).toBe(true);
  await expectAccessible(page);
  await confirmImport(page);
  await expectShown(page.getByRole('heading', { name: 'SAP 2027-03-08' }));

  await page.goBack();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  const tomorrow =
    'Category,Colour,Status,Priority,Tue,Wed\nSill,Red,Forecast,1,9,9\nGrille,White,Firm,2,3,4';
  await chooseFile(page, 'SAP 2027-03-09.csv', tomorrow);
  await expectShown(page.getByText('Read with the profile “SAP”.'));
  await expect.poll(() => kind.inputValue()).toBe('PLAN');
  await page.getByRole('button', { name: 'Set it aside' }).click();
  await expectShown(page.getByRole('button', { name: 'Add them up' }));
  await page.getByRole('button', { name: 'Use it' }).click();
  await expectShown(figure(page, 'Parts'));
  await confirmImport(page);
  await expectShown(page.getByRole('heading', { name: 'SAP 2027-03-09' }));
  expect(await itemsOf(plant.admin, idOnPage(page))).toEqual(['Grille, White, 7']);

  await page.goBack();
  await page.getByRole('button', { name: 'Import profiles' }).click();
  const file = await downloaded(page, 'Actions for SAP', 'Download for the command');
  expect(JSON.parse(String(file)).options).toMatchObject({ dayColumns: 'sum', keepStatuses: ['Firm'] });
  await page.getByRole('button', { name: 'Actions for SAP' }).click();
  await page.getByRole('menuitem', { name: 'Remove' }).click();
  await page.getByRole('button', { name: 'Remove' }).click();
  await expectGone(page.getByText('Import profiles').first());
});
