import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { languageHeader } from '../../graphql/client.ts';
import type { Failure } from '../../graphql/failure.tsx';

/** Sessions are the one thing outside GraphQL: these routes set and clear the cookie. */
interface AuthRoutes {
  'sign-in/email': { email: string; password: string };
  'sign-in/social': { provider: 'company'; callbackURL: string; errorCallbackURL: string };
  'sign-out': Record<string, never>;
  'change-password': { currentPassword: string; newPassword: string };
}

interface AuthRequest<Body> {
  /** Resolves to undefined if the request was refused. */
  send: (body: Body) => Promise<{ url?: string } | undefined>;
  pending: boolean;
  failure: Failure | undefined;
}

export function useAuthRequest<Route extends keyof AuthRoutes>(route: Route): AuthRequest<AuthRoutes[Route]> {
  const t = useTranslations('common');
  const [pending, setPending] = useState(false);
  const [failure, setFailure] = useState<Failure>();

  async function send(body: AuthRoutes[Route]): Promise<{ url?: string } | undefined> {
    setPending(true);
    setFailure(undefined);
    try {
      const response = await fetch(`/api/auth/${route}`, {
        method: 'POST',
        headers: { ...languageHeader(), 'content-type': 'application/json' },
        body: JSON.stringify(body),
      });
      const answer: { url?: string; code?: string; message?: string } = await response.json();
      if (response.ok) return answer;
      setFailure({
        type: answer.code ?? 'RequestError',
        message: answer.message ?? t('unreachable'),
        faults: [],
      });
    } catch {
      setFailure({ type: 'RequestError', message: t('unreachable'), faults: [] });
    } finally {
      setPending(false);
    }
    return undefined;
  }

  return { send, pending, failure };
}
