import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { Badge } from '../../ui/badge.tsx';

export const partBadgesFragment = graphql(`
  fragment PartBadges on Run {
    lateParts
    waitingParts
  }
`);

/** The parts that a plan paints late, and those that it leaves for the next. */
export function PartBadges({ run }: { run: FragmentOf<typeof partBadgesFragment> }): ReactElement {
  const t = useTranslations('runs.parts');
  const { lateParts, waitingParts } = readFragment(partBadgesFragment, run);
  return (
    <>
      {lateParts > 0 && <Badge tone="warning">{t('late', { parts: lateParts })}</Badge>}
      {waitingParts > 0 && <Badge>{t('waiting', { parts: waitingParts })}</Badge>}
    </>
  );
}
