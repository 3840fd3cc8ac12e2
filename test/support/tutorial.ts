import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { packageRoot } from '../../apps/api/src/platform/package-root.ts';

const WIDTH = 1200;
/** A step may include a solve. */
const STEP_MS = 90_000;

/** Takes the steps of docs/tutorial.md by its own words, drawing the manual's pictures on the way. */
export async function takeTutorial(page: Page): Promise<void> {
  page.setDefaultTimeout(STEP_MS);
  const main = page.getByRole('main');
  const dialog = page.getByRole('dialog');
  const press = (name: string, within: Page | Locator = page): Promise<void> =>
    within
      .getByRole('button', { name, exact: true })
      .or(within.getByRole('link', { name, exact: true }))
      .first()
      .click();
  const see = (text: string | RegExp): Promise<void> => page.getByText(text).first().waitFor();
  async function picture(name: string, height: number): Promise<void> {
    await page.setViewportSize({ width: WIDTH, height });
    await page.mouse.move(0, 0);
    await page.waitForTimeout(1000);
    const path = join(packageRoot, 'docs', 'images', `${name}.png`);
    await page.screenshot({ path, animations: 'disabled' });
    console.log(path);
  }
  async function openLine(): Promise<void> {
    await press('Home');
    await press('Open the line');
    await see('Open demand');
  }
  async function solve(): Promise<void> {
    await press('Solve', main);
    await main.getByRole('button', { name: 'Release', exact: true }).waitFor();
  }
  async function release(state: string): Promise<void> {
    await press('Release', main);
    await see(/It fits the line as it is now|The list will end \d+ skids? later/);
    await dialog.getByRole('button', { name: /^Release( anyway)?$/ }).click();
    await main.getByText(state, { exact: true }).waitFor();
  }

  await press('Load the example');
  await see(/of 480 skids loaded/);

  await press('Orders');
  await press('Import');
  await dialog
    .getByLabel('File', { exact: true })
    .setInputFiles(join(packageRoot, 'examples', 'erp-export.csv'));
  await press('Leave them out');
  await dialog.getByLabel('Line', { exact: true }).selectOption({ label: 'Bumper line' });
  await dialog.getByLabel('Name', { exact: true }).fill('Spare parts');
  await dialog.locator('dt:text-is("Parts") + dd:text-is("96")').waitFor();
  await picture('import', 900);
  await press('Import', dialog);
  await page.getByRole('heading', { name: 'Spare parts' }).waitFor();

  await openLine();
  await press('Loading station');
  await press('Lot loaded');
  await press('Scrap');
  await see('1 part scrapped');
  await picture('station', 800);
  await press('Leave the loading station');

  await openLine();
  await picture('line', 720);
  await press('Replan now');
  await page.getByLabel('Add an order').selectOption({ label: 'Spare parts' });
  await solve();
  await see('What moved');
  await picture('replan', 810);
  await release('On the line');

  await press('Open the line');
  await press('Plan the next list');
  await page.getByLabel('Add an order').selectOption({ label: 'Tomorrow’s order' });
  await solve();
  await release('Next on the line');
  await press('Home');
  await see(/of \d+ skids loaded/);
  await picture('home', 900);

  await press('Orders');
  await press('293 skids, 10 colours');
  await press('Solve', main);
  await page.getByRole('heading', { name: 'New run' }).waitFor();
  await solve();
  await see('10 colour changes, the fewest possible; the order as entered had 82');
}
