import { type Block, type PlanItem, type PlanProblem, paintedPerItem, TERMS } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { ColourName } from '../../shell/swatches.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { hasReferences } from '../results/block-label.tsx';
import { Meter } from './meter.tsx';

type Demand = PlanItem & { index: number; planned: number };

const shareOf = ({ planned, parts }: Demand): number => planned / parts;

/** What the plan paints of each item, the least served first. */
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
      paintedPerItem(problem, sequence)
        .map((planned, index): Demand => ({ ...problem.items[index], index, planned }))
        .sort((a, b) => shareOf(a) - shareOf(b)),
    [problem, sequence],
  );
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
      sortBy: (row) => row.category,
      cell: (row) => row.category,
    },
    {
      id: 'colour',
      header: labels.colour,
      sortBy: (row) => row.colour,
      cell: (row) => <ColourName name={row.colour} />,
    },
    hasReferences(problem) && { id: 'reference', header: labels.reference, cell: (row) => row.reference },
    ...TERMS.filter((term) => rows.some((row) => row[term] !== undefined)).map((term) =>
      term === 'due'
        ? { id: term, header: labels.due, cell: (row: Demand) => row.due }
        : figure(term, labels[term], (row) => row[term]),
    ),
    figure('parts', t('parts'), (row) => row.parts),
    figure('planned', t('planned'), (row) => row.planned),
    figure('short', t('short'), (row) => row.parts - row.planned || undefined),
    {
      id: 'met',
      header: t('met'),
      className: 'w-1/5',
      sortBy: shareOf,
      cell: (row) => <Meter share={shareOf(row)} isAlarming={shareOf(row) < 1} />,
    },
  ];
  const met = rows.filter((row) => row.planned === row.parts).length;
  return (
    <Card flush title={t('title')} description={t('description', { met, items: rows.length })}>
      <DataTable
        label={t('title')}
        rows={rows}
        columns={columns.filter((column) => column !== false)}
        rowKey={(row) => String(row.index)}
        maxHeight={480}
      />
    </Card>
  );
}
