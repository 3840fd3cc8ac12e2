import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { IconButton } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { RowLink } from '../../ui/link.tsx';
import { CompactStrip } from '../results/compact-strip.tsx';
import { CurvesCard } from '../results/convergence-card.tsx';
import { bestSoFar, curveOf } from '../results/curves.ts';
import { ReleaseBadge, releaseBadgeFragment } from '../runs/release-badge.tsx';
import { RunBadge, runBadgeFragment } from '../runs/run-badge.tsx';
import { contentOf, drawnSequence, runContentFragment } from '../runs/run-content.tsx';
import { runPage, useRunName } from '../runs/run-name.ts';
import { historyPointFragment } from '../runs/view/history.ts';
import { ReleaseButton, releaseButtonFragment } from '../runs/view/release-button.tsx';
import { DifferenceTable } from './difference-table.tsx';
import { FigureTable } from './figure-table.tsx';
import { areAlternatives } from './figures.ts';

export const comparisonFragment = graphql(
  `
    fragment Comparison on Run {
      createdAt
      history {
        ...HistoryPoint
      }
      ...RunContent
      ...RunBadge
      ...ReleaseBadge
      ...ReleaseButton
    }
  `,
  [runContentFragment, runBadgeFragment, releaseBadgeFragment, releaseButtonFragment, historyPointFragment],
);

interface ComparisonProps {
  runs: FragmentOf<typeof comparisonFragment>[];
  onRemove: (id: string) => void;
}

export function Comparison({ runs: masked, onRemove }: ComparisonProps): ReactElement {
  const t = useTranslations('compare');
  const format = useFormat();
  const plant = usePlant();
  const runName = useRunName();
  const runs = readFragment(comparisonFragment, masked);
  const contents = runs.map(contentOf);
  // Between alternatives the figures decide, and curves of costs at different prices say nothing.
  const isChoice = areAlternatives(contents);
  return (
    <>
      {isChoice && <FigureTable runs={contents} />}
      <Card flush>
        <ul aria-label={t('title')} className="divide-y">
          {runs.map((run, index) => {
            const sequence = drawnSequence(contents[index].result);
            return (
              <li key={run.id} className="flex flex-col gap-1.5 px-4 pt-2 pb-3.5">
                <div className="flex flex-wrap items-center gap-2">
                  <RowLink href={plant.path(runPage(run))} className="truncate">
                    {runName(run)}
                  </RowLink>
                  <RunBadge run={run} />
                  <ReleaseBadge run={run} />
                  <span className="ml-auto whitespace-nowrap text-muted">
                    {format.dateTime(run.createdAt)}
                  </span>
                  <ReleaseButton run={run} size="sm" />
                  <IconButton
                    icon={X}
                    size="sm"
                    className="-mr-2"
                    label={t('remove', { number: run.number })}
                    onClick={() => onRemove(run.id)}
                  />
                </div>
                {sequence && <CompactStrip sequence={sequence} height={32} />}
              </li>
            );
          })}
        </ul>
      </Card>
      {!isChoice && (
        <div className="grid gap-4 xl:grid-cols-2">
          <FigureTable runs={contents} />
          <CurvesCard
            description={t('curves')}
            curvesAlong={(axis) =>
              runs.map(({ number, history }) =>
                curveOf(runName({ number }), history, axis, bestSoFar(history)),
              )
            }
          />
        </div>
      )}
      {runs.length > 1 && <DifferenceTable runs={contents} />}
    </>
  );
}
