import { expect, it } from 'vitest';
import { callsOf, useWorkbench } from '../api/workbench.ts';

const openPlant = useWorkbench();

const DAY = `dayLine {
  id name alerts { code }
  currentRelease { skids loadedSkids secondsBehind run { shortParts lateParts } }
  openDemand { order { name } scrapped }
}`;

it('adds a day in progress once, on time, and with an order that can follow it', async () => {
  const { call, client, read, plantId } = await openPlant();
  await call('updatePlant', { id: plantId, input: { name: 'Chatham', timeZone: 'Pacific/Chatham' } });
  const inChinese = callsOf(client, { 'accept-language': 'zh-CN' });
  const { dayLine: line } = await inChinese.call('loadExample', { plantId, withDay: true }, DAY);

  const { skids, loadedSkids, secondsBehind, run } = line.currentRelease;
  expect([line.name, skids, run]).toEqual(['保险杠产线', 480, { shortParts: 0, lateParts: 0 }]);
  expect(loadedSkids).toBeGreaterThanOrEqual(140);
  expect(loadedSkids).toBeLessThanOrEqual(160);
  expect(Math.abs(secondsBehind)).toBeLessThanOrEqual(180);
  expect(line.openDemand.reduce((sum: number, row: any) => sum + row.scrapped, 0)).toBe(5);
  expect(line.alerts).toHaveLength(1);

  expect((await call('loadExample', { plantId, withDay: true }, DAY)).dayLine.id).toBe(line.id);
  const { orders, runs } = await read(plantId, 'orders { nodes { id name } } runs { totalCount }');
  expect([orders.nodes.length, runs.totalCount]).toEqual([6, 1]);

  const tomorrow = orders.nodes.find(({ name }: any) => name === '明日订单');
  const source = { lineId: line.id, when: 'AFTER_CURRENT', addOrderIds: [tomorrow.id] };
  expect(await call('previewFromLine', { source }, 'warnings { code }')).toMatchObject({ warnings: [] });
});
