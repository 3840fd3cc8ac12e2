import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { graphql } from '../../graphql/graphql.ts';
import { useData } from '../../graphql/use-data.ts';
import { ProgressBar } from '../../ui/progress-bar.tsx';
import { progressOf } from './lists.ts';
import { Pace } from './pace.tsx';
import { PACE_REFRESH_MS } from './use-line.ts';

const progressQuery = graphql(`
  query LineProgress($lineId: ID!) {
    line(id: $lineId) {
      currentRelease {
        skids
        loadedSkids
        firstNumber
        lastReportAt
        secondsBehind
      }
    }
  }
`);

/** How far a line has got with its list. It follows the plant's one stream, so a page can show many. */
export function LineProgress({ lineId }: { lineId: string }): ReactNode {
  const t = useTranslations('station');
  const query = useData(progressQuery, { lineId }, { live: true });
  const reload = useEffectEvent(query.reload);
  useEffect(() => {
    const timer = setInterval(() => reload(), PACE_REFRESH_MS);
    return () => clearInterval(timer);
  }, []);
  const release = query.data?.line?.currentRelease;
  if (!release) return null;
  const { loaded, skids } = progressOf(release, release.loadedSkids);
  const text = t(loaded < skids ? 'progress' : 'allLoaded', { loaded, skids });
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1 tabular-nums">
      <ProgressBar label={text} share={loaded < skids ? loaded / skids : 1} />
      <span className="font-medium">{text}</span>
      {release.lastReportAt ? <Pace {...release} /> : <span className="text-muted">{t('unreported')}</span>}
    </div>
  );
}
