'use client';

import { useSelectedLayoutSegment } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { usePlant } from '../../shell/plant.tsx';
import { RequireRole } from '../../shell/require-role.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { LinkTabs } from '../../ui/tabs.tsx';

const PAGES = ['members', 'keys', 'audit', 'plant'] as const;

export function AdminLayout({ children }: { children: ReactNode }): ReactElement {
  const t = useTranslations();
  const plant = usePlant();
  const segment = useSelectedLayoutSegment();
  const current = PAGES.find((page) => page === segment) ?? 'members';
  return (
    <RequireRole needs="ADMIN">
      <PageHeader
        title={t('shell.sections.admin')}
        description={t(`admin.${current}.description`, { plant: plant.name })}
      />
      <LinkTabs
        label={t('shell.sections.admin')}
        tabs={PAGES.map((page) => ({ href: plant.path(`admin/${page}`), label: t(`admin.${page}.title`) }))}
      />
      {children}
    </RequireRole>
  );
}
