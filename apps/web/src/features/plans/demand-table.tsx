import {
  type Block,
  type Delivery,
  DUE_TERMS,
  outcomeOf,
  type PlanItem,
  type PlanProblem,
} from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { ColourName } from '../../shell/swatches.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { hasReferences } from '../results/block-label.tsx';
import { usePlaceName } from '../results/use-place-name.ts';
import { useTermColumns } from '../results/use-term-columns.ts';
import { Meter } from './meter.tsx';

type Demand = PlanItem & Delivery;

const shareOf = ({ painted, parts }: Demand): number => painted / parts;

/** Parts that wait are no failure. */
const failureOf = ({ short, late, parts }: Demand): number => (short > 0 ? 1 + short / parts : late / parts);

/** What the plan paints of each item, those that are short or late first. */
export function DemandTable({
  problem,
  sequence,
}: {
  problem: PlanProblem;
  sequence: readonly Block[];
}): ReactElement {
  const t = useTranslations('plans.demand');
  const labels = useLabels();
  const format = useFormat();
  const rows = useMemo(
    () =>
      outcomeOf(problem, sequence)
        .deliveries.map((delivery, index): Demand => ({ ...problem.items[index], ...delivery }))
        .sort((a, b) => failureOf(b) - failureOf(a)),
    [problem, sequence],
  );
  const dueColumns = useTermColumns(rows, DUE_TERMS);
  const placeName = usePlaceName(problem.line.skidsPerLap);
  const hasLate = rows.some(({ late }) => late > 0);
  const figure = (id: string, header: string, of: (row: Demand) => number | undefined): Column<Demand> => ({
    id,
    header,
    numeric: true,
    sortBy: of,
    cell: (row) => format.number(of(row)),
  });
  const columns: (Column<Demand> | false)[] = [
    {
      id: 'category',
      header: labels.category,
      className: 'min-w-44',
      sortBy: (row) => row.category,
      cell: ({ category, priority = 1 }) => (
        <>
          {category} {priority > 1 && <Badge tone="accent">{labels.rush}</Badge>}
        </>
      ),
    },
    {
      id: 'colour',
      header: labels.colour,
      sortBy: (row) => row.colour,
      cell: (row) => <ColourName name={row.colour} />,
    },
    hasReferences(problem) && { id: 'reference', header: labels.reference, cell: (row) => row.reference },
    ...dueColumns,
    rows.some(({ dueSkid }) => dueSkid !== undefined) && {
      id: 'dueSkid',
      header: t('dueBy'),
      className: 'whitespace-nowrap',
      sortBy: (row) => row.dueSkid,
      cell: ({ dueSkid }) =>
        dueSkid === undefined ? '–' : dueSkid === 0 ? t('overdue') : placeName(dueSkid - 1),
    },
    problem.line.clock !== undefined && {
      id: 'doneBy',
      header: t('doneBy'),
      className: 'whitespace-nowrap tabular-nums',
      sortBy: (row) => row.lastOffAt,
      cell: ({ lastOffAt }) => (lastOffAt === undefined ? '–' : format.until(lastOffAt)),
    },
    figure('parts', t('parts'), (row) => row.parts),
    hasLate || problem.items.some(({ due }) => due)
      ? figure('onTime', t('onTime'), (row) => row.onTime)
      : figure('planned', t('planned'), (row) => row.painted),
    hasLate && {
      ...figure('late', t('late'), (row) => row.late),
      cell: ({ late }) => (late > 0 ? <Badge tone="warning">{format.number(late)}</Badge> : '–'),
    },
    figure('short', t('short'), (row) => row.short || undefined),
    rows.some(({ waiting }) => waiting > 0) &&
      figure('waiting', t('waiting'), (row) => row.waiting || undefined),
    {
      id: 'met',
      header: t('met'),
      className: problem.line.clock ? 'max-2xl:hidden' : 'w-1/5',
      sortBy: shareOf,
      cell: (row) => <Meter share={shareOf(row)} isAlarming={failureOf(row) > 0} />,
    },
  ];
  const waiting = rows.filter((row) => row.waiting > 0).length;
  const met = rows.filter((row) => row.painted === row.parts).length;
  return (
    <Card flush title={t('title')} description={t('description', { met, items: rows.length, waiting })}>
      <DataTable label={t('title')} rows={rows} columns={columns} maxHeight={480} />
    </Card>
  );
}
