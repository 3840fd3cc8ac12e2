'use client';

import { ChartSpline, Play } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { usePlant } from '../../shell/plant.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { RunList } from '../runs/list/run-list.tsx';

export function StudiesPage(): ReactElement {
  const t = useTranslations('studies');
  const plant = usePlant();
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('description')}
        actions={
          plant.canEdit && (
            <ButtonLink href={plant.path('studies/new')} variant="primary" icon={Play}>
              {t('start.title')}
            </ButtonLink>
          )
        }
      />
      <Card flush>
        <RunList
          label={t('title')}
          filter={{ kinds: ['STUDY'] }}
          without={['changes', 'saved', 'line']}
          empty={<EmptyState icon={ChartSpline} title={t('empty')} description={t('emptyHint')} />}
        />
      </Card>
    </>
  );
}
