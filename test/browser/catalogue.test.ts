import { expect } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, TABLET, test } from '../support/browser.ts';

test('a planner keeps colours, fixture stocks and parts', async ({ plant }) => {
  await plant.loadExample();
  const page = await plant.open(await plant.addMember('PLANNER'), 'catalogue');
  const dialog = page.getByRole('dialog');

  await page.getByRole('button', { name: 'Add colour' }).click();
  await dialog.getByLabel('Name', { exact: true }).fill('RUBY RED');
  await dialog.getByLabel('Aliases').fill('Moss');
  await dialog.getByLabel('Chinese name').fill('苔绿');
  await dialog.getByLabel('Swatch').fill('#4A5D23');
  await page.keyboard.press('Enter');
  await expectShown(dialog.getByRole('alert').filter({ hasText: 'Ruby red' }));
  expect(await dialog.getByLabel('Name', { exact: true }).getAttribute('aria-invalid')).toBe('true');
  await expectAccessible(page);
  await dialog.getByLabel('Name', { exact: true }).fill('Forest green');
  await page.keyboard.press('Enter');
  await expectGone(dialog);
  await expectAccessible(page);

  await page.getByRole('searchbox').fill('moss');
  const green = page.getByRole('row', { name: 'Forest green 苔绿 · Moss #4a5d23' });
  await expectShown(green);
  expect(await page.locator('tbody tr').count()).toBe(1);
  await green.getByRole('button').click();
  await page.getByRole('menuitem', { name: 'Archive' }).click();
  await expectGone(green);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expectShown(green);

  await page.getByRole('tab', { name: 'Categories and fixtures' }).click();
  await page.getByRole('cell', { name: 'Sill B', exact: true }).click();
  await dialog.getByLabel('Fixture stock').fill('12000');
  await dialog.getByLabel('Parts per skid').fill('5');
  const { categories } = (await plant.admin.query(`{ plant(id: "${plant.id}") { categories { id name } } }`))
    .plant;
  const { id } = categories.find(({ name }: { name: string }) => name === 'Sill B');
  await plant.admin.query(
    `mutation { updateCategory(id: "${id}", input: { name: "Sill B", code: "SB", partsPerSkid: 4 }) { __typename } }`,
  );
  await page.keyboard.press('Enter');
  await expectShown(dialog.getByText('Saving replaces their “4”.'));
  expect(await dialog.getByLabel('Code').inputValue()).toBe('SB');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('button', { name: 'Fixture stock' }).click();
  await expect.poll(() => page.locator('tbody tr').first().innerText()).toMatch(/^Sill B\s+SB.*12,000\s+5/s);
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Parts' }).click();
  await page.getByRole('button', { name: 'Add part' }).click();
  await dialog.getByLabel('Part number').fill('00417');
  await dialog.getByLabel('Category').selectOption('Sill B');
  await dialog.getByLabel('Colour').selectOption('Forest green');
  await dialog.getByRole('button', { name: 'Add' }).click();
  await expectGone(dialog);
  await page.reload();
  await expectShown(page.getByRole('row', { name: '00417 Sill B Forest green' }));
  await expectAccessible(page);
});

test('a line is added in Chinese on a tablet, where the server’s refusals are Chinese too', async ({
  plant,
}) => {
  const page = await plant.open(plant.admin, 'lines', { ...TABLET, locale: 'zh-CN' });
  const dialog = page.getByRole('dialog');
  for (const name of ['一号线', ' 一号线']) {
    await page.getByRole('button', { name: '添加产线' }).tap();
    await dialog.getByLabel('名称').fill(name);
    await dialog.getByLabel('每圈滑橇数').fill('1303');
    await dialog.getByRole('button', { name: '添加' }).tap();
  }
  await expectShown(dialog.getByText('已有名为一号线的产线'));
  await dialog.getByRole('button', { name: '取消' }).tap();
  await expectShown(page.getByRole('row', { name: '一号线 环形 1,303' }));
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(TABLET.viewport.width);
  await expectAccessible(page);
});
