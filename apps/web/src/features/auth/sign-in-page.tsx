'use client';

import { useRouter, useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { Callout } from '../../ui/callout.tsx';
import { Entrance } from './entrance.tsx';
import { installationQuery } from './installation.ts';
import { ownPath } from './paths.ts';
import { SignInForm } from './sign-in-form.tsx';

const COMPANY_ERRORS = new Map<string, 'notInvited' | 'alreadyLinked' | 'unverified'>([
  ['not_invited', 'notInvited'],
  ['already_linked', 'alreadyLinked'],
  ['email_not_verified', 'unverified'],
  ['email_not_found', 'unverified'],
]);

export function SignInPage(): ReactElement {
  const t = useTranslations('auth');
  const router = useRouter();
  const parameters = useSearchParams();
  const next = ownPath(parameters.get('next'));
  const companyError = parameters.get('error');
  return (
    <Loaded query={useData(installationQuery, {})}>
      {({ installation }) =>
        installation.needsSetup ? (
          <Entrance title={t('setup.waitingTitle')} description={t('setup.waiting')} />
        ) : (
          <Entrance title={t('signIn')}>
            {companyError && (
              <Callout tone="danger">{t(COMPANY_ERRORS.get(companyError) ?? 'companyFailed')}</Callout>
            )}
            <SignInForm returnTo={next} onSignedIn={() => router.replace(next)} />
            <p className="text-muted text-xs">{t('forgotten')}</p>
          </Entrance>
        )
      }
    </Loaded>
  );
}
