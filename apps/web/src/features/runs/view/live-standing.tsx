import { DEFAULT_TIME_LIMIT_SECONDS, type PartCounts, type Problem, type Settings } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../../graphql/graphql.ts';
import { useFormat } from '../../../i18n/use-format.ts';
import { ProgressBar } from '../../../ui/progress-bar.tsx';
import { Stat, Stats } from '../../../ui/stats.tsx';
import { costCountsChanges } from '../../results/verdict.ts';

export const liveStandingFragment = graphql(`
  fragment LiveStanding on RunProgress {
    state
    cancelRequested
    generation
    elapsedMs
    cost
    lowerBound
    gap
    fixtureChanges
  }
`);

interface LiveStandingProps {
  problem: Problem;
  settings: Partial<Settings>;
  progress: FragmentOf<typeof liveStandingFragment>;
  brokenRules: number | undefined;
  /** Of the best plan so far. */
  parts: PartCounts | undefined;
}

export function LiveStanding({
  problem,
  settings,
  progress,
  brokenRules,
  parts,
}: LiveStandingProps): ReactElement {
  const t = useTranslations('runs.live');
  const figure = useTranslations('results.figure');
  const format = useFormat();
  const now = readFragment(liveStandingFragment, progress);
  const {
    generations,
    timeLimitSeconds = generations === undefined ? DEFAULT_TIME_LIMIT_SECONDS : undefined,
  } = settings;
  const limitMs = timeLimitSeconds === undefined ? undefined : 1000 * timeLimitSeconds;

  function phase(): 'queued' | 'stopping' | 'seeking' | 'filling' | 'polishing' | 'improving' {
    if (now.cancelRequested) return 'stopping';
    if (now.state === 'QUEUED') return 'queued';
    if (now.cost === null) return 'seeking';
    if (parts?.short) return 'filling';
    return now.gap === 0 && problem.kind === 'plan' ? 'polishing' : 'improving';
  }

  return (
    <div className="flex flex-col gap-3">
      <h2 aria-live="polite" className="font-semibold text-lg tracking-tight">
        {t(`phase.${phase()}`)}
      </h2>
      <Stats className="gap-x-6 *:min-w-24">
        <Stat
          label={figure(costCountsChanges(problem) ? 'colourChanges' : 'cost')}
          value={format.number(now.cost)}
          note={brokenRules ? t('broken', { count: brokenRules }) : t('soFar')}
        />
        <Stat
          label={figure('lowerBound')}
          value={format.number(now.lowerBound || undefined)}
          note={t('boundNote')}
        />
        <Stat label={t('gap')} value={now.gap === null || !now.lowerBound ? '–' : format.percent(now.gap)} />
        {problem.kind === 'plan' && (
          <>
            <Stat label={figure('shortfall')} value={format.number(parts?.short)} />
            {Boolean(parts?.late) && <Stat label={figure('late')} value={format.number(parts?.late)} />}
            {Boolean(parts?.waiting) && (
              <Stat label={figure('waiting')} value={format.number(parts?.waiting)} />
            )}
            <Stat label={figure('fixtureChanges')} value={format.number(now.fixtureChanges)} />
          </>
        )}
        <Stat
          label={t('elapsed')}
          value={format.duration(now.elapsedMs)}
          note={limitMs && t('atMost', { limit: format.duration(limitMs) })}
        />
        <Stat
          label={t('generation')}
          value={format.number(now.generation)}
          note={generations ? t('atMost', { limit: format.number(generations) }) : undefined}
        />
      </Stats>
      <ProgressBar
        label={t('progress')}
        share={Math.max(now.elapsedMs / (limitMs ?? Infinity), now.generation / (generations || Infinity))}
      />
    </div>
  );
}
