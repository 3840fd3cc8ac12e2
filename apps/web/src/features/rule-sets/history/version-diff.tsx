import { PRICES } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { graphql, type ResultOf } from '../../../graphql/graphql.ts';
import { Loaded } from '../../../graphql/loaded.tsx';
import { useData } from '../../../graphql/use-data.ts';
import { useLabels } from '../../../i18n/use-labels.ts';
import { Badge } from '../../../ui/badge.tsx';
import { DataTable } from '../../../ui/data-table.tsx';

const diffFragment = graphql(`
  fragment VersionChanges on RuleSetVersion @_unmask {
    name
    diff(against: $against) {
      formerName
      defaultCost {
        before
        after
      }
      fixtureChangeCost {
        before
        after
      }
      lateCost {
        before
        after
      }
      holdingCost {
        before
        after
      }
      rushPriority {
        before
        after
      }
      rules {
        before {
          name
          sentence
        }
        after {
          name
          sentence
        }
      }
      costCount
      costs {
        from
        to
        before
        after
      }
    }
  }
`);

const diffQuery = graphql(
  `
    query VersionDiff($id: ID!, $against: Int) {
      node(id: $id) {
        __typename
        ...VersionChanges
      }
    }
  `,
  [diffFragment],
);

interface Change {
  what: string;
  before: string | undefined;
  after: string | undefined;
}

/** What a version changed: against the one before it, unless another is named. */
export function VersionDiff({ versionId, against }: { versionId: string; against?: number }): ReactElement {
  const query = useData(diffQuery, { id: versionId, against });
  return (
    <Loaded query={query}>
      {({ node }) => node?.__typename === 'RuleSetVersion' && <Changes version={node} />}
    </Loaded>
  );
}

function Changes({ version: { name, diff } }: { version: ResultOf<typeof diffFragment> }): ReactElement {
  const t = useTranslations('ruleSets');
  const labels = useLabels();
  // Not rounded: 0.051 and 0.052 must look different here.
  const amounts = (what: string, change: { before: number | null; after: number | null } | null): Change[] =>
    change ? [{ what, before: change.before?.toString(), after: change.after?.toString() }] : [];
  const said = (rule: { name: string | null; sentence: string } | null): string | undefined =>
    rule?.name ? t('history.namedRule', { name: rule.name, sentence: rule.sentence }) : rule?.sentence;

  const changes: Change[] = [
    ...(diff.formerName ? [{ what: t('history.name'), before: diff.formerName, after: name }] : []),
    ...diff.rules.map(({ before, after }) => ({
      what: t('rule.title'),
      before: said(before),
      after: said(after),
    })),
    ...amounts(t('history.defaultCost'), diff.defaultCost),
    ...PRICES.flatMap((price) => amounts(labels[price], diff[price])),
    ...diff.costs.flatMap((cost) => amounts(t('history.cost', { from: cost.from, to: cost.to }), cost)),
  ];

  return (
    <>
      <DataTable
        label={t('history.changes')}
        rows={changes}
        maxHeight="max(20rem, 100dvh - 22rem)"
        empty={<p className="p-4 text-muted">{t('history.same')}</p>}
        columns={[
          {
            id: 'kind',
            header: t('history.change'),
            className: 'w-0 pr-0',
            cell: ({ before, after }) =>
              before && after ? (
                <Badge tone="info">{t('history.changed')}</Badge>
              ) : (
                <Badge tone={after ? 'success' : 'danger'}>
                  {t(after ? 'history.added' : 'history.removed')}
                </Badge>
              ),
          },
          {
            id: 'what',
            header: t('history.what'),
            className: 'min-w-16 text-muted',
            cell: ({ what }) => what,
          },
          {
            id: 'values',
            header: t('history.values'),
            className: 'wrap-anywhere w-2/3',
            cell: ({ before, after }) => (
              <div className="flex flex-wrap gap-x-3 py-1">
                {before && <del className="text-muted">{before}</del>}
                {after && <ins className="no-underline">{after}</ins>}
              </div>
            ),
          },
        ]}
      />
      {diff.costCount > diff.costs.length && (
        <p className="border-t px-4 py-2 text-muted">
          {t('history.moreCosts', { count: diff.costCount - diff.costs.length })}
        </p>
      )}
    </>
  );
}
