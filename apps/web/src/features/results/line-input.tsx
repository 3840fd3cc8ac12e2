import { isPainted, type LoadedBlock, type Problem } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { StockText } from '../plans/stock-text.tsx';
import { BlockColour } from './block-label.tsx';

/** What a run was told of the line's state: stocks that change, the skids ahead and the stops. */
export function LineInput({ problem }: { problem: Problem }): ReactElement {
  const t = useTranslations('results.input');
  const fixtures = useTranslations('plans.fixtures');
  const labels = useLabels();
  const format = useFormat();
  const { loaded = [], clock } = problem.line;
  return (
    <>
      {problem.kind === 'plan' && (
        <ListCard
          title={t('stockChanges')}
          rows={problem.fixtures.filter(({ changes }) => changes?.length)}
          columns={[
            { id: 'category', header: labels.category, cell: ({ category }) => category },
            {
              id: 'stock',
              header: fixtures('stock'),
              numeric: true,
              cell: ({ stock = Infinity, changes = [] }) => (
                <StockText problem={problem} stock={stock} changes={changes} />
              ),
            },
          ]}
        />
      )}
      <ListCard<LoadedBlock>
        title={t('loaded')}
        rows={loaded}
        columns={[
          { id: 'colour', header: labels.colour, cell: (block) => <BlockColour block={block} /> },
          { id: 'category', header: labels.category, cell: (block) => isPainted(block) && block.category },
          {
            id: 'skids',
            header: labels.skids,
            numeric: true,
            cell: (block) =>
              isPainted(block) && block.load ? `${block.skids} × ${block.load}` : block.skids,
          },
        ]}
      />
      <ListCard
        title={t('stops')}
        rows={clock?.stops ?? []}
        columns={[
          { id: 'from', header: t('from'), cell: ({ from }) => format.moment(from) },
          { id: 'to', header: t('to'), cell: ({ to }) => format.until(to) },
        ]}
      />
    </>
  );
}

function ListCard<Row extends object>({
  title,
  rows,
  columns,
}: {
  title: string;
  rows: readonly Row[];
  columns: Column<Row>[];
}): ReactNode {
  if (rows.length === 0) return null;
  return (
    <Card flush title={title}>
      <DataTable label={title} rows={rows} columns={columns} maxHeight={320} />
    </Card>
  );
}
