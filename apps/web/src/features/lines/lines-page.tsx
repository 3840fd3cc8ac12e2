'use client';

import { LINE_COUNTS } from '@paintloop/model';
import { Monitor, Orbit, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useArchiving } from '../../graphql/use-archiving.ts';
import { useData } from '../../graphql/use-data.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import type { Column } from '../../ui/data-table.tsx';
import { Checkbox } from '../../ui/input.tsx';
import { TextLink } from '../../ui/link.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { RecordTable } from '../editing/record-table.tsx';
import { LineDialog, lineDialogFragment } from './line-dialog.tsx';
import { ReleaseHistory } from './release-history.tsx';

const linesQuery = graphql(
  `
    query Lines($plantId: ID!, $includeArchived: Boolean!) {
      plant(id: $plantId) {
        lines(includeArchived: $includeArchived) {
          archivedAt
          ...LineDialog
        }
      }
    }
  `,
  [lineDialogFragment],
);

const archiveLine = graphql(
  `
    mutation ArchiveLine($id: ID!) {
      archiveLine(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const unarchiveLine = graphql(
  `
    mutation UnarchiveLine($id: ID!) {
      unarchiveLine(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

type Line = NonNullable<ResultOf<typeof linesQuery>['plant']>['lines'][number];

export function LinesPage(): ReactElement {
  const t = useTranslations();
  const labels = useLabels();
  const format = useFormat();
  const plant = usePlant();
  const [includeArchived, setIncludeArchived] = useState(false);
  const query = useData(linesQuery, { plantId: plant.id, includeArchived });
  const archiving = useArchiving(archiveLine, unarchiveLine);
  const [editing, setEditing] = useState<Line | null>();
  const latest = query.data?.plant?.lines.find(({ id }) => id === editing?.id);
  const title = t('shell.sections.lines');

  const columns: Column<Line>[] = [
    {
      id: 'name',
      header: t('common.name'),
      cell: ({ id, name }) => (
        <TextLink href={plant.path(`lines/${id}`)} className="truncate">
          {name}
        </TextLink>
      ),
    },
    {
      id: 'topology',
      header: labels.topology,
      cell: ({ topology }) => t(`lines.topologies.${topology}`),
    },
    ...[...LINE_COUNTS, 'secondsPerSkid' as const].map((id) => ({
      id,
      header: labels[id],
      numeric: true,
      cell: (line: Line) => format.number(line[id]),
    })),
    {
      id: 'station',
      header: t('station.title'),
      hideHeader: true,
      className: 'py-2 text-right',
      cell: ({ id }) => (
        <ButtonLink size="sm" icon={Monitor} href={plant.path(`lines/${id}/station`)}>
          <span className="max-lg:sr-only">{t('station.title')}</span>
        </ButtonLink>
      ),
    },
  ];

  return (
    <>
      <PageHeader
        title={title}
        description={t('lines.description')}
        actions={
          <>
            <Checkbox
              label={t('common.showArchived')}
              className="mr-2"
              checked={includeArchived}
              onChange={setIncludeArchived}
            />
            {plant.canEdit && (
              <Button variant="primary" icon={Plus} onClick={() => setEditing(null)}>
                {t('lines.add')}
              </Button>
            )}
          </>
        }
      />
      <Card flush>
        <Loaded query={query}>
          {(data) => (
            <RecordTable
              label={title}
              rows={data.plant?.lines ?? []}
              columns={columns}
              nameOf={({ name }) => name}
              archiving={archiving}
              onEdit={setEditing}
              empty={<EmptyState icon={Orbit} title={t('lines.none')} description={t('lines.noneHint')} />}
            />
          )}
        </Loaded>
      </Card>
      <ReleaseHistory />
      {editing !== undefined && <LineDialog line={latest ?? editing} onClose={() => setEditing(undefined)} />}
    </>
  );
}
