'use client';

import { House, Play } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { cn } from '../../ui/cn.ts';
import { PageHeader } from '../../ui/page-header.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { RunTable, runTableFragment } from '../runs/run-table.tsx';
import { FirstSteps, firstStepsFragment } from './first-steps.tsx';
import { LineCard, lineCardFragment } from './line-card.tsx';
import { Reports } from './reports.tsx';

const homeQuery = graphql(
  `
    query Home($plantId: ID!) {
      plant(id: $plantId) {
        ...FirstSteps
        orders(first: 1) {
          nodes {
            id
          }
        }
        lines {
          id
          ...LineCard
        }
        active: runs(first: 20, filter: { states: [QUEUED, RUNNING] }) {
          nodes {
            ...RunTable
          }
        }
        recent: runs(first: 6, filter: { states: [COMPLETED, CANCELLED, FAILED], kinds: [SOLVE, MANUAL] }) {
          nodes {
            ...RunTable
          }
        }
      }
    }
  `,
  [firstStepsFragment, lineCardFragment, runTableFragment],
);

export function HomePage(): ReactElement {
  const t = useTranslations('home');
  const { id: plantId, name, canEdit, path } = usePlant();
  const query = useData(homeQuery, { plantId }, { live: true });
  const canSolve = canEdit && Boolean(query.data?.plant?.orders.nodes.length);
  return (
    <>
      <PageHeader
        title={name}
        actions={
          canSolve && (
            <ButtonLink variant="primary" icon={Play} href={path('runs/new')}>
              {t('solve')}
            </ButtonLink>
          )
        }
      />
      <Loaded query={query}>{({ plant }) => plant && <Overview plant={plant} />}</Loaded>
    </>
  );
}

function Overview({ plant }: { plant: NonNullable<ResultOf<typeof homeQuery>['plant']> }): ReactElement {
  const t = useTranslations('home');
  const { canEdit, path } = usePlant();
  const { lines, active, recent } = plant;
  const hasRuns = active.nodes.length + recent.nodes.length > 0;
  return (
    <>
      {canEdit && <FirstSteps plant={plant} />}
      {!canEdit && !hasRuns && (
        <Card>
          <EmptyState icon={House} title={t('nothingYet')} description={t('nothingYetHint')} />
        </Card>
      )}
      {hasRuns && lines.length > 0 && (
        <div className={cn('grid gap-4', lines.length > 1 && 'lg:grid-cols-2')}>
          {lines.map((line) => (
            <LineCard key={line.id} line={line} />
          ))}
        </div>
      )}
      {active.nodes.length > 0 && (
        <Card flush title={t('inProgress')}>
          <RunTable label={t('inProgress')} runs={active.nodes} without={['changes', 'saved']} empty={null} />
        </Card>
      )}
      {recent.nodes.length > 0 && (
        <Card
          flush
          title={t('recent')}
          actions={
            <ButtonLink variant="ghost" size="sm" href={path('runs')}>
              {t('allRuns')}
            </ButtonLink>
          }
        >
          <RunTable label={t('recent')} runs={recent.nodes} empty={null} />
        </Card>
      )}
      {hasRuns && <Reports />}
    </>
  );
}
