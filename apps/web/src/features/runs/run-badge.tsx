import { CircleAlert, CircleCheck, CircleStop, Clock, LoaderCircle, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { type FragmentOf, graphql, type ResultOf, readFragment } from '../../graphql/graphql.ts';
import { Badge } from '../../ui/badge.tsx';
import { TONES, type Tone } from '../../ui/tone.ts';
import { STATUS_TONES } from '../results/status-tones.ts';
import { PartBadges, partBadgesFragment } from './part-badges.tsx';

export const runBadgeFragment = graphql(
  `
  fragment RunBadge on Run {
    state
    status
    shortParts
    ...PartBadges
  }
`,
  [partBadgesFragment],
);

type Standing = ResultOf<typeof runBadgeFragment>;
type Outcome = Standing['state'] | NonNullable<Standing['status']> | 'SHORT';

const LOOKS: Record<Outcome, { tone: Tone; icon?: LucideIcon }> = {
  QUEUED: { tone: 'neutral', icon: Clock },
  RUNNING: { tone: 'accent', icon: LoaderCircle },
  COMPLETED: { tone: 'success', icon: CircleCheck },
  CANCELLED: { tone: 'neutral', icon: CircleStop },
  FAILED: { tone: 'danger', icon: CircleAlert },
  OPTIMAL: { tone: STATUS_TONES.optimal },
  FEASIBLE: { tone: STATUS_TONES.feasible },
  INFEASIBLE: { tone: STATUS_TONES.infeasible },
  UNKNOWN: { tone: STATUS_TONES.unknown },
  SHORT: { tone: 'warning' },
};

/** What a run has established or, until it has, where it stands. */
export function RunBadge({ run }: { run: FragmentOf<typeof runBadgeFragment> }): ReactElement {
  const t = useTranslations('runs.outcome');
  const standing = readFragment(runBadgeFragment, run);
  const { state, status, shortParts } = standing;
  const outcome: Outcome = shortParts ? 'SHORT' : (status ?? state);
  const { tone, icon = TONES[tone].icon } = LOOKS[outcome];
  return (
    <span className="inline-flex items-center gap-1 align-middle">
      <Badge tone={tone} icon={icon} className={outcome === 'RUNNING' ? '[&_svg]:animate-spin' : undefined}>
        {t(outcome)}
      </Badge>
      <PartBadges run={standing} />
    </span>
  );
}
