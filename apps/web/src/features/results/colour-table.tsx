import { type Block, type ColourBlock, colourBlocks, type Problem, revisitedColours } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { ColourName } from '../../shell/swatches.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { useSkidsBefore } from './skid-numbers.ts';

/** The order in which the guns take up each colour. */
export function ColourTable({
  problem,
  sequence,
}: {
  problem: Problem;
  sequence: readonly Block[];
}): ReactElement {
  const t = useTranslations('results');
  const labels = useLabels();
  const format = useFormat();
  const before = useSkidsBefore();
  const rows = useMemo(() => colourBlocks(sequence), [sequence]);
  const visits = useMemo(
    () => new Map(revisitedColours(problem, sequence).map((revisit) => [revisit.colour, revisit.visits])),
    [problem, sequence],
  );
  const columns: Column<ColourBlock>[] = [
    {
      id: 'start',
      header: t('column.fromSkid'),
      className: 'w-20 tabular-nums',
      cell: ({ start }) => before + start + 1,
    },
    {
      id: 'colour',
      header: labels.colour,
      className: 'w-full max-w-0 px-0',
      cell: ({ colour }) => (
        <span className="flex items-center gap-2">
          <ColourName name={colour} />
          {visits.has(colour) && (
            <Badge tone="info">{t('visitCount', { visits: visits.get(colour) ?? 0 })}</Badge>
          )}
        </span>
      ),
    },
    { id: 'skids', header: labels.skids, numeric: true, cell: ({ skids }) => format.number(skids) },
  ];
  return (
    <Card flush title={t('colourBlocks')}>
      <DataTable
        label={t('colourBlocks')}
        rows={rows}
        columns={columns}
        rowKey={({ start }) => String(start)}
        maxHeight={452}
      />
    </Card>
  );
}
