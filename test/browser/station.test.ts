import { expect } from 'vitest';
import { callsOf } from '../api/workbench.ts';
import { expectAccessible } from '../support/axe.ts';
import { expectGone, expectShown, test } from '../support/browser.ts';
import { solveProblem } from '../support/dashboard-runs.ts';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };
const LONG_NAME = 'Rear bumper lower valance with parking sensor holes';

test('an operator works on through a dropped connection, and each report counts once', async ({
  plant,
  visitor,
}) => {
  const { admin } = plant;
  const { call } = callsOf(admin);
  const lineId = (await call('createLine', { plantId: plant.id, input: { name: 'A', partsPerSkid: 4 } })).id;
  async function release(when: string, colour: string, ...lots: number[]) {
    const items = lots.map((skids, index) => ({ category: `${LONG_NAME} ${index + 1}`, colour, skids }));
    const parentId = await solveProblem(admin, plant.id, { kind: 'sequence', items });
    const run = await call('saveAdjustedRun', {
      parentId,
      sequence: items.map((each, item) => ({ ...each, item })),
    });
    await call('releaseRun', { runId: run.id, lineId, when, note: 'Early shift' });
  }

  const page = await plant.open(await plant.addMember('OPERATOR', { name: 'Early' }), 'orders', PHONE);
  await expectShown(page.getByText('Nothing has been released to this line'));
  await release('NOW', 'Red', 3, 4, 2);
  await release('AFTER_CURRENT', 'Blue', 2);
  const viewer = await plant.open(await plant.addMember('VIEWER'), `lines/${lineId}/station`);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await expectShown(page.getByText('Next list: Run 4'));
  await page.getByRole('button', { name: 'Lot loaded' }).dblclick();
  await expectShown(viewer.getByText('3 of 9 skids loaded'));
  expect(await viewer.getByRole('button', { name: 'Lot loaded' }).count()).toBe(0);

  // The first report reaches the server, but no answer comes back; after that nothing gets through.
  visitor.allow(/ERR_FAILED|ERR_INTERNET_DISCONNECTED|ERR_NETWORK_CHANGED/);
  let attempts = 0;
  await page.route('/graphql', async (route) => {
    if (!route.request().postData()?.includes('mutation')) return route.continue();
    if (attempts++ === 0) await route.fetch();
    return route.abort();
  });
  await press('Scrap');
  await expectShown(page.getByRole('status').getByText('1 part scrapped'));
  await expectShown(viewer.getByText('1 part scrapped'));
  await page.context().setOffline(true);
  for (const key of ['l', 'ArrowLeft', 'ArrowRight']) await page.keyboard.press(key);
  await press('Other…');
  await press('Missing parts');
  await expectAccessible(page);
  await page.getByLabel('Lot').selectOption({ index: 1 });
  await page.getByLabel('Parts', { exact: true }).fill('4');
  await press('Report');
  await expectShown(page.getByText('5 reports waiting'));
  await page.context().setOffline(false);
  // The next shift signs in, and decides whether to put its name to what is waiting.
  const [name, value] = (await plant.addMember('OPERATOR')).headers.cookie.split('=');
  await page.context().addCookies([{ name, value, url: new URL(page.url()).origin }]);
  await page.reload();
  await expectShown(page.getByText('5 reports waiting'));
  await expectShown(page.getByText('4 of 9 skids loaded'));
  await page.unroute('/graphql');
  await expectShown(page.getByText('Reports by Early are still waiting'));
  await press('Send them');

  await expectShown(page.getByText('A report was refused. Skid 3 has 3 good parts'));
  await expectShown(viewer.getByText('4 of 9 skids loaded'));
  await expectAccessible(page);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  await press('Discard');
  await expectGone(page.getByText('A report was refused'));
  const { log } = (await admin.query(`{ line(id: "${lineId}") { log { nodes { kind position } } } }`)).line;
  expect(log.nodes.slice(3).map(({ kind, position }: any) => `${kind} ${position}`)).toEqual([
    'LOADED 3',
    'SCRAPPED 3',
    'LOADED 7',
    'LOADING_UNDONE 3',
    'LOADED 4',
  ]);

  // The printout exists only while the browser prints, so it is read from within.
  await page.evaluate(`addEventListener('beforeprint', () => {
    window.printed = [...document.querySelectorAll('tbody td:nth-child(2)')].map((cell) => cell.textContent);
  })`);
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(await page.evaluate('printed')).toEqual(['5–7', '8–9']);
  expect(pdf.toString('latin1')).toMatch(/MediaBox \[0 0 59[45][\d.]* 84[12]/);

  await press('Lot loaded');
  await press('Lot loaded');
  await expectShown(viewer.getByText('Another list has taken over: Run 4'));
  await press('Lot loaded');
  await press('Take back');
  await expectShown(viewer.getByText('This list is finished'));
  await expectShown(viewer.getByText('Taken back'));
  await expectAccessible(viewer);
  await page.keyboard.press('f');
  await expectShown(viewer.getByText('Fixtures out: '));
  await press('Undo report');
  await expectGone(viewer.getByText('Fixtures out: '));
});
