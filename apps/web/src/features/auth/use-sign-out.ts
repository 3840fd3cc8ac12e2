import { useTranslations } from 'next-intl';
import { toast } from '../../ui/toast.tsx';
import { useAuthRequest } from './use-auth-request.ts';

export function useSignOut(): () => Promise<void> {
  const t = useTranslations('common');
  const { send } = useAuthRequest('sign-out');
  return async () => {
    // A full load, so that nothing of this person stays in memory for the next.
    if (await send({})) location.assign('/sign-in');
    else toast(t('unreachable'), { tone: 'danger' });
  };
}
