import { Building2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FailureNotice } from '../../graphql/failure.tsx';
import { useData } from '../../graphql/use-data.ts';
import { Button } from '../../ui/button.tsx';
import { installationQuery } from './installation.ts';
import { useAuthRequest } from './use-auth-request.ts';

/** Offers the company's own sign-in, where the installation has one. */
export function CompanySignIn({ returnTo }: { returnTo: string }): ReactNode {
  const t = useTranslations('auth');
  const provider = useData(installationQuery, {}).data?.installation.companySignIn;
  const { send, pending, failure } = useAuthRequest('sign-in/social');
  if (!provider) return null;

  async function leave(): Promise<void> {
    const answer = await send({ provider: 'company', callbackURL: returnTo, errorCallbackURL: '/sign-in' });
    if (answer?.url) location.assign(answer.url);
  }

  return (
    <>
      <p className="flex items-center gap-3 text-muted text-xs before:flex-1 before:border-t after:flex-1 after:border-t">
        {t('or')}
      </p>
      <FailureNotice failure={failure} />
      <Button size="lg" icon={Building2} pending={pending} onClick={leave}>
        {t('signInWith', { provider })}
      </Button>
    </>
  );
}
