import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, test } from '../support/browser.ts';
import { addOrder, gridCell, save } from '../support/dashboard-orders.ts';

test('a planner gives a line its shifts and an order its dates, and the run gets both', async ({ plant }) => {
  const { createLine: line } = await plant.admin.query(
    `mutation ($id: ID!) {
      createLine(plantId: $id, input: { name: "Ring", skidsPerLap: 12, partsPerSkid: 6 }) { ... on Line { id } }
    }`,
    { id: plant.id },
  );
  const rows = ['Sill, Red, 36', 'Grille, Blue, 24'];
  const orderId = await addOrder(plant.admin, plant.id, rows, { kind: 'PLAN', laps: 3, lineId: line.id });
  const page = await plant.open(plant.admin, `orders/${orderId}`);
  await expectShown(page.getByRole('columnheader', { name: 'Due lap' }));
  expect(await page.getByRole('grid').getByRole('columnheader').count()).toBe(6);

  await page.getByLabel('Dates and rush').check();
  await gridCell(page, 1, 5).click();
  await page.keyboard.type('2027/3/1 23:30');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await gridCell(page, 2, 7).getByRole('checkbox').check();
  await expectShown(page.getByText('Due dates need a clock, and Ring has none.'));
  await save(page);

  await page.getByRole('link', { name: 'Lines' }).click();
  await page.getByRole('cell', { name: '12', exact: true }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Seconds per skid').fill('600');
  await dialog.getByRole('button', { name: 'Add shift' }).click();
  await dialog.getByRole('button', { name: 'Add break' }).click();
  await dialog.getByLabel('Shift 1 begins').fill('22:00');
  await dialog.getByLabel('Shift 1 ends').fill('06:00');
  await dialog.getByRole('button', { name: 'Sun' }).click();
  await dialog.getByLabel('Days off').fill('2027-02-26');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expectShown(dialog.getByText('A break must lie within its shift.'));
  await expectAccessible(page);
  await dialog.getByLabel('Break 1 begins').fill('02:00');
  await dialog.getByLabel('Break 1 ends').fill('02:30');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expectGone(dialog);

  await page.goBack();
  await page.getByLabel('Start', { exact: true }).fill('2027-02-26T08:00');
  await expectShown(page.getByText('With no rule set'));
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save and solve' }).click();
  await expectShown(page.getByText('28 Feb 2027, 22:00'));

  const { previewRun } = await plant.admin.query(
    'query ($orderId: ID!) { previewRun(source: { orderId: $orderId }) { ... on ProblemPreview { problem } } }',
    { orderId },
  );
  expect(previewRun.problem.items).toEqual([
    { category: 'Sill', colour: 'Red', parts: 36, due: '2027-03-01T23:30:00+08:00', lateCost: 0.1 },
    { category: 'Grille', colour: 'Blue', parts: 24, priority: 10 },
  ]);
  expect(previewRun.problem.line.clock.stops).toEqual([
    { from: '2027-03-01T02:00:00+08:00', to: '2027-03-01T02:30:00+08:00' },
    { from: '2027-03-01T06:00:00+08:00', to: '2027-03-01T22:00:00+08:00' },
  ]);
});
