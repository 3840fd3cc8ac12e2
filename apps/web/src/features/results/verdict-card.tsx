import { countSkids, type PlanOutcome, type Problem, type Result } from '@paintloop/model';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { Card } from '../../ui/card.tsx';
import { cn } from '../../ui/cn.ts';
import { Stat, Stats } from '../../ui/stats.tsx';
import { TONES } from '../../ui/tone.ts';
import { STATUS_TONES } from './status-tones.ts';
import { costCountsChanges, planOutcome, timesOf, verdictOf } from './verdict.ts';

export function VerdictCard({ problem, result }: { problem: Problem; result: Result }): ReactElement {
  const t = useTranslations('results.figure');
  const words = useTranslations('results.verdict');
  const locale = useLocale();
  const format = useFormat();
  const { headline, notes } = useMemo(
    () => verdictOf(problem, result, words, locale),
    [problem, result, words, locale],
  );
  const outcome = useMemo(() => planOutcome(problem, result.sequence), [problem, result]);
  const times = result.sequence && timesOf(problem, result.sequence);
  const { short = 0, late = 0, waiting = 0 } = outcome?.totals ?? {};
  const { icon: Icon, text, fill } = TONES[short > 0 || late > 0 ? 'warning' : STATUS_TONES[result.status]];
  return (
    <Card>
      <div className="flex gap-3">
        <span className={cn('grid size-8 shrink-0 place-items-center rounded-full', fill, text)}>
          <Icon className="size-4.5" />
        </span>
        <div className="flex min-w-0 flex-col gap-3">
          <div className="wrap-anywhere">
            <h2 className="pt-0.5 font-semibold text-lg tracking-tight">{headline}</h2>
            {notes.map((note) => (
              <p key={note} className={cn('max-w-4xl', result.conflict ? 'mt-1 text-base' : 'text-muted')}>
                {note}
              </p>
            ))}
          </div>
          {result.sequence && (
            <Stats>
              <Stat label={t('colourChanges')} value={format.number(result.colourChanges)} />
              {!costCountsChanges(problem) && <Stat label={t('cost')} value={format.number(result.cost)} />}
              {!result.shortfall && <Stat label={t('lowerBound')} value={format.number(result.lowerBound)} />}
              {problem.kind === 'plan' && (
                <>
                  <Stat label={t('shortfall')} value={format.number(short)} />
                  {late > 0 && (
                    <Stat
                      label={t('late')}
                      value={<span className="text-warning">{format.number(late)}</span>}
                    />
                  )}
                  {waiting > 0 && <Stat label={t('waiting')} value={format.number(waiting)} />}
                  <Stat label={t('fixtureChanges')} value={format.number(result.fixtureChanges)} />
                </>
              )}
              <Stat label={t('skids')} value={format.number(countSkids(result.sequence))} />
              {result.algorithm !== 'manual' && (
                <Stat label={t('solveMs')} value={format.duration(result.solveMs)} />
              )}
            </Stats>
          )}
          {times && (
            <Stats>
              <Stat label={t('start')} value={format.moment(times.start)} />
              <Stat label={t(`end.${problem.kind}`)} value={format.until(times.end)} />
            </Stats>
          )}
          {outcome && <CostParts costs={outcome.costs} />}
        </div>
      </div>
    </Card>
  );
}

function CostParts({ costs }: Pick<PlanOutcome, 'costs'>): ReactNode {
  const t = useTranslations('results.costPart');
  const format = useFormat();
  const parts = (Object.keys(costs) as (keyof typeof costs)[]).filter((part) => costs[part] > 0);
  if (parts.length < 2) return null;
  const sum = parts.map((part) => t(part, { cost: format.number(costs[part]) })).join(' + ');
  return <p className="text-muted tabular-nums">{t('sum', { sum })}</p>;
}
