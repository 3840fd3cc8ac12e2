import type { BetterAuthOptions } from 'better-auth';
import type { OAuth2Tokens } from 'better-auth/oauth2';
import { type GenericOAuthUserInfo, genericOAuth } from 'better-auth/plugins/generic-oauth';
import type { OidcConfig } from '../../platform/config.ts';
import type { Services } from '../../platform/services.ts';
import { COMPANY_PROVIDER } from './accounts.ts';
import { confirmLink, linkOf } from './company-links.ts';
import { type Claims, claimsOf, createProvider } from './provider.ts';

const NO_TOKENS = { accessToken: null, refreshToken: null, idToken: null };

/** The provider says who someone is. It admits nobody: that takes an account here, or an invitation. */
export function companySignIn({ db, log }: Services, oidc: OidcConfig): BetterAuthOptions {
  const provider = createProvider(oidc, log);

  async function identify(tokens: OAuth2Tokens): Promise<GenericOAuthUserInfo | null> {
    const claims = tokens.idToken ? claimsOf(tokens.idToken) : await provider.userInfo(tokens);
    if (!claims) return null;
    const { sub } = claims;
    const linked = await db.user.findFirst({
      where: { accounts: { some: { providerId: COMPANY_PROVIDER, accountId: sub } } },
    });
    // Once someone is linked their address plays no part, but better-auth insists on one.
    if (linked) return { id: sub, sub, name: linked.name, email: linked.email, emailVerified: true };
    const more = claims.email ? undefined : await provider.userInfo(tokens);
    const sources = more?.sub === sub ? [more, claims] : [claims];
    const [{ email }] = sources;
    const name = sources.find((source) => source.name)?.name ?? email;
    return { id: sub, sub, name, email, emailVerified: !sources.some(doubtsAddress) };
  }

  const { clientId, clientSecret } = oidc;
  const plugin = genericOAuth({
    config: [
      {
        providerId: COMPANY_PROVIDER,
        discoveryUrl: provider.discoveryUrl,
        clientId,
        clientSecret,
        scopes: ['openid', 'email', 'profile'],
        requireIdTokenVerification: true,
        getToken: provider.exchangeCode,
        getUserInfo: identify,
      },
    ],
  });
  return {
    plugins: [plugin],
    account: { updateAccountOnSignIn: false, accountLinking: { requireLocalEmailVerified: false } },
    user: {
      async validateUserInfo({ user, source }) {
        if (!user.emailVerified) return { error: 'email_not_verified' };
        if (source.action === 'create-user') {
          const invited = await db.invitation.count({
            where: { email: user.email ?? '', expiresAt: { gt: new Date() } },
          });
          return invited > 0 ? undefined : { error: 'not_invited' };
        }
        // Left to itself, better-auth links every further subject that comes with the same address.
        const link = await linkOf(db, String(user.id));
        return !link || link.accountId === source.oauth?.profile?.sub
          ? undefined
          : { error: 'already_linked' };
      },
    },
    databaseHooks: {
      account: {
        create: {
          // The provider is never called on the person's behalf, so its tokens are not kept.
          before: async (account) => ({ data: { ...account, ...NO_TOKENS } }),
          after: (account) => confirmLink(db, account),
        },
      },
    },
  };
}

/**
 * Some company directories leave the claims out, so only an outright "no" counts. Entra says it in
 * `xms_edov`. No address here has letters outside ASCII, and in lower case one could pass for another.
 */
function doubtsAddress({ email = '', email_verified: standard, xms_edov: entra }: Claims): boolean {
  return /\P{ASCII}/u.test(email) || [standard, entra].some((claim) => /^(false|0)$/i.test(String(claim)));
}
