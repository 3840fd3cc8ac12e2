import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, test } from '../support/browser.ts';
import { figure, runOnPage, solveProblem } from '../support/dashboard-runs.ts';

/** The frozen skids and the rule leave one optimum: red, blue, white. */
const problem = {
  kind: 'sequence',
  line: { topology: 'open' },
  items: [
    { category: 'Sill', colour: 'Red', skids: 6 },
    { category: 'Grille', colour: 'Blue', skids: 4 },
    { category: 'Spoiler', colour: 'White', skids: 3 },
  ],
  rules: [{ name: 'No white after red', on: 'colour', type: 'notFollowedBy', from: ['Red'], to: ['White'] }],
  frozen: [{ item: 0, skids: 2 }],
};

async function expectBlocks(page: Page, blocks: string) {
  const rows = page.getByRole('listbox').getByRole('option');
  const spelt = async () =>
    (await rows.allInnerTexts())
      .map((text) => text.replace(/^\S+\s+(\w+)\s+\w+\s+(\d+)\s*$/, '$1$2'))
      .join(' ');
  await expect.poll(spelt).toBe(blocks);
}

test('blocks are moved and split by keyboard, checked at once, and saved as a new run', async ({ plant }) => {
  const page = await plant.open(
    plant.admin,
    `runs/${await solveProblem(plant.admin, plant.id, problem)}/adjust`,
  );
  await expectBlocks(page, 'Red2 Red4 Blue4 White3');
  const save = page.getByRole('button', { name: 'Save as a new run' });
  expect(await save.isDisabled()).toBe(true);

  await page.getByRole('listbox').press('End');
  for (let press = 0; press < 3; press++) await page.keyboard.press('Alt+ArrowUp');
  await expectBlocks(page, 'Red2 White3 Red4 Blue4');
  await expectShown(page.getByText('White follows Red, which breaks "No white after red"'));
  expect(await figure(page, 'Colour changes').innerText()).toBe('3');
  await expectAccessible(page);

  for (let press = 0; press < 2; press++) await page.keyboard.press('Control+z');
  await expectBlocks(page, 'Red2 Red4 Blue4 White3');
  expect(await figure(page, 'Broken rules').innerText()).toBe('0');

  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('s');
  await expectShown(page.getByRole('dialog'));
  await page.keyboard.type('3');
  await page.keyboard.press('Enter');
  await expectBlocks(page, 'Red2 Red4 Blue3 Blue1 White3');
  await expectShown(page.locator('[role="listbox"]:focus'));
  await page.keyboard.press('m');
  await page.getByLabel('Begin at skid').fill('4');
  await page.keyboard.press('Enter');
  await expectBlocks(page, 'Red2 Red1 Blue1 Red3 Blue3 White3');

  await page.reload();
  await expectBlocks(page, 'Red2 Red1 Blue1 Red3 Blue3 White3');
  await save.click();
  await expectShown(page.getByRole('heading', { name: '4 colour changes' }));
  await expectShown(page.getByRole('link', { name: 'Adjusted from run 1' }));
  expect(await figure(page, 'Moved').innerText()).toBe('1');
  const { kind, result } = await runOnPage(plant.admin, page, 'kind result');
  expect(kind).toBe('MANUAL');
  expect(result.sequence.map(({ skids }: any) => skids)).toEqual([3, 1, 3, 3, 3]);
});

test('blocks are dragged, but frozen skids stay where they are', async ({ plant }) => {
  const page = await plant.open(
    plant.admin,
    `runs/${await solveProblem(plant.admin, plant.id, problem)}/adjust`,
  );
  async function drag(from: number, pastRows: number) {
    const row = (await page.getByRole('option').nth(from).boundingBox())!;
    await page.mouse.move(row.x + 16, row.y + row.height / 2);
    await page.mouse.down();
    await page.mouse.move(row.x + 16, row.y + row.height * (0.5 + pastRows + Math.sign(pastRows) * 0.4), {
      steps: 5,
    });
    await page.mouse.up();
    await expectGone(page.getByText('1 block', { exact: true }));
  }

  await drag(0, 2);
  await drag(1, 2);
  await expectBlocks(page, 'Red2 Blue4 White3 Red4');
  expect(await figure(page, 'Colour changes').innerText()).toBe('3');
  await drag(2, -2);
  await expectBlocks(page, 'Red2 White3 Blue4 Red4');

  await page.getByRole('button', { name: 'Save as a new run' }).click();
  await expectShown(page.getByRole('heading', { name: 'This arrangement breaks the rules in 1 place.' }));
  expect(await page.getByRole('button', { name: 'Release' }).count()).toBe(0);
});
