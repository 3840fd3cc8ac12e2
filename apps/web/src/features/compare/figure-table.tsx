import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { useValueText } from '../results/use-value-text.ts';
import type { RunContent } from '../runs/run-content.tsx';
import { useRunName } from '../runs/run-name.ts';
import { type Figure, type FigureRow, figureRows } from './figures.ts';

export function FigureTable({ runs }: { runs: readonly RunContent[] }): ReactElement {
  const t = useTranslations('compare');
  const label = useTranslations('results.figure');
  const format = useFormat();
  const valueText = useValueText();
  const runName = useRunName();

  function textOf(figure: Figure, value: number | undefined): string {
    if (value === undefined) return '–';
    if (figure === 'price') return valueText(value);
    if (figure === 'start') return format.moment(value);
    if (figure.startsWith('end.')) return format.until(value);
    return figure.endsWith('Ms') ? format.duration(value) : format.number(value);
  }

  const columns: Column<FigureRow>[] = [
    {
      id: 'figure',
      header: t('figure'),
      hideHeader: true,
      className: 'min-w-32 text-muted',
      cell: ({ figure }) => label(figure),
    },
    ...runs.map(
      ({ id, number }, index): Column<FigureRow> => ({
        id,
        header: runName({ number }),
        numeric: true,
        className: 'whitespace-nowrap',
        cell: ({ figure, values, lowest }) => {
          const text = textOf(figure, values[index]);
          if (values[index] !== lowest) return text;
          return (
            <span className="inline-flex items-center gap-1 font-semibold text-success">
              <Check role="img" aria-label={t('lowest')} className="size-3.5" />
              {text}
            </span>
          );
        },
      }),
    ),
  ];
  return (
    <Card flush title={t('figures')}>
      <DataTable
        label={t('figures')}
        rows={figureRows(runs)}
        columns={columns}
        rowKey={({ figure }) => figure}
      />
    </Card>
  );
}
