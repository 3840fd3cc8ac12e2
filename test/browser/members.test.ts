import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, test } from '../support/browser.ts';

async function takeLink(page: Page) {
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.getByRole('button', { name: 'Done' }).click();
  return link;
}

test('an invited viewer joins, can change nothing, and is shut out the moment they are removed', async ({
  plant,
  visitor,
}) => {
  await plant.loadExample();
  const admin = await plant.open(plant.admin, 'admin/members');
  await admin.getByRole('button', { name: 'Invite someone' }).click();
  await admin.getByLabel('Email').fill('guest@example.com');
  await admin.getByRole('radio', { name: /^Viewer/ }).check();
  await expectAccessible(admin);
  await admin.getByRole('button', { name: 'Create link' }).click();
  const link = await takeLink(admin);
  await expectShown(admin.getByRole('table', { name: 'Open invitations' }).getByText('guest@example.com'));
  await expectAccessible(admin);

  const guest = await visitor.open(link);
  await guest.getByLabel('Your name').fill('Guest');
  await guest.getByLabel('Password').fill('short');
  await guest.getByRole('button', { name: 'Join' }).click();
  await expectShown(guest.getByRole('alert').filter({ hasText: '10' }));
  await expectAccessible(guest);
  await guest.getByLabel('Password').fill('long enough this time');
  await guest.getByRole('button', { name: 'Join' }).click();
  await expectShown(guest.getByText('Nothing to show yet'));

  const navigation = guest.getByRole('navigation', { name: 'Main' });
  expect(await navigation.getByRole('link').allInnerTexts()).not.toContain('Admin');
  for (const [section, content] of [
    ['Catalogue', 'Ruby red'],
    ['Lines', 'Ring'],
  ]) {
    await navigation.getByRole('link', { name: section }).click();
    await guest.getByRole('cell', { name: content, exact: true }).click();
    expect(await guest.getByRole('button', { name: /^(Add|Import|Actions for)/ }).count()).toBe(0);
    expect(await guest.getByRole('dialog').count()).toBe(0);
  }
  await guest.goto(admin.url());
  await expectShown(guest.getByText('This page is for admins'));

  await admin.reload();
  await admin.getByRole('button', { name: 'Actions for Guest' }).click();
  await admin.getByRole('menuitem', { name: 'Remove from plant' }).click();
  await admin.getByRole('button', { name: 'Remove from plant' }).click();
  await expectGone(admin.getByText('guest@example.com'));
  await expectShown(guest.getByRole('dialog', { name: 'Sign in to carry on' }));

  await guest.goto(link);
  await expectShown(guest.getByRole('heading', { name: 'This link no longer works' }));
});

test('a member sets a new password by an admin’s link, and then changes it', async ({
  plant,
  visitor,
  site,
}) => {
  const { email } = await plant.addMember('PLANNER', { name: 'Night planner' });
  const admin = await plant.open(plant.admin, 'admin/members');
  await admin.getByRole('button', { name: 'Actions for Night planner' }).click();
  await admin.getByRole('menuitem', { name: 'Reset password' }).click();

  const page = await visitor.open(await takeLink(admin));
  await page.getByLabel('New password').fill('the second password');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save and sign in' }).click();
  await page.getByRole('button', { name: 'Account: Night planner' }).click();
  await page.getByRole('menuitem', { name: 'Change password' }).click();
  await page.getByLabel('Current password').fill('the second password');
  await page.getByLabel('New password').fill('the third password');
  await page.keyboard.press('Enter');
  await expectShown(page.getByText('Your password is changed'));
  await page.getByRole('link', { name: 'Lines' }).click();
  await expectShown(page.getByText('No lines yet'));

  const signIn = async (password: string) =>
    (await site.stranger.post('/api/auth/sign-in/email', { email, password })).status;
  expect([await signIn('the second password'), await signIn('the third password')]).toEqual([401, 200]);
});
