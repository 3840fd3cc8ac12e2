import { OAuth2Server } from 'oauth2-mock-server';
import { onTestFinished } from 'vitest';
import { expectShown, test } from '../support/browser.ts';
import { startServer } from '../support/processes.ts';

test('a company account is turned away without an invitation, joins with one, and is replaced only by an admin', async ({
  plant,
  site,
  visitor,
}) => {
  const email = 'works.planner@example.com';
  let subject = 'works-1';
  const provider = new OAuth2Server();
  await provider.issuer.keys.generate('RS256');
  await provider.start(0, '127.0.0.1');
  const issuer = `http://127.0.0.1:${provider.address().port}`;
  provider.issuer.url = issuer;
  provider.service.on('beforeTokenSigning', ({ payload }) =>
    Object.assign(payload, { sub: subject, email, email_verified: true, name: 'Works planner' }),
  );
  const server = await startServer(
    {
      DATABASE_URL: site.databaseUrl,
      PAINTLOOP_OIDC_ISSUER: issuer,
      PAINTLOOP_OIDC_CLIENT_ID: 'paintloop',
      PAINTLOOP_OIDC_CLIENT_SECRET: 'a secret for tests',
      PAINTLOOP_OIDC_NAME: 'Works account',
    },
    { dashboard: true, worker: false },
  );
  onTestFinished(async () => void (await Promise.all([server.stop(), provider.stop()])));
  visitor.allow(new RegExp(`^Request to ${issuer}/authorize`));

  const page = await visitor.open(server.url);
  const companyButton = page.getByRole('button', { name: 'Continue with Works account' });
  await companyButton.click();
  await expectShown(page.getByText('Your company account has not been invited'));

  const { inviteMember } = await plant.admin.at(server.url).query(
    `mutation ($plantId: ID!, $email: String!) {
      inviteMember(plantId: $plantId, email: $email, role: PLANNER) { ... on OneTimeLink { url } }
    }`,
    { plantId: plant.id, email },
  );
  await page.goto(inviteMember.url);
  await companyButton.click();
  await page.locator('main:not(:has(form))').getByRole('button', { name: 'Join' }).click();
  await expectShown(page.getByRole('button', { name: 'Account: Works planner' }));

  subject = 'works-2';
  const replaced = await visitor.open(server.url);
  await replaced.getByRole('button', { name: 'Continue with Works account' }).click();
  await expectShown(replaced.getByText('is linked to another company account'));
  const admin = await plant.open(plant.admin, 'admin/members');
  await admin.getByRole('button', { name: 'Actions for Works planner' }).click();
  await admin.getByRole('menuitem', { name: 'Unlink company account' }).click();
  await admin.getByRole('button', { name: 'Unlink company account' }).click();
  await expectShown(admin.getByText('Works planner is unlinked', { exact: true }));
  await replaced.getByRole('button', { name: 'Continue with Works account' }).click();
  await expectShown(replaced.getByRole('button', { name: 'Account: Works planner' }));
});
