import { expect } from 'vitest';
import problem from '../cases/dated-plan.json' with { type: 'json' };
import { expectAccessible } from '../support/axe.ts';
import { expectShown, test } from '../support/browser.ts';
import { figure, solveProblem } from '../support/dashboard-runs.ts';

test('a dated plan is read in plant time, weighed against alternatives and released', async ({ plant }) => {
  const { createLine: line } = await plant.admin.query(
    'mutation ($id: ID!) { createLine(plantId: $id, input: { name: "Ring" }) { ... on Line { id } } }',
    { id: plant.id },
  );
  const runId = await solveProblem(plant.admin, plant.id, problem, { generations: 20 });
  // The browser is in London, and the plant in Shanghai.
  const page = await plant.open(plant.admin, `runs/${runId}`);
  await expectShown(page.getByRole('heading', { name: '4 parts are painted late' }));
  await expectShown(page.getByText('6 parts are waiting for a later plan'));
  await expectShown(page.getByText('+ 2 for late parts'));
  expect(await page.getByText('Parts short').count()).toBe(1);
  expect(await figure(page, 'Parts short').innerText()).toBe('0');
  expect(await figure(page, 'Last skid off').innerText()).toMatch(/1 Mar 14:00$/);
  await expectShown(page.getByRole('row', { name: /^Sill Red .* 09:30 .* 11:00 12 8 4/ }));
  await expectShown(page.getByRole('row', { name: /^Spoiler Blue .* 2 Mar 24:00/ }));
  await expectAccessible(page);
  await page.getByRole('tab', { name: 'Fixtures' }).click();
  await expectShown(page.getByRole('row', { name: /^Sill 8 .*2 from Lap 3, skid 1 · Mon 10:30/ }));
  await page.getByRole('tab', { name: 'Input' }).click();
  await expectShown(page.getByRole('row', { name: /1 Mar 10:00 .* 1 Mar 10:30$/ }));

  await page.getByRole('button', { name: 'Alternatives' }).click();
  await page.getByLabel('Cost 2').fill('');
  await page.getByRole('button', { name: 'Solve and compare' }).click();
  await expectShown(page.getByRole('row', { name: 'Fixture change cost 0.05 0.01 1' }));
  await expectShown(page.getByRole('row', { name: 'Parts waiting 6 6 6' }));
  await expectAccessible(page);
  const chosen = page.getByRole('listitem').filter({ hasText: 'Run 3' });
  await chosen.getByRole('button', { name: 'Release' }).click();
  const dialog = page.getByRole('dialog');
  await expectShown(dialog.getByText('6 parts are not yet due'));
  await expectShown(dialog.getByRole('combobox'));
  await dialog.getByLabel('Note').fill('Early shift');
  await dialog.getByRole('button', { name: 'Release' }).click();
  await expectShown(chosen.getByText('On the line'));

  const station = await plant.open(plant.admin, `lines/${line.id}/station`);
  await expectShown(station.getByText(/Planned for .*1 Mar 06:00/));
  await expectShown(station.getByText('Early shift'));

  await page.goto(`/plants/${plant.id}/runs/${runId}/adjust`);
  await expectShown(page.getByRole('option', { name: /Mon 06:00/ }));
  expect(await figure(page, 'Last skid off').innerText()).toMatch(/1 Mar 14:00$/);
});
