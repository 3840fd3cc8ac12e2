import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { Badge } from '../../ui/badge.tsx';

export const releaseBadgeFragment = graphql(`
  fragment ReleaseBadge on Run {
    releases {
      isCurrent
    }
  }
`);

/** Tells the sequence that is on its line now from one that was. */
export function ReleaseBadge({ run }: { run: FragmentOf<typeof releaseBadgeFragment> }): ReactNode {
  const t = useTranslations('runs');
  const { releases } = readFragment(releaseBadgeFragment, run);
  if (releases.length === 0) return null;
  const isCurrent = releases.some((release) => release.isCurrent);
  return (
    <Badge tone={isCurrent ? 'accent' : 'neutral'} icon={Send}>
      {t(isCurrent ? 'released' : 'superseded')}
    </Badge>
  );
}
