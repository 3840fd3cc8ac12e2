import { CircleSlash } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { usePlant } from '../../shell/plant.tsx';
import { RequireRole } from '../../shell/require-role.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Card } from '../../ui/card.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { LoadedRun, type RunContent } from './run-content.tsx';
import { runPage, useRunName } from './run-name.ts';

type Feature = 'adjust' | 'replan';

interface FollowOnPageProps {
  feature: Feature;
  /** Returns nothing when the run has no sequence to work from. */
  children: (run: RunContent) => ReactNode;
}

/** A planner's page that makes a new run from the run in the address. */
export function FollowOnPage({ feature, children }: FollowOnPageProps): ReactElement {
  const t = useTranslations(feature);
  const { runId } = useParams<{ runId: string }>();
  return (
    <RequireRole needs="PLANNER">
      <LoadedRun id={runId}>
        {(run) =>
          children(run) ?? (
            <>
              <FollowOnHeader feature={feature} run={run} />
              <Card>
                <EmptyState icon={CircleSlash} title={t('nothing')} description={t('nothingHint')} />
              </Card>
            </>
          )
        }
      </LoadedRun>
    </RequireRole>
  );
}

interface FollowOnHeaderProps {
  feature: Feature;
  run: RunContent;
  isDirty?: boolean;
  actions?: ReactNode;
}

export function FollowOnHeader({ feature, run, isDirty, actions }: FollowOnHeaderProps): ReactElement {
  const t = useTranslations();
  const plant = usePlant();
  const runName = useRunName();
  return (
    <PageHeader
      title={t(`${feature}.title`)}
      description={t(`${feature}.description`)}
      back={{ href: plant.path(runPage(run)), label: runName(run) }}
      badges={isDirty && <Badge tone="warning">{t('common.unsaved')}</Badge>}
      actions={actions}
    />
  );
}
