import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectShown, test } from '../support/browser.ts';

test('an admin creates a second plant, renames it and switches back', async ({ plant }) => {
  await plant.loadExample();
  const page = await plant.open(plant.admin);
  await page.getByRole('button', { name: 'Plant: North' }).click();
  await page.getByRole('menuitem', { name: 'New plant' }).click();
  await page.getByLabel('Name').fill('South');
  await page.getByRole('button', { name: 'Create plant' }).click();
  await expectShown(page.getByRole('heading', { name: 'South' }));
  await expectShown(page.getByRole('button', { name: 'Load the example' }));

  await page.getByRole('link', { name: 'Admin' }).click();
  await page.getByRole('link', { name: 'Plant', exact: true }).click();
  await page.getByLabel('Name').fill('South works');
  await page.getByLabel('Time zone').selectOption('America/Detroit');
  await page.getByRole('link', { name: 'Members' }).click();
  await expectShown(page.getByRole('table', { name: 'Members' }));
  await page.goBack();
  await expectShown(page.getByRole('button', { name: 'Discard changes' }));
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save' }).click();

  await page.getByRole('button', { name: 'Plant: South works' }).click();
  await page.getByRole('menuitemradio', { name: 'North' }).click();
  await expectShown(page.getByRole('link', { name: 'Solve the order' }));
  expect((await plant.admin.query('{ viewer { plants { name timeZone } } }')).viewer.plants).toEqual([
    { name: 'North', timeZone: 'Asia/Shanghai' },
    { name: 'South works', timeZone: 'America/Detroit' },
  ]);
});
