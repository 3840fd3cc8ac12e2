import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectShown, TABLET, test } from '../support/browser.ts';
import { runOnPage, solveOrder } from '../support/dashboard-runs.ts';

test('a release appears live at the loading station of a second person, and prints', async ({ plant }) => {
  const { orders, line } = await plant.loadExample();
  const station = await plant.open(await plant.addMember('VIEWER'), `lines/${line.id}/station`, TABLET);
  await expectShown(station.getByText('Nothing has been released to this line'));

  const page = await plant.open(plant.admin, `runs/${await solveOrder(plant.admin, orders[0].id)}`);
  await page.getByRole('button', { name: 'Release' }).click();
  await page.getByLabel('Note').fill('Early shift');
  await expectAccessible(page);
  await page.getByRole('dialog').getByRole('button', { name: 'Release' }).click();
  await expectShown(page.getByRole('link', { name: 'Loading station' }));

  const { sequence } = (await runOnPage(plant.admin, page, 'result')).result;
  const now = station.getByRole('region', { name: 'Load now' });
  await expectShown(now.getByRole('heading', { name: sequence[0].colour }));
  await expectShown(now.getByText(sequence[0].category));
  await expectShown(station.getByText('Early shift'));
  await expectAccessible(station);

  await station.getByRole('button', { name: 'Next' }).click();
  await station.reload();
  await expectShown(now.getByText(new RegExp(`^Skids? ${sequence[0].skids + 1}\\b`)));

  // The printout exists only while the browser prints, so it is counted from within.
  await station.evaluate(`addEventListener('beforeprint', () => {
    window.printedRows = document.querySelectorAll('main > div:last-child tbody tr').length;
  })`);
  const pdf = await station.pdf({ preferCSSPageSize: true });
  expect(await station.evaluate('printedRows')).toBe(sequence.length);
  expect(pdf.toString('latin1')).toMatch(/MediaBox \[0 0 59[45][\d.]* 84[12]/);

  await page.goto(page.url().replace(/Run_.*/, await solveOrder(plant.admin, orders[2].id)));
  await page.getByRole('button', { name: 'Release' }).click();
  await expectShown(page.getByText('It takes the place of Run 1'));
  await page.getByRole('dialog').getByRole('button', { name: 'Release' }).click();
  await expectShown(station.getByText('A new sequence was released'));
  await expectShown(station.getByRole('img', { name: 'A line of 64 skids' }));
  await expectShown(now.getByText(/^Skids? 1\b/));
});
