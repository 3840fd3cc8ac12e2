import { isPainted } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Callout } from '../../../ui/callout.tsx';
import { contentOf, useRunContent } from '../run-content.tsx';

/** Says which skid the next shift will start behind. */
export function FollowsNotice({ runId }: { runId: string }): ReactNode {
  const t = useTranslations('runs.start');
  const run = useRunContent(runId).data?.run;
  const last = run && contentOf(run).result?.sequence?.findLast(isPainted);
  return (
    last && (
      <Callout>{t('follows', { number: run.number, category: last.category, colour: last.colour })}</Callout>
    )
  );
}
