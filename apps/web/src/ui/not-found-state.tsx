import { SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { ButtonLink } from './button.tsx';
import { PageTitle } from './page-header.tsx';
import { EmptyState } from './states.tsx';

export function NotFoundState(): ReactElement {
  const t = useTranslations('common');
  return (
    <div className="py-16">
      <PageTitle title={t('notFound')} />
      <EmptyState
        icon={SearchX}
        title={t('notFound')}
        description={t('notFoundHint')}
        actions={<ButtonLink href="/">{t('goHome')}</ButtonLink>}
      />
    </div>
  );
}
