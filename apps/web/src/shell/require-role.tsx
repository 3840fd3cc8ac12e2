import { Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '../ui/button.tsx';
import { PageTitle } from '../ui/page-header.tsx';
import { EmptyState } from '../ui/states.tsx';
import { usePlant } from './plant.tsx';

/** Explains a page that the reader's role cannot use, should they be sent its address. */
export function RequireRole({
  needs,
  children,
}: {
  needs: 'PLANNER' | 'ADMIN';
  children: ReactNode;
}): ReactNode {
  const t = useTranslations();
  const plant = usePlant();
  if (needs === 'ADMIN' ? plant.isAdmin : plant.canEdit) return children;
  const title = t(`shell.needsRole.${needs}`);
  return (
    <div className="py-16">
      <PageTitle title={title} />
      <EmptyState
        icon={Lock}
        title={title}
        description={t('shell.needsRole.hint', { plant: plant.name })}
        actions={<ButtonLink href={plant.path()}>{t('common.goHome')}</ButtonLink>}
      />
    </div>
  );
}
