import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { client } from '../../graphql/client.ts';
import { sessionExpired } from '../../graphql/session.ts';
import { useViewer, viewerQuery } from '../../shell/viewer.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { SignInForm } from './sign-in-form.tsx';

/** Asks for a sign-in over the screen in use. The requests that were refused are then sent again. */
export function SessionDialog(): ReactNode {
  const t = useTranslations('auth');
  const viewer = useViewer();
  const [isConfirmed, setConfirmed] = useState(false);

  async function resumeIfSignedIn(): Promise<void> {
    const signedIn = (await client.query(viewerQuery, {})).data?.viewer;
    if (signedIn?.id === viewer.id) sessionExpired.set(false);
    // What is waiting to be sent was not written by whoever has signed in since.
    else if (signedIn) location.reload();
    else setConfirmed(true);
  }

  // There may be a new session already: a change of password makes one, and so does another tab.
  const check = useEffectEvent(resumeIfSignedIn);
  useEffect(() => {
    const listener = (): Promise<void> => check();
    void listener();
    window.addEventListener('focus', listener);
    return () => window.removeEventListener('focus', listener);
  }, []);

  if (!isConfirmed) return null;
  return (
    <Dialog size="sm" title={t('expired.title')} description={t('expired.description')}>
      <SignInForm
        email={viewer.email}
        returnTo={location.pathname + location.search}
        onSignedIn={resumeIfSignedIn}
      />
      <a
        href="/sign-in"
        className="mt-4 inline-block text-muted text-xs underline underline-offset-2 hover:text-ink"
      >
        {t('expired.someoneElse')}
      </a>
    </Dialog>
  );
}
