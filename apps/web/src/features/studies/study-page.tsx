'use client';

import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useSubscription } from 'urql';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { useErrorText } from '../../graphql/use-error-text.ts';
import { usePlant } from '../../shell/plant.tsx';
import { NotFoundState } from '../../ui/not-found-state.tsx';
import { ErrorState, LoadingState } from '../../ui/states.tsx';
import { isUnderWay } from '../runs/run-name.ts';
import { ExportMenu } from '../runs/view/export-menu.tsx';
import { NoResult } from '../runs/view/no-result.tsx';
import { RunHeader, runHeaderFragment } from '../runs/view/run-header.tsx';
import { StopButton } from '../runs/view/stop-button.tsx';
import { useStateChange } from '../runs/view/use-state-change.ts';
import { StudyReport, studyReportFragment } from './study-report.tsx';

const studyQuery = graphql(
  `
    query Study($id: ID!) {
      run(id: $id) {
        id
        kind
        state
        cancelRequested
        plant {
          id
        }
        failure {
          message
        }
        ...RunHeader
      }
    }
  `,
  [runHeaderFragment],
);

const progressSubscription = graphql(
  `
    subscription StudyProgress($id: ID!) {
      runProgress(runId: $id) {
        state
        study {
          completedTrials
          ...StudyReport
        }
      }
    }
  `,
  [studyReportFragment],
);

export function StudyPage(): ReactElement {
  const { studyId } = useParams<{ studyId: string }>();
  const plant = usePlant();
  const query = useData(studyQuery, { id: studyId }, { live: true });
  return (
    <Loaded query={query}>
      {({ run }) =>
        run?.kind === 'STUDY' && run.plant.id === plant.id ? (
          <Study run={run} reload={query.reload} />
        ) : (
          <NotFoundState />
        )
      }
    </Loaded>
  );
}

interface StudyProps {
  run: NonNullable<ResultOf<typeof studyQuery>['run']>;
  reload: () => void;
}

/** The stream of a study that has ended is its final report alone, so one source serves before and after. */
function Study({ run, reload }: StudyProps): ReactElement {
  const t = useTranslations('studies');
  const errorText = useErrorText();
  const [{ data, error }, resubscribe] = useSubscription({
    query: progressSubscription,
    variables: { id: run.id },
  });
  const progress = data?.runProgress;
  useStateChange(run.state, progress?.state, reload);
  const hasReport = !run.failure && Boolean(progress?.study?.completedTrials);

  function body(): ReactElement {
    if (error) return <ErrorState message={errorText(error)} onRetry={() => resubscribe()} />;
    if (!progress) return <LoadingState />;
    if (!hasReport && !isUnderWay(progress)) return <NoResult failure={run.failure} />;
    return <StudyReport report={progress.study} state={progress.state} />;
  }

  return (
    <>
      <RunHeader
        run={run}
        actions={
          isUnderWay(run) ? (
            <StopButton run={run} label={t('stop')} />
          ) : (
            <ExportMenu
              runId={run.id}
              offers={{ byGeneration: hasReport, byRun: hasReport, report: hasReport, problem: true }}
            />
          )
        }
      />
      {body()}
    </>
  );
}
