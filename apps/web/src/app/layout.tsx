import { cookies, headers } from 'next/headers';
import type { ReactElement, ReactNode } from 'react';
import { LANGUAGE_TAGS } from '../i18n/format.ts';
import { preferencesOf } from '../shell/preferences.ts';
import { Providers } from '../shell/providers.tsx';
import '../ui/theme.css';

// Reading the request also makes every page render afresh, which the nonce on its scripts needs.
export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactElement> {
  const jar = await cookies();
  const preferences = preferencesOf(
    (name) => jar.get(name)?.value,
    (await headers()).get('accept-language') ?? '',
  );
  return (
    <html lang={LANGUAGE_TAGS[preferences.locale]} data-theme={preferences.theme}>
      <body>
        <Providers initial={preferences}>{children}</Providers>
      </body>
    </html>
  );
}
