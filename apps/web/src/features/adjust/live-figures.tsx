import type { Block, Evaluation, Problem } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { Card } from '../../ui/card.tsx';
import { cn } from '../../ui/cn.ts';
import { Stat, Stats } from '../../ui/stats.tsx';
import { costCountsChanges, planOutcome, timesOf } from '../results/verdict.ts';
import { ViolationList } from '../results/violation-list.tsx';

interface LiveFiguresProps {
  problem: Problem;
  sequence: readonly Block[];
  before: Evaluation;
  now: Evaluation;
  onPick: (position: number) => void;
}

/** What the sequence costs and breaks as it stands, against the run that it came from. */
export function LiveFigures({ problem, sequence, before, now, onPick }: LiveFiguresProps): ReactElement {
  const t = useTranslations('adjust');
  const label = useTranslations('results.figure');
  const format = useFormat();
  const figure = (name: 'colourChanges' | 'cost' | 'fixtureChanges'): ReactElement => {
    const difference = (now[name] ?? 0) - (before[name] ?? 0);
    const note =
      difference === 0
        ? t('same')
        : t(difference > 0 ? 'more' : 'fewer', { amount: format.number(Math.abs(difference)) });
    return (
      <Stat
        label={label(name)}
        value={format.number(now[name])}
        note={
          <span className={cn(difference > 0 && 'text-warning', difference < 0 && 'text-success')}>
            {note}
          </span>
        }
      />
    );
  };
  const late = planOutcome(problem, sequence)?.totals.late ?? 0;
  const times = timesOf(problem, sequence);
  const broken = now.violations.length;
  return (
    <Card>
      <div role="status" aria-label={t('figures')}>
        <Stats>
          {figure('colourChanges')}
          {!costCountsChanges(problem) && figure('cost')}
          {problem.kind === 'plan' && figure('fixtureChanges')}
          {late > 0 && (
            <Stat label={label('late')} value={<span className="text-warning">{format.number(late)}</span>} />
          )}
          <Stat
            label={label('brokenRules')}
            value={<span className={cn(broken > 0 && 'text-danger')}>{format.number(broken)}</span>}
            note={t(broken > 0 ? 'mendToSave' : 'allHold')}
          />
          {times && <Stat label={label(`end.${problem.kind}`)} value={format.until(times.end)} />}
        </Stats>
      </div>
      {/* A fixed height, so that the list below does not jump under the pointer when a rule breaks. */}
      <div className="mt-3 h-20 overflow-y-auto border-t pt-2.5">
        {broken > 0 ? (
          <ViolationList problem={problem} violations={now.violations} onPick={onPick} />
        ) : (
          <p className="text-muted">{t('hint')}</p>
        )}
      </div>
    </Card>
  );
}
