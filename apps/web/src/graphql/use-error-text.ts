import { useTranslations } from 'next-intl';
import type { CombinedError } from 'urql';

/** Words a failed request. The server's own messages come in the reader's language already. */
export function useErrorText(): (error: CombinedError | undefined) => string {
  const t = useTranslations('common');
  return (error) => error?.graphQLErrors[0]?.message ?? t('unreachable');
}
