'use client';

import { Columns2, Play, SearchX } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, startTransition, useState } from 'react';
import { usePlant } from '../../../shell/plant.tsx';
import { Button, ButtonLink } from '../../../ui/button.tsx';
import { Card } from '../../../ui/card.tsx';
import { PageHeader } from '../../../ui/page-header.tsx';
import { EmptyState } from '../../../ui/states.tsx';
import { comparePage, MOST_COMPARED } from '../../compare/compare-address.ts';
import { RunFilters, useRunFilter } from './run-filters.tsx';
import { RunList } from './run-list.tsx';

export function RunsPage(): ReactElement {
  const t = useTranslations('runs');
  const plant = usePlant();
  const router = useRouter();
  const filter = useRunFilter();
  const [ticked, setTicked] = useState<string[]>([]);
  const [clearings, setClearings] = useState(0);

  function clearFilters(): void {
    // Some filters keep what was typed into them, so they are made afresh, together with the new address.
    startTransition(() => {
      window.history.replaceState(null, '', window.location.pathname);
      setClearings(clearings + 1);
    });
  }

  const empty =
    Object.keys(filter).length > 0 ? (
      <EmptyState
        icon={SearchX}
        title={t('list.noMatches')}
        actions={<Button onClick={clearFilters}>{t('filter.clear')}</Button>}
      />
    ) : (
      <EmptyState icon={Play} title={t('list.empty')} description={t('list.emptyHint')} />
    );

  return (
    <>
      <PageHeader
        title={t('list.title')}
        actions={
          <>
            <Button icon={Columns2} onClick={() => router.push(plant.path(comparePage(ticked)))}>
              {t('list.compare', { count: ticked.length })}
            </Button>
            {plant.canEdit && (
              <ButtonLink href={plant.path('runs/new')} variant="primary" icon={Play}>
                {t('start.title')}
              </ButtonLink>
            )}
          </>
        }
      />
      <Card flush actions={<RunFilters key={clearings} />}>
        <RunList
          label={t('list.title')}
          filter={{ ...filter, kinds: ['SOLVE', 'MANUAL'] }}
          empty={empty}
          ticks={{ ids: ticked, most: MOST_COMPARED, onChange: setTicked }}
        />
      </Card>
    </>
  );
}
