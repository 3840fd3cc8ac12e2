'use client';

import { useRouter } from 'next/navigation';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { signInPath } from '../features/auth/paths.ts';
import { SessionDialog } from '../features/auth/session-dialog.tsx';
import { Loaded } from '../graphql/loaded.tsx';
import { sessionExpired } from '../graphql/session.ts';
import { useData } from '../graphql/use-data.ts';
import { useStore } from '../ui/store.ts';
import { type Viewer, ViewerContext, viewerQuery } from './viewer.tsx';

/** Sends a stranger to sign in. Someone whose session ends later is asked in place, and keeps the screen. */
export function SignedIn({ children }: { children: ReactNode }): ReactElement {
  const router = useRouter();
  const query = useData(viewerQuery, {}, { live: true });
  const isExpired = useStore(sessionExpired);
  const answer = query.data?.viewer;

  const [viewer, setViewer] = useState<Viewer>();
  if (answer && answer !== viewer) setViewer(answer);

  useEffect(() => {
    if (answer !== null) return;
    if (viewer) sessionExpired.set(true);
    else router.replace(signInPath(location.pathname + location.search));
  }, [answer, viewer, router]);

  if (!viewer) return <Loaded query={query}>{() => null}</Loaded>;
  return (
    <ViewerContext value={viewer}>
      {children}
      {isExpired && <SessionDialog />}
    </ViewerContext>
  );
}
