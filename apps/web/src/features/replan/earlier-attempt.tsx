import { localise, type Result } from '@paintloop/model';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { usePlant } from '../../shell/plant.tsx';
import { Callout } from '../../ui/callout.tsx';
import { TextLink } from '../../ui/link.tsx';
import { contentOf, useRunContent } from '../runs/run-content.tsx';
import { runPage } from '../runs/run-name.ts';

const MOST_LISTED = 2;

/** Why a result calls for another attempt, if it does. */
export function setbackOf({
  status,
  shortages = [],
}: Result): 'infeasible' | 'unknown' | 'short' | undefined {
  if (status === 'infeasible' || status === 'unknown') return status;
  return shortages.length > 0 ? 'short' : undefined;
}

/** What stood in the way of an earlier run, above the choices that may clear it. */
export function EarlierAttempt({ runId }: { runId: string }): ReactNode {
  const t = useTranslations('replan.attempt');
  const locale = useLocale();
  const plant = usePlant();
  const run = useRunContent(runId).data?.run;
  const result = run && contentOf(run).result;
  const setback = result && setbackOf(result);
  if (!setback) return null;
  const causes = result.conflict
    ? [result.conflict]
    : (result.shortages ?? []).toSorted((a, b) => b.parts - a.parts);
  const reasons = [...new Set(causes.map((cause) => localise(cause, locale)))];
  return (
    <Callout tone="warning" title={t(`${setback}.title`, { number: run.number })}>
      {reasons.slice(0, MOST_LISTED).map((reason) => (
        <p key={reason} className="mt-1">
          {reason}
        </p>
      ))}
      <p className="mt-1">
        <span className="font-medium">{t(`${setback}.advice`)}</span>{' '}
        <TextLink href={plant.path(runPage(run))}>{t('open')}</TextLink>
      </p>
    </Callout>
  );
}
