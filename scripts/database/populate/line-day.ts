import { randomUUID } from 'node:crypto';
import type { Client } from '../../../test/support/client.ts';
import type { RunClient } from '../../../test/support/run-client.ts';
import { mutate } from './mutate.ts';

const DAY =
  '... on Example { dayLine { id currentRelease { id loadedSkids lots { start skids category { name } } } } }';
const EXPORT = 'Category,Coating spec,Qty\nSill A,Ruby red,24';

/** Carries on the example's day with each kind of report, a replan for an imported order, and a list to follow. */
export async function addLineDay(admin: Client, client: RunClient, plant: string): Promise<void> {
  const { dayLine: line } = await mutate(admin, `loadExample(plantId: "${plant}", withDay: true)`, DAY);
  await report(admin, line.id, line.currentRelease);

  async function release(when: string, orderId: string): Promise<{ id: string }> {
    const source = `{ lineId: "${line.id}", when: ${when}, addOrderIds: ["${orderId}"] }`;
    const { id } = await mutate(admin, `planFromLine(source: ${source}, settings: { timeLimitSeconds: 2 })`);
    await client.ending(id);
    return mutate(admin, `releaseRun(runId: "${id}", when: ${when}, acceptWarnings: true)`);
  }
  await release('NOW', await importOrder(admin, plant, line.id));
  const { id: sent } = await mutate(
    admin,
    `putOrder(plantId: "${plant}", externalId: "4500017", input: {
      name: "From the ERP", kind: PLAN, laps: 1, lineId: "${line.id}",
      items: [{ category: "Sill A", colour: "Polar white", quantity: 36 }] })`,
  );
  const withdrawn = await release('AFTER_CURRENT', sent);
  await mutate(admin, `withdrawRelease(releaseId: "${withdrawn.id}")`);
  await release('AFTER_CURRENT', sent);
}

interface Listed {
  id: string;
  loadedSkids: number;
  lots: { start: number; skids: number; category: { name: string } | null }[];
}

async function report(admin: Client, lineId: string, { id, loadedSkids, lots }: Listed): Promise<void> {
  const send = (name: string, args: string, key: string = randomUUID()): Promise<unknown> =>
    mutate(admin, `${name}(${args}, idempotencyKey: "${key}")`, '');
  const [{ start, skids, category }] = lots.filter((lot) => lot.category);
  const loss = `releaseId: "${id}", skid: ${start + skids - 1}, parts: 1`;
  await send('reportLoaded', `releaseId: "${id}", loadedSkids: ${loadedSkids + 5}`);
  await send('undoLoaded', `releaseId: "${id}", loadedSkids: ${loadedSkids + 2}`);
  await send('reportMissing', `${loss}, note: "Not delivered"`);
  await send('reportScrap', loss, 'a slip');
  await send('undoReport', `lineId: "${lineId}", reportKey: "a slip"`);
  await send('reportFixtures', `lineId: "${lineId}", category: "${category?.name}", out: 3`);
  await send('reportFixtures', `lineId: "${lineId}", category: "${category?.name}", back: 1`);
}

/** Answers a question about the file, saves the answer as a profile, and imports by that. */
async function importOrder(admin: Client, plant: string, lineId: string): Promise<string> {
  const text = JSON.stringify(EXPORT);
  const { preview } = await admin.query(
    `{ preview: previewOrderImport(plantId: "${plant}", source: { text: ${text}, columns: [{ field: COLOUR, column: "B" }] }) { profileContent } }`,
  );
  await admin.query(
    `mutation ($content: JSON!) { createImportProfile(plantId: "${plant}", name: "ERP", content: $content) { __typename } }`,
    { content: preview.profileContent },
  );
  const { id } = await mutate(
    admin,
    `importOrder(plantId: "${plant}", name: "Spare parts", source: { text: ${text} }, order: { kind: PLAN, lineId: "${lineId}", laps: 1 })`,
  );
  return id;
}
