'use client';

import { redirect, useParams } from 'next/navigation';
import type { ReactElement } from 'react';
import { graphql, type ResultOf } from '../../../graphql/graphql.ts';
import { Loaded } from '../../../graphql/loaded.tsx';
import { useData } from '../../../graphql/use-data.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { NotFoundState } from '../../../ui/not-found-state.tsx';
import { FirstSkidNumber } from '../../results/skid-numbers.ts';
import { contentOf, runContentFragment } from '../run-content.tsx';
import { isUnderWay, runPage } from '../run-name.ts';
import { linePageLike, runSourcesFragment } from '../start/start-address.ts';
import { conflictPlacesFragment, faultLinks } from './fault-links.ts';
import { historyPointFragment } from './history.ts';
import { LineNotices } from './line-notices.tsx';
import { LiveView } from './live-view.tsx';
import { NoResult } from './no-result.tsx';
import { ResultView } from './result-view.tsx';
import { RunActions, runActionsFragment } from './run-actions.tsx';
import { RunHeader, runHeaderFragment } from './run-header.tsx';
import { StaleNotice } from './stale-notice.tsx';

const runQuery = graphql(
  `
    query Run($id: ID!) {
      run(id: $id) {
        id
        kind
        state
        plant {
          id
        }
        parent {
          id
        }
        failure {
          message
        }
        ...RunSources
        ...RunHeader
        ...RunActions
      }
    }
  `,
  [runSourcesFragment, runHeaderFragment, runActionsFragment],
);

const detailQuery = graphql(
  `
    query RunDetail($id: ID!, $hasEnded: Boolean!) {
      run(id: $id) {
        ...RunContent
        itemOrderIds
        history @include(if: $hasEnded) {
          ...HistoryPoint
        }
        conflict {
          ...ConflictPlaces
        }
      }
    }
  `,
  [runContentFragment, historyPointFragment, conflictPlacesFragment],
);

export function RunPage(): ReactElement {
  const { runId } = useParams<{ runId: string }>();
  const plant = usePlant();
  const query = useData(runQuery, { id: runId }, { live: true });
  return (
    <Loaded query={query}>
      {({ run }) => {
        if (run?.plant.id !== plant.id) return <NotFoundState />;
        if (run.kind === 'STUDY') redirect(plant.path(runPage(run)));
        return (
          <>
            <RunHeader run={run} actions={<RunActions run={run} />} />
            <StaleNotice run={run} />
            <RunBody run={run} reload={query.reload} />
          </>
        );
      }}
    </Loaded>
  );
}

interface RunBodyProps {
  run: NonNullable<ResultOf<typeof runQuery>['run']>;
  reload: () => void;
}

/** The live view stays until the result has arrived, so that the page is never blank between them. */
function RunBody({ run, reload }: RunBodyProps): ReactElement {
  const plant = usePlant();
  const query = useData(detailQuery, { id: run.id, hasEnded: !isUnderWay(run) });
  const planPage = run.lineStart !== null && linePageLike(run);
  const isChange = run.derivation === 'REPLAN' || run.derivation === 'ADJUSTMENT';
  return (
    <Loaded query={query}>
      {({ run: detail }) => {
        if (!detail) return <NotFoundState />;
        const content = contentOf(detail);
        const { problem, result } = content;
        if (detail.history && !result) return <NoResult failure={run.failure} />;
        return (
          <FirstSkidNumber value={content.firstNumber}>
            {detail.history && result ? (
              <ResultView
                run={content}
                result={result}
                notices={planPage && <LineNotices problem={problem} result={result} planPage={planPage} />}
                history={detail.history}
                links={faultLinks(plant.path, run, detail.conflict, detail.itemOrderIds)}
                changedFrom={isChange ? run.parent?.id : undefined}
              />
            ) : (
              <LiveView run={content} state={run.state} onStateChange={reload} />
            )}
          </FirstSkidNumber>
        );
      }}
    </Loaded>
  );
}
