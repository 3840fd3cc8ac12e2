import { launchChromium } from '../test/support/chromium.ts';
import { ADMIN } from '../test/support/deployment.ts';
import { takeTutorial } from '../test/support/tutorial.ts';
import { withDeployment } from '../test/support/with-deployment.ts';

await withDeployment({}, async (deployment) => {
  const { url } = await deployment.server({ worker: true, dashboard: true });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ locale: 'en-GB', colorScheme: 'light' });
    await page.request.post(`${url}/api/auth/sign-in/email`, { data: ADMIN, headers: { origin: url } });
    await page.goto(url);
    await takeTutorial(page);
  } finally {
    await browser.close();
  }
});
