import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { Checkbox } from '../../ui/input.tsx';
import { keyOf, type StudyCell, useCellName } from './study-cell.ts';

/** As many lines as the charts can tell apart. */
const MOST_PLOTTED = 6;

interface StudyTableProps {
  cells: readonly StudyCell[];
  plottedKeys: readonly string[];
  onPlot: (keys: string[]) => void;
}

export function StudyTable({ cells, plottedKeys, onPlot }: StudyTableProps): ReactElement {
  const t = useTranslations('studies.table');
  const format = useFormat();
  const cellName = useCellName();
  const figure = (
    id:
      | 'population'
      | 'generations'
      | 'hitRate'
      | 'best'
      | 'worst'
      | 'mean'
      | 'standardDeviation'
      | 'meanSolveMs',
    word: (value: number) => string = format.number,
  ): Column<StudyCell> => ({
    id,
    header: t(id),
    numeric: true,
    className: 'whitespace-nowrap',
    sortBy: (cell) => cell[id],
    cell: ({ [id]: value }) => (value === null ? t('usual') : word(value)),
  });
  const columns: Column<StudyCell>[] = [
    {
      id: 'algorithm',
      header: t('algorithm'),
      className: 'whitespace-nowrap font-medium',
      cell: (cell) => {
        const key = keyOf(cell);
        const isPlotted = plottedKeys.includes(key);
        return (
          <Checkbox
            className="flex"
            label={cellName({ algorithm: cell.algorithm })}
            aria-label={t('plot', { name: cellName(cell) })}
            checked={isPlotted}
            disabled={isPlotted ? plottedKeys.length === 1 : plottedKeys.length >= MOST_PLOTTED}
            onChange={(checked) =>
              onPlot(checked ? [...plottedKeys, key] : plottedKeys.filter((other) => other !== key))
            }
          />
        );
      },
    },
    figure('population'),
    figure('generations'),
    {
      id: 'trials',
      header: t('trials'),
      numeric: true,
      className: 'max-lg:hidden',
      cell: ({ trials }) => format.number(trials.length),
    },
    figure('hitRate', format.percent),
    figure('best'),
    figure('worst'),
    figure('mean'),
    figure('standardDeviation'),
    figure('meanSolveMs', format.duration),
  ];
  return (
    <Card flush title={t('title')} description={t('description')}>
      <DataTable label={t('title')} rows={cells} columns={columns} rowKey={keyOf} maxHeight={400} />
    </Card>
  );
}
