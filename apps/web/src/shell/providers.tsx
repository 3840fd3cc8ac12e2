'use client';

import { NextIntlClientProvider } from 'next-intl';
import { createContext, type ReactElement, type ReactNode, use, useState } from 'react';
import { Provider as UrqlProvider } from 'urql';
import { client } from '../graphql/client.ts';
import { refresh } from '../graphql/refresh.ts';
import { LANGUAGE_TAGS } from '../i18n/format.ts';
import { MESSAGES } from '../i18n/messages.ts';
import { Toaster } from '../ui/toast.tsx';
import { PREFERENCE_COOKIES, type Preferences } from './preferences.ts';

type Choose = <Name extends keyof Preferences>(name: Name, value: Preferences[Name]) => void;

const PreferencesContext = createContext<[Preferences, Choose]>([
  { locale: 'en', theme: 'system' },
  () => {},
]);

export function usePreferences(): [Preferences, Choose] {
  return use(PreferencesContext);
}

const YEAR_SECONDS = 365 * 24 * 60 * 60;

export function Providers({
  initial,
  children,
}: {
  initial: Preferences;
  children: ReactNode;
}): ReactElement {
  const [preferences, setPreferences] = useState(initial);

  const choose: Choose = (name, value) => {
    const next = { ...preferences, [name]: value };
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing without TLS.
    document.cookie = `${PREFERENCE_COOKIES[name]}=${value}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
    document.documentElement.lang = LANGUAGE_TAGS[next.locale];
    document.documentElement.dataset.theme = next.theme;
    setPreferences(next);
    // Some of what is on screen was worded by the server.
    if (name === 'locale') void refresh('all');
  };

  return (
    <PreferencesContext value={[preferences, choose]}>
      <NextIntlClientProvider
        locale={preferences.locale}
        messages={MESSAGES[preferences.locale]}
        timeZone="UTC"
      >
        <UrqlProvider value={client}>{children}</UrqlProvider>
        <Toaster />
      </NextIntlClientProvider>
    </PreferencesContext>
  );
}
