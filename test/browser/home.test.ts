import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, test } from '../support/browser.ts';

const START = `mutation ($orderId: ID!, $settings: SettingsInput) {
  startRun(source: { orderId: $orderId }, settings: $settings) { ... on Run { id } }
}`;

test("Home follows a colleague's runs and release without a reload", async ({ plant }) => {
  const { orders } = await plant.loadExample();
  const planner = await plant.addMember('PLANNER', { name: 'Night planner' });
  const start = async (settings = {}) =>
    (await planner.query(START, { orderId: orders[0].id, settings })).startRun.id;
  const page = await plant.open(await plant.addMember('VIEWER'));
  await expectShown(page.getByText('Nothing to show yet'));

  // The paper's algorithm proves nothing, so it goes on until it is stopped.
  const id = await start({ algorithm: 'PAPER', generations: 1_000_000_000, timeLimitSeconds: 600 });
  const inProgress = page.getByRole('table', { name: 'In progress' });
  await expectShown(inProgress.getByRole('row', { name: /Run 1 .*Night planner/ }));
  await planner.query('mutation ($id: ID!) { cancelRun(id: $id) { __typename } }', { id });
  await expectGone(inProgress);

  const runId = await start();
  await expectShown(
    page.getByRole('table', { name: 'Recent runs' }).getByRole('row', { name: /Run 2 .*Optimal/ }),
  );
  await expectShown(page.getByText('No releases in this time'));
  await planner.query(
    'mutation ($runId: ID!) { releaseRun(runId: $runId, note: "From 06:00") { __typename } }',
    { runId },
  );
  await expectShown(page.getByText('Night planner released run 2 to Example line'));
  const line = page.getByRole('region', { name: 'Example line' });
  await expect
    .poll(() => line.innerText())
    .toMatch(/From 06:00\s+10 colour changes · 293 skids.*Polar white/s);
  const savings = page.getByRole('region', { name: 'Colour changes saved' });
  await expect.poll(() => savings.innerText()).toMatch(/Changes saved\s+72\s.*Runs released\s+1\s/s);
  await expectShown(savings.locator('.recharts-bar-rectangle path'));
  await expectAccessible(page);

  await page.getByRole('radio', { name: '12 months' }).click();
  await expectShown(page.getByRole('radio', { name: '12 months', checked: true }));
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    savings.getByRole('button', { name: 'Download as CSV' }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('totals.csv');
  const [, ...months] = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\r\n');
  expect(months).toHaveLength(12);
  expect(months.at(-1)).toContain(',1,10,10,82,72,');

  await page.getByRole('link', { name: 'Lines' }).click();
  await expectShown(
    page.getByRole('row', { name: /Example line On the line Run 2 .* 10 Night planner From 06:00/ }),
  );
});

test('a page that cannot load says so, and loads on a second try', async ({ plant, visitor }) => {
  const page = await plant.open(plant.admin, 'catalogue');
  await expectShown(page.getByText('No colours yet'));
  visitor.allow(/net::ERR_FAILED/);
  await page.route('**/graphql', (route) => route.abort());
  await page.getByRole('link', { name: 'Home' }).click();
  await expectShown(page.getByText('The server cannot be reached'));
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectShown(page.getByRole('button', { name: 'Load the example' }));
});
