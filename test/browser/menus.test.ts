import { expect } from 'vitest';
import { expectShown, test } from '../support/browser.ts';

const FOCUSED_ROLE = 'document.activeElement.role ?? document.activeElement.tagName';

test('a menu closes though the browser never reported its fading in', async ({ plant }) => {
  const page = await plant.open(plant.admin);
  // Chromium drops this event now and then when motion is reduced.
  await page.evaluate(`addEventListener('animationstart', (event) => event.stopPropagation(), true)`);
  await page.getByRole('button', { name: /^Account/ }).click();
  await page.getByRole('menuitemradio', { name: 'Dark' }).click();
  expect(await page.getByRole('menu').count()).toBe(0);
});

test('what closes gives the focus back to its button, unless a menu has opened since', async ({ plant }) => {
  const page = await plant.open(plant.admin);
  const account = page.getByRole('button', { name: /^Account/ });
  const closings = {
    menu: () => page.getByRole('menuitemradio', { name: 'Dark' }).click(),
    async dialog() {
      await page.getByRole('menuitem', { name: 'Change name' }).click();
      await page.getByRole('button', { name: 'Cancel' }).click();
    },
  };
  await expectShown(account);
  // On a busy page, a click is served before the timers that are due.
  await page.clock.pauseAt(Date.now() + 60_000);
  for (const [name, close] of Object.entries(closings)) {
    await account.click();
    await close();
    await page.clock.runFor(100);
    expect(await account.evaluate((button) => button.matches(':focus')), name).toBe(true);

    await account.click();
    await close();
    await account.click();
    await page.clock.runFor(100);
    expect(await page.evaluate(FOCUSED_ROLE), name).toBe('menu');
    await page.keyboard.press('Escape');
  }
});
