import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';
import type { Client } from './client.ts';

/** Stores an order whose items are written `category, colour, quantity`, and gives its id. */
export async function addOrder(
  member: Client,
  plantId: string,
  items: string[],
  fields = {},
): Promise<string> {
  const mutation = `mutation ($plantId: ID!, $input: OrderInput!) {
    createOrder(plantId: $plantId, input: $input) { ... on Order { id } }
  }`;
  const input = {
    name: 'Early shift',
    items: items
      .map((item) => item.split(', '))
      .map(([category, colour, count]) => ({ category, colour, quantity: Number(count) })),
    ...fields,
  };
  return (await member.query(mutation, { plantId, input })).createOrder.id;
}

/** The stored items, written the same way. */
export async function itemsOf(member: Client, id: string): Promise<string[]> {
  const { order } = await member.query(
    'query ($id: ID!) { order(id: $id) { items { category colour quantity } } }',
    { id },
  );
  return order.items.map((item: object) => Object.values(item).join(', '));
}

/** Rows and columns count from 1, as on the screen. */
export function gridCell(page: Page, row: number, column: number): Locator {
  return page.locator(`[role="grid"] [aria-rowindex="${row + 1}"] [role="gridcell"]`).nth(column - 1);
}

/** Pastes through the real clipboard, into whatever has the focus. */
export async function paste(page: Page, text: string): Promise<void> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
  await page.keyboard.press('Control+v');
}

/** Saves an order or a rule set, and waits until the server has it. */
export async function save(page: Page): Promise<void> {
  const bar = page.getByRole('form', { name: 'Unsaved changes' });
  await bar.getByRole('button', { name: 'Save' }).click();
  await bar.waitFor({ state: 'hidden' });
}

/** The file behind an item of a menu. */
export async function downloaded(page: Page, menu: string, item: string): Promise<Buffer> {
  await page.getByRole('button', { name: menu }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: item, exact: true }).click(),
  ]);
  return readFile(await download.path());
}

export function chooseFile(page: Page, name: string, content: string | Buffer): Promise<void> {
  return page
    .getByLabel('File', { exact: true })
    .setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });
}
