import { join } from 'node:path';
import { packageRoot } from '../apps/api/src/platform/package-root.ts';
import { withDeployment } from '../bench/server/measure.ts';
import { launchChromium } from '../test/support/chromium.ts';
import { signIn } from '../test/support/client.ts';
import { solveOrder } from '../test/support/dashboard-runs.ts';
import { ADMIN } from '../test/support/deployment.ts';

/** The pictures in the README, each of an example order solved with the usual settings. */
const PICTURES = [
  { file: 'sequence.png', order: '293 skids, 10 colours', height: 826 },
  { file: 'plan.png', order: 'Eight laps of 303 skids', height: 848 },
];

await withDeployment({}, async (deployment) => {
  const { url } = await deployment.server({ worker: true, dashboard: true });
  const admin = await signIn(url, ADMIN.email, ADMIN.password);
  const [plant] = (await admin.query('{ viewer { plants { id } } }')).viewer.plants;
  const { loadExample } = await admin.query(
    'mutation ($id: ID!) { loadExample(plantId: $id) { ... on Example { orders { id name } } } }',
    { id: plant.id },
  );
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ locale: 'en-GB', colorScheme: 'light', deviceScaleFactor: 1.5 });
    await page.request.post(`${url}/api/auth/sign-in/email`, { data: ADMIN, headers: { origin: url } });
    for (const { file, order, height } of PICTURES) {
      const { id } = loadExample.orders.find(({ name }: { name: string }) => name === order);
      await page.setViewportSize({ width: 1360, height });
      await page.goto(`${url}/plants/${plant.id}/runs/${await solveOrder(admin, id)}`);
      await page.locator('main [role="img"] text').first().waitFor();
      const path = join(packageRoot, 'docs', 'images', file);
      await page.screenshot({ path, animations: 'disabled' });
      console.log(path);
    }
  } finally {
    await browser.close();
  }
});
