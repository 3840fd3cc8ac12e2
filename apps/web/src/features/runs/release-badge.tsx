import { Clock, type LucideIcon, Send, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { Badge } from '../../ui/badge.tsx';
import type { Tone } from '../../ui/tone.ts';

export const releaseBadgeFragment = graphql(`
  fragment ReleaseBadge on Run {
    releases {
      state
    }
  }
`);

type ReleaseState = ReturnType<typeof graphql.scalar<'ReleaseState'>>;

/** A run that was released more than once goes by the first of these that it has. */
const LOOKS: Record<ReleaseState, { tone: Tone; icon: LucideIcon }> = {
  CURRENT: { tone: 'accent', icon: Send },
  QUEUED: { tone: 'info', icon: Clock },
  ENDED: { tone: 'neutral', icon: Send },
  WITHDRAWN: { tone: 'neutral', icon: Undo2 },
};

export function releaseStateOf(releases: readonly { state: ReleaseState }[]): ReleaseState | undefined {
  return (Object.keys(LOOKS) as ReleaseState[]).find((state) =>
    releases.some((each) => each.state === state),
  );
}

export function ReleaseStateBadge({ state }: { state: ReleaseState }): ReactElement {
  const t = useTranslations('runs.releaseState');
  return <Badge {...LOOKS[state]}>{t(state)}</Badge>;
}

/** Where a run stands on its line, if it has been released. */
export function ReleaseBadge({ run }: { run: FragmentOf<typeof releaseBadgeFragment> }): ReactNode {
  const state = releaseStateOf(readFragment(releaseBadgeFragment, run).releases);
  return state && <ReleaseStateBadge state={state} />;
}
