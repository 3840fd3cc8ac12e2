import type { BetterAuthOptions } from 'better-auth';
import { genericOAuth } from 'better-auth/plugins/generic-oauth';
import type { OidcConfig } from '../../platform/config.ts';
import type { Db } from '../../platform/database/client.ts';
import { COMPANY_PROVIDER, PASSWORD_PROVIDER, signOutEverywhere } from './accounts.ts';

const NO_TOKENS = { accessToken: null, refreshToken: null, idToken: null };

/** The provider says who someone is. It admits nobody: that takes an account here, or an invitation. */
export function companySignIn(db: Db, { issuer, clientId, clientSecret }: OidcConfig): BetterAuthOptions {
  const provider = genericOAuth({
    config: [
      {
        providerId: COMPANY_PROVIDER,
        discoveryUrl: `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`,
        clientId,
        clientSecret,
        scopes: ['openid', 'email', 'profile'],
        requireIdTokenVerification: true,
        // Some company directories leave the claim out. Only an outright "no" is refused.
        mapProfileToUser: ({ name, email, email_verified: verified }) => ({
          name: name || email || '',
          emailVerified: String(verified) !== 'false',
        }),
      },
    ],
  });
  return {
    plugins: [provider],
    account: { updateAccountOnSignIn: false, accountLinking: { requireLocalEmailVerified: false } },
    user: {
      async validateUserInfo({ user, source }) {
        if (!user.emailVerified) return { error: 'email_not_verified' };
        if (source.action !== 'create-user') return undefined;
        const invited = await db.invitation.count({
          where: { email: user.email ?? '', expiresAt: { gt: new Date() } },
        });
        return invited > 0 ? undefined : { error: 'not_invited' };
      },
    },
    databaseHooks: {
      account: {
        create: {
          // The provider is never called on the person's behalf, so its tokens are not kept.
          before: async (account) => ({ data: { ...account, ...NO_TOKENS } }),
          after: ({ userId }) => retirePassword(db, userId),
        },
      },
    },
  };
}

/** Nothing proves that whoever chose the password owns the address, and the provider has now said who does. */
function retirePassword(db: Db, userId: string): Promise<void> {
  return db.$transaction(async (tx) => {
    await tx.account.deleteMany({ where: { userId, providerId: PASSWORD_PROVIDER } });
    await signOutEverywhere(tx, userId);
  });
}
