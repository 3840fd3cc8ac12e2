import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, test } from '../support/browser.ts';
import type { Client } from '../support/client.ts';
import { addOrder, gridCell, save } from '../support/dashboard-orders.ts';
import { idOnPage, solveOrder } from '../support/dashboard-runs.ts';

async function stored(member: Client, page: Page) {
  const query =
    'query ($id: ID!) { ruleSet(id: $id) { currentVersion { number rules changeover fixtureChangeCost } } }';
  return (await member.query(query, { id: idOnPage(page) })).ruleSet.currentVersion;
}

test('an impossible order is mended through the rule editor', async ({ plant }) => {
  const { ruleSet } = await plant.loadExample();
  const items = ['Ruby red', 'Milan silver', 'Diamond white'].map((colour) => `Sill A, ${colour}, 2`);
  const orderId = await addOrder(plant.admin, plant.id, items, { ruleSetId: ruleSet.id });
  const runId = await solveOrder(plant.admin, orderId);
  const page = await plant.open(plant.admin, `runs/${runId}`);

  await page.getByRole('link', { name: 'Open the order' }).click();
  await expectShown(page.getByText('No other colour in this order may come before'));
  const marked = page.getByRole('row', { name: 'Part of the conflict' });
  expect(await marked.allInnerTexts()).toEqual([expect.stringContaining('Diamond white')]);
  await expectShown(gridCell(page, 3, 2).locator(':focus'));
  await page.goBack();

  await page.getByRole('link', { name: 'Open the rule set' }).click();
  await expectShown(page.getByRole('table', { name: 'Rules' }));
  expect(await marked.allInnerTexts()).toEqual([
    expect.stringContaining('Diamond white may only follow Polar white'),
  ]);
  const cell = page.getByRole('gridcell', { name: 'Milan silver to Diamond white: forbidden' });
  await cell.hover();
  await expectShown(page.getByText('Rule 3: Diamond white may only follow Polar white.'));
  await expectAccessible(page);
  await cell.click();
  await expectShown(page.getByText('Diamond white may only follow Polar white or Milan silver'));
  await save(page);

  await page.goBack();
  await page.getByRole('link', { name: 'Solve it as it is now' }).click();
  await page.getByRole('button', { name: 'Solve' }).click();
  await expectShown(page.getByRole('heading', { name: '3 colour changes, the fewest possible' }));
});

test('all six types of rule and the costs are written without JSON, then compared and restored', async ({
  plant,
}) => {
  const page = await plant.open(plant.admin, 'rule-sets');
  await page.getByRole('button', { name: 'New rule set' }).click();
  await page.getByLabel('Name').fill('Booth 1');
  await page.keyboard.press('Enter');
  const dialog = page.getByRole('dialog');
  async function addRule(type: string, names: string[], more?: () => Promise<unknown>) {
    await page.getByRole('button', { name: 'Add rule' }).click();
    await dialog.getByLabel('Type', { exact: true }).selectOption(type);
    await more?.();
    for (const [list, name] of names.entries()) {
      await dialog.getByRole('searchbox').nth(list).fill(name);
      await page.keyboard.press('Enter');
    }
    await dialog.getByRole('button', { name: 'Add rule' }).click();
    await expectGone(dialog);
  }
  await addRule('Not followed by', ['Red', 'White'], () =>
    dialog.getByLabel('Name (optional)').fill('No pink'),
  );
  await addRule('Only after', ['Pearl', 'whi'], () => expectAccessible(page));
  await addRule('Not adjacent', ['Sill', 'Grille'], () =>
    dialog.getByLabel('Applies to').selectOption('Categories'),
  );
  await addRule('Max run', [], () => dialog.getByLabel('Most skids in a row').fill('10'));
  await addRule('Min run', [], () => dialog.getByLabel('Fewest skids in a row').fill('3'));
  await addRule('Spacing', ['Pearl'], async () => {
    await dialog.getByLabel('At most (skids)').fill('5');
    await dialog.getByLabel('In any (skids in a row)').fill('20');
  });
  await page.getByLabel('Note').fill('From the booth log');
  await save(page);
  const second = await stored(plant.admin, page);
  expect(second.rules).toEqual([
    { name: 'No pink', on: 'colour', type: 'notFollowedBy', from: ['Red'], to: ['White'] },
    { on: 'colour', type: 'onlyAfter', from: ['White'], to: ['Pearl'] },
    { on: 'category', type: 'notAdjacent', from: ['Sill'], to: ['Grille'] },
    { on: 'colour', type: 'maxRun', limit: 10 },
    { on: 'colour', type: 'minRun', limit: 3 },
    { on: 'colour', type: 'spacing', limit: 5, window: 20, values: ['Pearl'] },
  ]);

  // The matrix is Pearl, Red, White, and begins at Pearl to Red.
  await page.getByRole('grid').press('x');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('2.05\n');
  await expectShown(page.getByRole('gridcell', { name: 'Pearl to White: costs 2.05' }));
  await page.getByLabel('Fixture change').fill('0.5');
  await save(page);
  expect(await stored(plant.admin, page)).toEqual({
    number: 3,
    rules: [...second.rules, { on: 'colour', type: 'notFollowedBy', from: ['Pearl'], to: ['Red'] }],
    changeover: { default: 1, costs: [{ from: 'Pearl', to: 'White', cost: 2.05 }] },
    fixtureChangeCost: 0.5,
  });

  await page.getByRole('tab', { name: 'History' }).click();
  await expectShown(page.getByRole('row', { name: 'Added Rule Pearl may not be followed by Red' }));
  await expectShown(page.getByRole('row', { name: 'Changed Fixture change cost 0.05 0.5' }));
  await expectAccessible(page);
  await page.getByRole('button', { name: 'From the booth log' }).click();
  await page.getByRole('button', { name: 'Restore this version' }).click();
  await expectShown(page.getByRole('button', { name: /Version 4.*Restored version 2/ }));
  expect(await stored(plant.admin, page)).toEqual({ ...second, number: 4 });
});

test('of two people editing one rule set, the second sees what the first changed', async ({ plant }) => {
  const { ruleSet } = await plant.loadExample();
  const planner = await plant.addMember('PLANNER', { name: 'Night planner' });
  const [first, second] = await Promise.all(
    [planner, plant.admin].map((who) => plant.open(who, `rule-sets/${ruleSet.id}`)),
  );
  await second.getByRole('spinbutton', { name: 'Colour change' }).fill('3');
  await first.getByRole('button', { name: 'Remove rule 3' }).click();
  await save(first);
  await second.getByRole('button', { name: 'Save' }).click();
  await expectShown(second.getByText('Saved by Night planner while you were editing'));
  await second.reload();
  expect(await second.getByRole('spinbutton', { name: 'Colour change' }).inputValue()).toBe('3');
  await second.getByRole('button', { name: 'Compare and decide' }).click();
  await expectShown(second.getByRole('row', { name: 'Removed Rule Diamond white may only follow' }));
  await expectShown(second.getByRole('button', { name: 'Combine both' }));
  await second.getByRole('button', { name: 'Replace theirs with mine' }).click();
  await expectShown(second.getByText('Saved as version 3'));
  const { rules, changeover } = await stored(planner, second);
  expect([rules.length, changeover.default]).toEqual([5, 3]);
});
