import { CircleStop } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../../graphql/graphql.ts';
import { useFormat } from '../../../i18n/use-format.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { Badge } from '../../../ui/badge.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { PageHeader } from '../../../ui/page-header.tsx';
import { ReleaseBadge, releaseBadgeFragment } from '../release-badge.tsx';
import { RunBadge, runBadgeFragment } from '../run-badge.tsx';
import { runPage, useRunName } from '../run-name.ts';

export const runHeaderFragment = graphql(
  `
    fragment RunHeader on Run {
      number
      name
      kind
      state
      status
      createdAt
      derivation
      author {
        name
      }
      order {
        id
        name
      }
      line {
        name
      }
      ruleSetVersion {
        name
        number
        ruleSet {
          id
        }
      }
      parent {
        id
        number
        kind
      }
      children {
        id
        number
      }
      ...RunBadge
      ...ReleaseBadge
    }
  `,
  [runBadgeFragment, releaseBadgeFragment],
);

const MOST_CHILDREN = 3;

/** Names a run or a study, and says where it came from. */
export function RunHeader({
  run: masked,
  actions,
}: {
  run: FragmentOf<typeof runHeaderFragment>;
  actions: ReactNode;
}): ReactElement {
  const t = useTranslations('runs');
  const studies = useTranslations('studies');
  const format = useFormat();
  const plant = usePlant();
  const runName = useRunName();
  const run = readFragment(runHeaderFragment, masked);
  const { order, ruleSetVersion: version, parent, derivation } = run;

  return (
    <PageHeader
      title={runName(run)}
      back={
        run.kind === 'STUDY'
          ? { href: plant.path('studies'), label: studies('title') }
          : { href: plant.path('runs'), label: t('list.title') }
      }
      actions={actions}
      badges={
        <>
          <RunBadge run={run} />
          {run.state === 'CANCELLED' && run.status && (
            <Badge icon={CircleStop}>{t('outcome.CANCELLED')}</Badge>
          )}
          <ReleaseBadge run={run} />
        </>
      }
      description={
        <ul className="flex flex-wrap gap-x-4">
          <li>
            {[format.dateTime(run.createdAt), run.author?.name, run.line?.name].filter(Boolean).join(' · ')}
          </li>
          {order && (
            <li>
              <TextLink href={plant.path(`orders/${order.id}`)} title={order.name}>
                {t('start.order')}
              </TextLink>
            </li>
          )}
          {version && (
            <li>
              <TextLink href={plant.path(`rule-sets/${version.ruleSet.id}`)}>
                {t('ruleSetVersion', { name: version.name, number: version.number })}
              </TextLink>
            </li>
          )}
          {parent && derivation && (
            <li>
              <TextLink href={plant.path(runPage(parent))}>
                {t(`parent.${derivation}`, { number: parent.number })}
              </TextLink>
            </li>
          )}
          {run.children.slice(-MOST_CHILDREN).map((child) => (
            <li key={child.id}>
              <TextLink href={plant.path(runPage(child))}>{t('child', { number: child.number })}</TextLink>
            </li>
          ))}
        </ul>
      }
    />
  );
}
