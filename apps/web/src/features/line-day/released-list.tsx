import { type Result, sliceBlocks } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useData } from '../../graphql/use-data.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { RowLink } from '../../ui/link.tsx';
import { CompactStrip } from '../results/compact-strip.tsx';
import { PartBadges, partBadgesFragment } from '../runs/part-badges.tsx';
import { RunBadge, runBadgeFragment } from '../runs/run-badge.tsx';
import { runPage, useRunName } from '../runs/run-name.ts';

export const releasedListFragment = graphql(
  `
    fragment ReleasedList on Release {
      createdAt
      note
      skids
      isCutShort
      author {
        name
      }
      run {
        id
        kind
        number
        name
        colourChanges
        shortParts
        ...PartBadges
        ...RunBadge
      }
    }
  `,
  [partBadgesFragment, runBadgeFragment],
);

/** Apart from the rest, which is asked for at every event: a result can be large, and never changes. */
const resultQuery = graphql(`
  query ReleasedResult($runId: ID!) {
    run(id: $runId) {
      result
    }
  }
`);

/** A list on a line at a glance: its colours, its run, and who released it. */
export function ReleasedList({
  release,
}: {
  release: FragmentOf<typeof releasedListFragment>;
}): ReactElement {
  const t = useTranslations('lineDay.list');
  const format = useFormat();
  const plant = usePlant();
  const runName = useRunName();
  const { run, author, note, skids, isCutShort, createdAt } = readFragment(releasedListFragment, release);
  const time = format.dateTime(createdAt);
  return (
    <div>
      <div className="flex flex-wrap justify-between gap-x-4">
        <p className="wrap-anywhere">
          <RowLink href={plant.path(runPage(run))}>{runName(run)}</RowLink>
          {note && <span className="ml-3 text-muted">{note}</span>}
        </p>
        {!isCutShort && (
          <p className="flex flex-wrap items-center gap-x-2 text-muted tabular-nums">
            {run.shortParts ? <RunBadge run={run} /> : <PartBadges run={run} />}
            {t('figures', { changes: run.colourChanges ?? 0, skids })}
          </p>
        )}
      </div>
      <p className="mb-2 text-muted text-xs">
        {author ? t(isCutShort ? 'cutShortBy' : 'releasedBy', { time, name: author.name }) : time}
      </p>
      {skids > 0 && <ReleasedStrip key={run.id} runId={run.id} skids={skids} />}
    </div>
  );
}

function ReleasedStrip({ runId, skids }: { runId: string; skids: number }): ReactElement {
  const sequence = (useData(resultQuery, { runId }).data?.run?.result as Result | undefined)?.sequence;
  const listed = useMemo(() => sequence && sliceBlocks(sequence, 0, skids), [sequence, skids]);
  return listed ? <CompactStrip sequence={listed} height={40} /> : <div className="h-10 rounded bg-sunken" />;
}

export function NoList({ children }: { children: string }): ReactElement {
  return (
    <p className="grid h-full min-h-14 place-items-center rounded-md border border-border-strong border-dashed px-3 text-center text-muted">
      {children}
    </p>
  );
}
