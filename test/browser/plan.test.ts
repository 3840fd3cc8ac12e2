import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectShown, test } from '../support/browser.ts';
import { solveProblem } from '../support/dashboard-runs.ts';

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

test('a plan is drawn by laps, with its demand and fixtures', async ({ plant }) => {
  const runId = await solveProblem(plant.admin, plant.id, problem, { generations: 20 });
  const page = await plant.open(plant.admin, `runs/${runId}`);
  await expectShown(page.getByRole('heading', { name: 'every part is planned' }));
  await expectShown(page.getByText('3 of 3 items planned in full'));
  const laps = page.getByRole('img', { name: '3 laps of 12 skids' });
  await expectShown(laps.getByText('Red'));
  await page.getByRole('radio', { name: 'Category' }).click();
  await expectShown(laps.getByText('Sill'));
  await page.getByRole('tab', { name: 'Fixtures' }).click();
  await expectShown(page.getByRole('row', { name: /^Sill .* 18 \d+%$/ }));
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
