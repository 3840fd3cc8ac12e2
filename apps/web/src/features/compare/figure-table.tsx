import type { Result } from '@paintloop/model';
import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import type { RunContent } from '../runs/run-content.tsx';
import { useRunName } from '../runs/run-name.ts';

type Figure = keyof Pick<
  Result,
  | 'shortfall'
  | 'cost'
  | 'colourChanges'
  | 'fixtureChanges'
  | 'lowerBound'
  | 'solveMs'
  | 'bestFoundMs'
  | 'generations'
>;

const OUTCOMES: Figure[] = ['shortfall', 'cost', 'colourChanges', 'fixtureChanges'];
const EFFORTS: Figure[] = ['solveMs', 'bestFoundMs', 'generations'];

export function FigureTable({ runs }: { runs: readonly RunContent[] }): ReactElement {
  const t = useTranslations('compare');
  const label = useTranslations('results.figure');
  const format = useFormat();
  const runName = useRunName();
  const rows = [...OUTCOMES, 'lowerBound' as const, ...EFFORTS]
    .map((figure) => {
      const values = runs.map(({ kind, result }) =>
        kind === 'MANUAL' && EFFORTS.includes(figure) ? undefined : result?.[figure],
      );
      const known = values.filter((value) => value !== undefined);
      const hasWinner = OUTCOMES.includes(figure) && new Set(known).size > 1;
      return { figure, values, isKnown: known.length > 0, lowest: hasWinner ? Math.min(...known) : null };
    })
    .filter(({ isKnown }) => isKnown);
  const columns: Column<(typeof rows)[number]>[] = [
    {
      id: 'figure',
      header: t('figure'),
      hideHeader: true,
      className: 'text-muted',
      cell: ({ figure }) => label(figure),
    },
    ...runs.map(
      ({ id, number }, index): Column<(typeof rows)[number]> => ({
        id,
        header: runName({ number }),
        numeric: true,
        className: 'whitespace-nowrap',
        cell: ({ figure, values, lowest }) => {
          const value = values[index];
          const text =
            value !== undefined && figure.endsWith('Ms') ? format.duration(value) : format.number(value);
          if (value !== lowest) return text;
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
      <DataTable label={t('figures')} rows={rows} columns={columns} rowKey={({ figure }) => figure} />
    </Card>
  );
}
