import type { Result } from '@paintloop/model';
import { Monitor } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useData } from '../../graphql/use-data.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { RowLink } from '../../ui/link.tsx';
import { CompactStrip } from '../results/compact-strip.tsx';
import { PartBadges, partBadgesFragment } from '../runs/part-badges.tsx';
import { RunBadge, runBadgeFragment } from '../runs/run-badge.tsx';
import { useRunName } from '../runs/run-name.ts';

export const lineCardFragment = graphql(
  `
  fragment LineCard on Line {
    id
    name
    currentRelease {
      createdAt
      note
      author {
        name
      }
      run {
        id
        kind
        number
        name
        skids
        colourChanges
        shortParts
          ...PartBadges
          ...RunBadge
      }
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

export function LineCard({ line }: { line: FragmentOf<typeof lineCardFragment> }): ReactElement {
  const t = useTranslations();
  const format = useFormat();
  const plant = usePlant();
  const runName = useRunName();
  const { id, name, currentRelease: release } = readFragment(lineCardFragment, line);

  if (!release) {
    return (
      <Card title={name}>
        <p className="grid h-full min-h-14 place-items-center rounded-md border border-border-strong border-dashed px-3 text-center text-muted">
          {t('home.line.nothingReleased')}
        </p>
      </Card>
    );
  }
  const { run, author, note } = release;
  const time = format.dateTime(release.createdAt);
  return (
    <Card
      title={name}
      description={author ? t('home.line.releasedBy', { time, name: author.name }) : time}
      actions={
        <ButtonLink icon={Monitor} href={plant.path(`lines/${id}/station`)}>
          {t('lines.station')}
        </ButtonLink>
      }
    >
      <ReleasedStrip key={run.id} runId={run.id} />
      <div className="mt-2.5 flex flex-wrap justify-between gap-x-4">
        <p className="wrap-anywhere">
          <RowLink href={plant.path(`runs/${run.id}`)}>{runName(run)}</RowLink>
          {note && <span className="ml-3 text-muted">{note}</span>}
        </p>
        <p className="flex flex-wrap items-center gap-x-2 text-muted tabular-nums">
          {run.shortParts ? <RunBadge run={run} /> : <PartBadges run={run} />}
          {t('home.line.figures', { changes: run.colourChanges ?? 0, skids: run.skids })}
        </p>
      </div>
    </Card>
  );
}

function ReleasedStrip({ runId }: { runId: string }): ReactElement {
  const sequence = (useData(resultQuery, { runId }).data?.run?.result as Result | undefined)?.sequence;
  return sequence ? (
    <CompactStrip sequence={sequence} height={40} />
  ) : (
    <div className="h-10 rounded bg-sunken" />
  );
}
