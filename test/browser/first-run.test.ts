import { expect, onTestFinished } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, test } from '../support/browser.ts';
import { temporaryFolder } from '../support/folders.ts';
import { startServer } from '../support/processes.ts';

test('a first start leads from its link to the solved example, which is there after a restart', async ({
  visitor,
}) => {
  const PAINTLOOP_DATA_DIR = temporaryFolder();
  let server = await startServer({ PAINTLOOP_DATA_DIR }, { dashboard: true });
  onTestFinished(async () => void (await server.stop()));
  const setupLink = () => /http\S+setup\S+/.exec(server.stdout())?.[0];
  await expect.poll(setupLink).toBeDefined();

  const page = await visitor.open(server.url);
  await expectShown(page.getByRole('heading', { name: 'Not set up yet' }));
  await page.goto(setupLink()!);
  await page.getByLabel('Your name').fill('First admin');
  await page.getByLabel('Email').fill('admin@example.com');
  await page.getByLabel('Password').fill('a password for tests');
  await page.getByLabel('Plant name').fill('Riverside');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Create and sign in' }).click();

  const loadExample = page.getByRole('button', { name: 'Load the example' });
  await expectShown(loadExample);
  await expectAccessible(page);
  await loadExample.click();
  await expectShown(page.getByText(/^1[456]\d of 480 skids loaded/));
  await page.getByRole('link', { name: 'Orders', exact: true }).click();
  await page.getByRole('link', { name: '293 skids, 10 colours' }).click();
  await page.getByRole('button', { name: 'Solve', exact: true }).click();
  await expectShown(page.getByRole('heading', { name: 'New run' }));
  await page.getByRole('button', { name: 'Solve', exact: true }).click();
  await expectShown(page.getByText('10 colour changes, the fewest possible; the order as entered had 82'));

  await page.getByRole('link', { name: 'Home' }).click();
  const solved = page.getByRole('row', { name: /293 skids, 10 colours Optimal 10 / });
  await expectShown(solved);

  visitor.allow(/net::ERR_|status of 503/);
  expect(await server.stop()).toBe(0);
  const reconnecting = page.getByText('Connection lost');
  await expectShown(reconnecting);
  server = await startServer({ PAINTLOOP_DATA_DIR, PORT: new URL(server.url).port }, { dashboard: true });
  await expectGone(reconnecting);
  await page.reload();
  await expectShown(solved);
  expect(setupLink()).toBeUndefined();
});
