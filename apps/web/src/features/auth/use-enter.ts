import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { signInPath } from './paths.ts';
import { useAuthRequest } from './use-auth-request.ts';

interface Entering {
  enter: (credentials: { email: string; password: string }, path: string) => Promise<void>;
  /** Stays true until the page is left: the link that led here is spent, and must not be sent twice. */
  isEntering: boolean;
}

/** Signs in with a password that has just been set, and opens a page. */
export function useEnter(): Entering {
  const router = useRouter();
  const { send } = useAuthRequest('sign-in/email');
  const [isEntering, setEntering] = useState(false);
  return {
    isEntering,
    async enter(credentials, path) {
      setEntering(true);
      router.replace((await send(credentials)) ? path : signInPath(path));
    },
  };
}
