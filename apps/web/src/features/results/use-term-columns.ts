import { type PlanItem, TERMS, type Term } from '@paintloop/model';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import type { Column } from '../../ui/data-table.tsx';
import { useValueText } from './use-value-text.ts';

/** A column for each of these terms that some row has. */
export function useTermColumns<Row extends Pick<PlanItem, Term>>(
  rows: readonly Row[],
  terms: readonly Term[] = TERMS,
): Column<Row>[] {
  const labels = useLabels();
  const format = useFormat();
  const valueText = useValueText();
  return terms
    .filter((term) => rows.some((row) => row[term] !== undefined))
    .map(
      (term): Column<Row> =>
        term === 'due'
          ? {
              id: term,
              header: labels.due,
              className: 'whitespace-nowrap tabular-nums',
              sortBy: ({ due }) => (due === undefined ? undefined : Date.parse(due)),
              cell: ({ due }) => (due === undefined ? '–' : format.until(due)),
            }
          : {
              id: term,
              header: labels[term],
              numeric: true,
              sortBy: (row) => row[term],
              cell: (row) => valueText(row[term] ?? '–'),
            },
    );
}
