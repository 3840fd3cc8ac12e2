'use client';

import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { ErrorState } from '../ui/states.tsx';

/** Stands in for a page that threw. Reloading also mends a page left open across an upgrade. */
export function CrashPage(): ReactElement {
  const t = useTranslations('shell');
  return (
    <div className="py-16">
      <ErrorState message={t('crashed')} onRetry={() => location.reload()} />
    </div>
  );
}
