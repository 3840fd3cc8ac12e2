import {
  type Block,
  compileProblem,
  evaluate,
  isRing,
  type Problem,
  type Settings,
  sequenceAsEntered,
} from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { memo, type ReactElement, useDeferredValue, useMemo } from 'react';
import { useSubscription } from 'urql';
import { graphql, type ResultOf } from '../../../graphql/graphql.ts';
import { useErrorText } from '../../../graphql/use-error-text.ts';
import { Card } from '../../../ui/card.tsx';
import { cn } from '../../../ui/cn.ts';
import { ErrorState, LoadingState } from '../../../ui/states.tsx';
import { ConvergenceCard } from '../../results/convergence-card.tsx';
import { SequencePicture } from '../../results/sequence-picture.tsx';
import { planOutcome } from '../../results/verdict.ts';
import type { RunContent } from '../run-content.tsx';
import { historyPointFragment } from './history.ts';
import { LiveStanding, liveStandingFragment } from './live-standing.tsx';
import { useStateChange } from './use-state-change.ts';

const progressSubscription = graphql(
  `
    subscription RunProgress($id: ID!) {
      runProgress(runId: $id) {
        state
        cost
        sequence
        history {
          ...HistoryPoint
        }
        ...LiveStanding
      }
    }
  `,
  [historyPointFragment, liveStandingFragment],
);

interface LiveViewProps {
  run: RunContent;
  state: string;
  onStateChange: () => void;
}

/** A run as it solves. Every event is complete, so a reload or a second viewer needs nothing else. */
export function LiveView({
  run: { id, problem, settings },
  state,
  onStateChange,
}: LiveViewProps): ReactElement {
  const errorText = useErrorText();
  const [{ data, error }, resubscribe] = useSubscription({ query: progressSubscription, variables: { id } });
  useStateChange(state, data?.runProgress.state, onStateChange);
  // A large picture may take longer to draw than the next event to come. The stop button must not wait for it.
  const progress = useDeferredValue(data?.runProgress);
  if (error) return <ErrorState message={errorText(error)} onRetry={() => resubscribe()} />;
  if (!progress) return <LoadingState />;
  return <Standing problem={problem} settings={settings} progress={progress} />;
}

interface StandingProps {
  problem: Problem;
  settings: Partial<Settings>;
  progress: ResultOf<typeof progressSubscription>['runProgress'];
}

const Standing = memo(function Standing({ problem, settings, progress }: StandingProps): ReactElement {
  const t = useTranslations('runs.live');
  const best = progress.sequence as Block[] | null;
  const entered = useMemo(
    (): Block[] =>
      problem.kind === 'sequence'
        ? sequenceAsEntered(problem)
        : [{ fill: 'empty', skids: problem.line.skidsPerLap * problem.line.laps }],
    [problem],
  );
  const compiled = useMemo(() => compileProblem(problem), [problem]);
  const violations =
    best && progress.cost === null ? evaluate(problem, best, compiled).violations : undefined;
  return (
    <>
      <Card>
        <LiveStanding
          problem={problem}
          settings={settings}
          progress={progress}
          brokenRules={violations?.length}
          parts={best && !violations ? planOutcome(problem, best)?.totals : undefined}
        />
      </Card>
      <div className={cn('grid gap-4', isRing(problem) && 'lg:grid-cols-[3fr_2fr]')}>
        <SequencePicture
          title={t(best ? 'best' : 'entered')}
          problem={problem}
          sequence={best ?? entered}
          violations={violations}
        />
        <ConvergenceCard history={progress.history} height={isRing(problem) ? 400 : 240} />
      </div>
    </>
  );
});
