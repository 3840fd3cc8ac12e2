import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectShown, test } from '../support/browser.ts';
import { createClient } from '../support/client.ts';

test('a key is shown once, works until it is revoked, and leaves its mark in the audit trail', async ({
  plant,
  site,
}) => {
  const page = await plant.open(plant.admin, 'admin/keys');
  await page.getByRole('button', { name: 'New key' }).click();
  await page.getByLabel('Name').fill('<b>Grafana</b>');
  await page.getByRole('button', { name: 'Create key' }).click();
  const secret = await page.getByRole('textbox', { name: 'Key' }).inputValue();
  await page.getByRole('button', { name: 'Done' }).click();
  await expectShown(page.getByRole('row', { name: /<b>Grafana<\/b>.*Read.*Active/ }));
  expect(await page.content()).not.toContain(secret);
  await expectAccessible(page);

  const tool = createClient(site.dashboardUrl, { authorization: `Bearer ${secret}` });
  const plants = '{ viewer { plants { id } } }';
  expect(await tool.query(plants)).toEqual({ viewer: { plants: [{ id: plant.id }] } });

  await page.getByRole('button', { name: 'Revoke' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click();
  await expectShown(page.getByRole('cell', { name: 'Revoked' }));
  expect((await tool.request(plants)).status).toBe(401);

  await plant.loadExample();
  await page.getByRole('link', { name: 'Audit trail' }).click();
  await expectShown(page.getByText('Loaded the example data'));
  await expectAccessible(page);
  await page.getByRole('combobox', { name: 'Subject' }).selectOption('API keys');
  await expect
    .poll(() => page.locator('tbody td:last-child').allInnerTexts())
    .toEqual([
      expect.stringMatching(/^Revoked an API key <b>Grafana<\/b>/),
      expect.stringMatching(/^Created an API key <b>Grafana<\/b>\s+Access\s+Read/),
    ]);
});
