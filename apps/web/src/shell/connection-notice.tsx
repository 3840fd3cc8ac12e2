import { WifiOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { brokenStreams } from '../graphql/streams.ts';
import { useStore } from '../ui/store.ts';

/** Says that what looks live is not, for as long as that is so. */
export function ConnectionNotice(): ReactNode {
  const t = useTranslations('shell');
  return (
    useStore(brokenStreams) > 0 && (
      <p
        role="status"
        className="fixed inset-x-0 top-3 z-30 mx-auto flex w-fit animate-late items-center gap-2 rounded-full border border-warning/40 bg-warning-soft px-3 py-1 font-medium text-warning shadow-overlay print:hidden"
      >
        <WifiOff className="size-4" />
        {t('reconnecting')}
      </p>
    )
  );
}
