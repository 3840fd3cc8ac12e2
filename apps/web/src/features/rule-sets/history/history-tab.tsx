import { History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment } from '../../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../../graphql/graphql.ts';
import { Loaded } from '../../../graphql/loaded.tsx';
import { useAction } from '../../../graphql/use-action.ts';
import { useData } from '../../../graphql/use-data.ts';
import { useFormat } from '../../../i18n/use-format.ts';
import { Badge } from '../../../ui/badge.tsx';
import { Button } from '../../../ui/button.tsx';
import { Card } from '../../../ui/card.tsx';
import { Pager, usePaging } from '../../../ui/pager.tsx';
import { Segmented } from '../../../ui/segmented.tsx';
import { toast } from '../../../ui/toast.tsx';
import { useSearchParam } from '../../../ui/use-search-param.ts';
import { useReloadOnConflict } from '../../editing/use-reload-on-conflict.ts';
import { SheetExportMenu } from '../../imports/export-menu.tsx';
import { VersionDiff } from './version-diff.tsx';

const versionFragment = graphql(`
  fragment HistoryVersion on RuleSetVersion @_unmask {
    id
    number
    note
    restoredFrom
    createdAt
    workbook: downloadPath(format: XLSX)
    csv: downloadPath(format: CSV)
    author {
      name
    }
  }
`);

const historyQuery = graphql(
  `
    query RuleSetHistory($id: ID!, $first: Int!, $after: String) {
      ruleSet(id: $id) {
        version
        versions(first: $first, after: $after) {
          totalCount
          pageInfo {
            hasNextPage
            endCursor
          }
          nodes {
            ...HistoryVersion
          }
        }
      }
    }
  `,
  [versionFragment],
);

const restoreVersion = graphql(
  `
    mutation RestoreRuleSetVersion($id: ID!, $baseVersion: Int!, $version: Int!) {
      restoreRuleSetVersion(id: $id, baseVersion: $baseVersion, version: $version) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

type Version = ResultOf<typeof versionFragment>;

interface HistoryTabProps {
  id: string;
  canEdit: boolean;
  /** Says so, and gives false, while there are unsaved changes. */
  isClean: () => boolean;
}

export function HistoryTab({ id, canEdit, isClean }: HistoryTabProps): ReactElement {
  const t = useTranslations('ruleSets.history');
  const paging = usePaging(id);
  const query = useData(historyQuery, { id, ...paging.page });
  const [wanted, setWanted] = useSearchParam<string>('version', '');
  const [against, setAgainst] = useState<'previous' | 'current'>('previous');
  const restoring = useAction(restoreVersion, { toastFailure: true });
  useReloadOnConflict(restoring.failure, query.reload);

  async function restore(version: number, baseVersion: number): Promise<void> {
    if (!isClean() || !(await restoring.run({ id, baseVersion, version }))) return;
    setWanted('');
    toast(t('restored', { number: version }));
  }

  return (
    <Loaded query={query}>
      {({ ruleSet }) => {
        if (!ruleSet) return null;
        const { version: current, versions } = ruleSet;
        const chosen = versions.nodes.find(({ number }) => String(number) === wanted) ?? versions.nodes[0];
        const isEarlier = chosen.number !== current;
        const base = isEarlier && against === 'current' ? current : undefined;
        return (
          <div className="grid items-start gap-4 lg:grid-cols-[18rem_minmax(0,1fr)]">
            <Card flush>
              <ol
                aria-label={t('title')}
                className="max-h-64 divide-y overflow-y-auto lg:max-h-[max(20rem,100dvh-16rem)]"
              >
                {versions.nodes.map((version) => (
                  <li key={version.id}>
                    <VersionButton
                      version={version}
                      isCurrent={version.number === current}
                      isChosen={version === chosen}
                      onClick={() => setWanted(String(version.number))}
                    />
                  </li>
                ))}
              </ol>
              <Pager paging={paging} connection={versions} />
            </Card>
            <Card
              flush
              title={t('version', { number: chosen.number })}
              actions={
                <>
                  {isEarlier && (
                    <Segmented
                      label={t('against')}
                      value={against}
                      onChange={setAgainst}
                      options={[
                        { value: 'previous', label: t('previous') },
                        { value: 'current', label: t('ifRestored') },
                      ]}
                    />
                  )}
                  <SheetExportMenu paths={{ workbook: chosen.workbook, csv: chosen.csv }} />
                  {isEarlier && canEdit && (
                    <Button
                      icon={History}
                      pending={restoring.pending}
                      onClick={() => restore(chosen.number, current)}
                    >
                      {t('restore')}
                    </Button>
                  )}
                </>
              }
            >
              <VersionDiff key={`${chosen.id} ${base}`} versionId={chosen.id} against={base} />
            </Card>
          </div>
        );
      }}
    </Loaded>
  );
}

interface VersionButtonProps {
  version: Version;
  isCurrent: boolean;
  isChosen: boolean;
  onClick: () => void;
}

function VersionButton({ version, isCurrent, isChosen, onClick }: VersionButtonProps): ReactElement {
  const t = useTranslations();
  const format = useFormat();
  const { number, note, restoredFrom, author, createdAt } = version;
  return (
    <button
      type="button"
      aria-pressed={isChosen}
      onClick={onClick}
      className="wrap-anywhere flex w-full flex-col px-4 py-2.5 text-left hover:bg-page focus-visible:-outline-offset-2 aria-pressed:bg-accent-soft"
    >
      <span className="flex items-center gap-2 font-medium">
        {t('ruleSets.history.version', { number })}
        {isCurrent && <Badge tone="success">{t('ruleSets.history.current')}</Badge>}
      </span>
      <span>{restoredFrom ? t('ruleSets.history.restored', { number: restoredFrom }) : note}</span>
      <span className="text-muted text-xs">{`${author?.name ?? t('editing.someone')} · ${format.dateTime(createdAt)}`}</span>
    </button>
  );
}
