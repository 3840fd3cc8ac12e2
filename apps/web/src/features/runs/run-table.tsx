import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { type FragmentOf, graphql, type ResultOf, readFragment } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Badge } from '../../ui/badge.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { Checkbox } from '../../ui/input.tsx';
import { RowLink } from '../../ui/link.tsx';
import { ReleaseBadge, releaseBadgeFragment } from './release-badge.tsx';
import { RunBadge, runBadgeFragment } from './run-badge.tsx';
import { runPage, useRunName } from './run-name.ts';

export const runTableFragment = graphql(
  `
    fragment RunTable on Run {
      id
      number
      name
      kind
      derivation
      createdAt
      skids
      colourChanges
      colourChangesSaved
      author {
        name
      }
      line {
        name
      }
      ...RunBadge
      ...ReleaseBadge
    }
  `,
  [runBadgeFragment, releaseBadgeFragment],
);

type Row = ResultOf<typeof runTableFragment>;
type OptionalColumn = 'changes' | 'saved' | 'line';

interface RunTableProps {
  label: string;
  runs: readonly FragmentOf<typeof runTableFragment>[];
  empty: ReactNode;
  without?: readonly OptionalColumn[];
  /** Gives each row a tick box. */
  ticks?: { ids: readonly string[]; most: number; onChange: (ids: string[]) => void };
}

export function RunTable({ label, runs, empty, without = [], ticks }: RunTableProps): ReactElement {
  const t = useTranslations('runs');
  const format = useFormat();
  const plant = usePlant();
  const router = useRouter();
  const runName = useRunName();
  const columns: Column<Row>[] = [
    {
      id: 'name',
      header: t('column.name'),
      className: 'w-full max-w-0 min-w-48',
      cell: (run) => (
        <span className="flex items-center gap-2">
          <RowLink href={plant.path(runPage(run))} className="truncate">
            {runName(run)}
          </RowLink>
          {run.derivation && <Badge className="max-lg:hidden">{t(`derivation.${run.derivation}`)}</Badge>}
          <ReleaseBadge run={run} />
        </span>
      ),
    },
    { id: 'outcome', header: t('column.outcome'), cell: (run) => <RunBadge run={run} /> },
    {
      id: 'changes',
      header: t('column.changes'),
      numeric: true,
      cell: (run) => format.number(run.colourChanges),
    },
    {
      id: 'saved',
      header: t('column.saved'),
      numeric: true,
      className: 'max-xl:hidden',
      cell: (run) => format.number(run.colourChangesSaved),
    },
    {
      id: 'skids',
      header: t('column.skids'),
      numeric: true,
      className: 'max-lg:hidden',
      cell: (run) => format.number(run.skids),
    },
    {
      id: 'line',
      header: t('column.line'),
      className: 'max-w-36 truncate max-xl:hidden',
      cell: (run) => run.line?.name,
    },
    {
      id: 'author',
      header: t('column.author'),
      className: 'max-w-32 truncate max-lg:hidden',
      cell: (run) => run.author?.name,
    },
    {
      id: 'created',
      header: t('column.created'),
      className: 'whitespace-nowrap text-muted',
      cell: (run) => format.dateTime(run.createdAt),
    },
  ];
  if (ticks) {
    const { ids, most, onChange } = ticks;
    columns.unshift({
      id: 'tick',
      header: t('column.tick'),
      hideHeader: true,
      className: 'pr-0',
      cell: (run) => (
        <Checkbox
          className="flex gap-0"
          label={<span className="sr-only">{t('tick', { number: run.number })}</span>}
          checked={ids.includes(run.id)}
          disabled={ids.length >= most && !ids.includes(run.id)}
          onChange={(ticked) => onChange(ticked ? [...ids, run.id] : ids.filter((id) => id !== run.id))}
        />
      ),
    });
  }
  return (
    <DataTable
      label={label}
      rows={readFragment(runTableFragment, runs)}
      columns={columns.filter(({ id }) => !without.some((column) => column === id))}
      rowKey={(run) => run.id}
      empty={empty}
      onRowClick={(run) => router.push(plant.path(runPage(run)))}
    />
  );
}
