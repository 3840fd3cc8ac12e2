import { CircleAlert, CircleStop } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { Card } from '../../../ui/card.tsx';
import { EmptyState } from '../../../ui/states.tsx';

/** Stands in for the result of a run or a study that failed, or was stopped before it began. */
export function NoResult({ failure }: { failure: { message: string } | null }): ReactElement {
  const t = useTranslations('runs.noResult');
  return (
    <Card>
      <EmptyState
        icon={failure ? CircleAlert : CircleStop}
        title={t(failure ? 'failed' : 'stopped')}
        description={failure?.message}
      />
    </Card>
  );
}
