import { Equal } from 'lucide-react';
import { useLocale, useMessages, useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { useInputNames } from '../results/use-input-names.ts';
import { useValueText } from '../results/use-value-text.ts';
import type { RunContent } from '../runs/run-content.tsx';
import { useRunName } from '../runs/run-name.ts';
import { type Difference, inputDifferences } from './input-differences.ts';

export function DifferenceTable({ runs }: { runs: readonly RunContent[] }): ReactElement {
  const t = useTranslations('compare.differences');
  const sectionNames = { ...useMessages().compare.differences.section, ...useLabels() };
  const inputNames = useInputNames();
  const runName = useRunName();
  const valueText = useValueText();
  const rows = inputDifferences(runs, useLocale(), useFormat());
  const columns: Column<Difference>[] = [
    {
      id: 'section',
      header: t('part'),
      className: 'w-36 whitespace-nowrap text-muted',
      cell: ({ section }) => sectionNames[section],
    },
    {
      id: 'subject',
      header: t('subject'),
      className: 'wrap-anywhere',
      cell: (row) => (row.section === 'field' ? inputNames[row.field] : row.label),
    },
    ...runs.map(
      ({ id, number }, index): Column<Difference> => ({
        id,
        header: runName({ number }),
        numeric: true,
        className: 'w-28',
        cell: ({ values: { [index]: value } }) =>
          value === undefined ? '–' : value === true ? t('applies') : valueText(value),
      }),
    ),
  ];
  return (
    <Card flush title={t('title')}>
      <DataTable
        label={t('title')}
        rows={rows}
        columns={columns}
        rowKey={({ key }) => key}
        maxHeight={480}
        empty={<EmptyState icon={Equal} title={t('none')} />}
      />
    </Card>
  );
}
