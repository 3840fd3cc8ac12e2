import type { Page } from 'playwright-core';
import { launchChromium } from '../test/support/chromium.ts';
import { signIn } from '../test/support/client.ts';
import { solveProblem } from '../test/support/dashboard-runs.ts';
import { ADMIN, example } from '../test/support/deployment.ts';
import { withDeployment } from '../test/support/with-deployment.ts';
import type { BenchOptions, Table } from './suite.ts';

/** The paper's order stretched to `skids`, with a limit on runs that breaks it into many blocks. */
function stretched(skids: number, longestRun: number): object {
  const items: object[] = example('paper-293').items;
  const colours = [...new Set(items.map((item) => (item as { colour: string }).colour))];
  return {
    kind: 'sequence',
    items: items
      .slice(0, 50)
      .map((item, index) => ({ ...item, colour: colours[index % colours.length], skids: skids / 50 })),
    rules: [{ on: 'colour', type: 'maxRun', limit: longestRun }],
  };
}

const CASES: Record<string, object> = {
  '293 skids': example('paper-293'),
  '3,000 skids': stretched(3_000, 10),
  'Plan of 2,424 skids': example('plant-8-laps'),
  '100,000 skids': stretched(100_000, 1),
};

type Meter = (times: number, act: (step: number) => Promise<unknown>) => Promise<number>;

/** Gives the mean CPU time of the page's main thread for an action and the two frames after it. */
async function meterFor(page: Page): Promise<Meter> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function spentMs(): Promise<number> {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN);
  }
  return async (times, act) => {
    const before = await spentMs();
    for (let step = 0; step < times; step++) {
      await act(step);
      await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
    }
    return Math.round(((await spentMs()) - before) / times);
  };
}

async function measure(page: Page, plantPath: string, runId: string, times: number): Promise<number[]> {
  await page.goto(`${plantPath}/runs`);
  const meter = await meterFor(page);
  // Selectors are plain CSS, since finding by role is itself work for the main thread.
  const picture = page.locator('main section [role="img"]').first();
  const opening = await meter(1, async () => {
    await page.locator(`a[href$="${runId}"]`).click();
    await page.locator('[role="tabpanel"] table').waitFor();
  });
  const box = await picture.boundingBox();
  if (!box) throw new Error('The sequence was not drawn.');
  const pointing = await meter(times, (step) =>
    page.mouse.move(box.x + box.width * 0.7, box.y + box.height / 2 + (step % 10)),
  );

  const listing = await meter(1, async () => {
    await page.locator('[role="tab"]', { hasText: 'Skids' }).click();
    await page.locator('table[aria-label="Skids"]').waitFor();
  });
  await page.locator('[role="tabpanel"] tbody tr').nth(2).hover();
  const scrolling = await meter(times, () => page.mouse.wheel(0, 120));

  await page.goto(`${plantPath}/runs/${runId}/adjust`);
  await page.locator('[role="listbox"]').focus();
  const moving = await meter(times, () => page.keyboard.press('Alt+ArrowDown'));
  return [opening, pointing, listing, scrolling, moving];
}

export default async function dashboard({ quick }: BenchOptions): Promise<Table[]> {
  const times = quick ? 5 : 30;
  const rows = await withDeployment({}, async (deployment) => {
    const { url } = await deployment.server({ worker: true, dashboard: true });
    const admin = await signIn(url, ADMIN.email, ADMIN.password);
    const [plant] = (await admin.query('{ viewer { plants { id } } }')).viewer.plants;
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
      await page.request.post(`${url}/api/auth/sign-in/email`, { data: ADMIN, headers: { origin: url } });
      const measured: Table['rows'] = [];
      for (const [name, problem] of Object.entries(CASES)) {
        const runId = await solveProblem(admin, plant.id, problem, { timeLimitSeconds: 2 });
        const { run } = await admin.query('query ($runId: ID!) { run(id: $runId) { result } }', { runId });
        const blocks = (run.result.sequence ?? run.result.closest.sequence).length;
        measured.push([name, blocks, ...(await measure(page, `${url}/plants/${plant.id}`, runId, times))]);
      }
      return measured;
    } finally {
      await browser.close();
    }
  });
  return [
    {
      title: 'The dashboard with large results',
      method: `Milliseconds of CPU on the page's main thread, in headless Chromium on the production build. Pointing, scrolling and moving are the mean of ${times} steps; a frame at 60 Hz lasts 17 ms. The first opening also loads the scripts.`,
      columns: [
        'Result',
        'Blocks',
        'Open it',
        'Point at a skid',
        'List every skid',
        'Scroll the list',
        'Move a block by hand',
      ],
      rows,
    },
  ];
}
