import { sliceBlocks } from '@paintloop/model';
import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectShown, test } from '../support/browser.ts';
import { figure, runOnPage, solveProblem } from '../support/dashboard-runs.ts';

const problem = {
  kind: 'plan',
  line: { skidsPerLap: 12, laps: 3, partsPerSkid: 6, primerSkids: 1 },
  items: [
    { category: 'Sill', colour: 'Red', parts: 36 },
    { category: 'Grille', colour: 'Red', parts: 24 },
    { category: 'Grille', colour: 'Blue', parts: 24 },
  ],
  fixtures: [{ category: 'Sill', stock: 18 }],
};

test('a plan is drawn by laps, and replanned for a rush item with fixtures out of service', async ({
  plant,
}) => {
  const runId = await solveProblem(plant.admin, plant.id, problem, { generations: 20 });
  const page = await plant.open(plant.admin, `runs/${runId}`);
  await expectShown(page.getByRole('heading', { name: 'every part is planned' }));
  await expectShown(page.getByText('3 of 3 order lines planned in full'));
  const laps = page.getByRole('img', { name: '3 laps of 12 skids' });
  await expectShown(laps.getByText('Red'));
  await page.getByRole('radio', { name: 'Category' }).click();
  await expectShown(laps.getByText('Sill'));
  await page.getByRole('tab', { name: 'Fixtures' }).click();
  await expectShown(page.getByRole('row', { name: /^Sill .* 18 \d+%$/ }));
  await expectAccessible(page);
  const before = (await runOnPage(plant.admin, page, 'result')).result.sequence;

  await page.getByRole('link', { name: 'Replan' }).click();
  const submit = page.getByRole('button', { name: 'Replan the rest' });
  await page.getByLabel('Skids already loaded').fill('36');
  await page.getByLabel('Quantity of Sill · Red').fill('1');
  await expectShown(page.getByRole('alert').filter({ hasText: /loaded skids hold 36 parts of Sill/ }));
  expect(await submit.isDisabled()).toBe(true);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Restore Sill · Red' }).click();
  await page.getByLabel('Skids already loaded').fill('1');
  await page.getByLabel('Stock of Sill').fill('6');
  await page.getByRole('button', { name: 'Add a line' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Category').fill('Spoiler');
  await dialog.getByLabel('Colour').fill('Blue');
  await dialog.getByLabel('Parts').fill('6');
  await page.keyboard.press('Enter');
  await page.getByText('Advanced').click();
  await page.getByLabel('Generation limit').fill('20');
  await submit.click();

  await expectShown(page.getByRole('link', { name: 'Replanned from run 1' }));
  await expectShown(page.getByRole('heading', { name: '18 parts are left unpainted' }));
  await expectShown(page.getByRole('row', { name: /^Sill Red 18 Fixtures/ }));
  await expectShown(page.getByRole('row', { name: /^Added Spoiler Blue/ }));
  expect(Number(await figure(page, 'Removed').innerText())).toBeGreaterThan(0);
  const after = (await runOnPage(plant.admin, page, 'result')).result.sequence;
  expect(sliceBlocks(after, 0, 1)).toEqual(sliceBlocks(before, 0, 1));
  await expectAccessible(page);
});

test('100,000 skids put no more on the page than a few hundred would', async ({ plant }) => {
  const items = ['Red', 'Blue'].map((colour) => ({ category: 'Sill', colour, skids: 50_000 }));
  const rules = [{ on: 'colour', type: 'maxRun', limit: 10 }];
  const runId = await solveProblem(
    plant.admin,
    plant.id,
    { kind: 'sequence', items, rules },
    { generations: 1 },
  );
  const page = await plant.open(plant.admin, `runs/${runId}?tab=skids`);
  await expectShown(page.getByRole('img', { name: 'A ring of 100,000 skids' }));
  expect(await page.locator('main *').count()).toBeLessThan(2000);
  await page.getByRole('searchbox').fill('99,999');
  await expectShown(page.getByText('1 of 100,000 skids'));
});
