import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { type FragmentOf, graphql, type ResultOf, readFragment } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { DataTable } from '../../ui/data-table.tsx';
import { RowLink } from '../../ui/link.tsx';
import { FieldChanges, fieldChangesFragment } from './field-changes.tsx';

export const auditTableFragment = graphql(
  `
    fragment AuditTable on AuditEntry {
      id
      createdAt
      author {
        name
      }
      apiKeyName
      summary
      subjectType
      subjectId
      subjectName
      ...FieldChanges
    }
  `,
  [fieldChangesFragment],
);

/** The subjects that have a page of their own. */
const SUBJECT_PAGES: Partial<Record<string, string>> = { Order: 'orders', RuleSet: 'rule-sets', Run: 'runs' };

export function AuditTable({
  entries,
}: {
  entries: readonly FragmentOf<typeof auditTableFragment>[];
}): ReactElement {
  const t = useTranslations('admin.audit');
  const format = useFormat();
  const plant = usePlant();

  function subjectOf({
    subjectType,
    subjectId,
    subjectName,
  }: ResultOf<typeof auditTableFragment>): ReactNode {
    const page = SUBJECT_PAGES[subjectType];
    if (!page || !subjectName) return <span className="font-medium">{subjectName}</span>;
    return <RowLink href={plant.path(`${page}/${subjectId}`)}>{subjectName}</RowLink>;
  }

  return (
    <DataTable
      label={t('title')}
      rows={readFragment(auditTableFragment, entries)}
      rowKey={({ id }) => id}
      columns={[
        {
          id: 'when',
          header: t('when'),
          cell: ({ createdAt }) => format.dateTime(createdAt),
          className: 'w-0 whitespace-nowrap text-muted tabular-nums',
        },
        {
          id: 'who',
          header: t('who'),
          className: 'min-w-28',
          cell: ({ author, apiKeyName }) => (
            <>
              {author?.name ?? t('commandLine')}
              {apiKeyName && (
                <span className="block text-muted text-xs">{t('byKey', { name: apiKeyName })}</span>
              )}
            </>
          ),
        },
        {
          id: 'what',
          header: t('what'),
          className: 'wrap-anywhere py-2',
          cell: (entry) => (
            <>
              <span className="mr-1">{entry.summary}</span> {subjectOf(entry)}
              <FieldChanges entry={entry} />
            </>
          ),
        },
      ]}
    />
  );
}
