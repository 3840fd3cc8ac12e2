import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, test } from '../support/browser.ts';

test('a stranger signs in and arrives at the page they asked for', async ({ plant, site, visitor }) => {
  const wanted = `${site.dashboardUrl}/plants/${plant.id}/catalogue?tab=parts`;
  const page = await visitor.open(wanted);
  visitor.allow(/status of 401/);
  await page.getByLabel('Email').fill(plant.admin.email);
  await page.getByLabel('Password').fill('not the password');
  await page.keyboard.press('Enter');
  await expectShown(page.getByRole('alert').filter({ hasText: /password/ }));
  await expectAccessible(page);
  await page.getByLabel('Password').fill(plant.admin.password);
  await page.keyboard.press('Enter');
  await expectShown(page.getByText('No parts yet'));
  expect(page.url()).toBe(wanted);

  await page.getByRole('button', { name: /^Account/ }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expectShown(page.getByRole('heading', { name: 'Sign in' }));
  await page.goto(wanted);
  await expectShown(page.getByRole('heading', { name: 'Sign in' }));
});

test('an edit survives a reload and an expired session, and is saved by signing in', async ({
  plant,
  site,
}) => {
  const planner = await plant.addMember('PLANNER');
  const page = await plant.open(planner, 'catalogue');
  await page.getByRole('button', { name: 'Add colour' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Sand beige');
  await page.reload();
  await page.getByRole('button', { name: 'Add colour' }).click();
  expect(await page.getByLabel('Name', { exact: true }).inputValue()).toBe('Sand beige');

  // The session ends while the save is on its way, so that nothing else can notice first.
  const { id } = await site.db.session.findFirstOrThrow({ where: { userId: planner.userId } });
  const expire = { where: { id }, data: { expiresAt: new Date(0) } };
  await page.route('**/graphql', async (route) => {
    if (route.request().postData()?.includes('CreateColour')) await site.db.session.updateMany(expire);
    await route.continue();
  });
  await page.getByRole('dialog').getByRole('button', { name: 'Add' }).click();
  const signIn = page.getByRole('dialog', { name: 'Sign in to carry on' });
  await signIn.getByLabel('Password').fill(planner.password);
  expect(await site.db.colour.count({ where: { plantId: plant.databaseId } })).toBe(0);
  await expectAccessible(page);
  await signIn.getByRole('button', { name: 'Sign in' }).click();
  await expectGone(page.getByRole('dialog'));
  await expectShown(page.getByRole('cell', { name: 'Sand beige', exact: true }));
  expect(await site.db.colour.count({ where: { plantId: plant.databaseId } })).toBe(1);
});

test('language and theme change at once, and are remembered', async ({ plant }) => {
  const page = await plant.open(plant.admin);
  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  await page.getByRole('button', { name: /^Account/ }).click();
  const light = await background();
  await page.getByRole('menuitemradio', { name: 'Dark' }).click();
  const dark = await background();
  expect(dark).not.toBe(light);
  await page.getByRole('button', { name: /^Account/ }).click();
  await page.getByRole('menuitemradio', { name: '简体中文' }).click();
  await expectShown(page.getByRole('button', { name: '载入示例' }));
  await page.reload();
  await expectShown(page.getByRole('button', { name: '载入示例' }));
  expect([await page.getAttribute('html', 'lang'), await background()]).toEqual(['zh-CN', dark]);
});
