import type { NullableRow } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { ColourName } from '../../shell/swatches.tsx';
import { Card } from '../../ui/card.tsx';
import { DataTable } from '../../ui/data-table.tsx';
import type { Names } from '../editing/names.ts';
import type { Kind } from './rows.ts';
import { useFieldName } from './use-field-name.ts';

interface ColourTotalsProps {
  items: readonly NullableRow[];
  kind: Kind;
  colours: Names;
}

export function ColourTotals({ items, kind, colours }: ColourTotalsProps): ReactNode {
  const t = useTranslations('orders');
  const fieldName = useFieldName(kind);
  const format = useFormat();
  if (items.length === 0) return null;
  const totals = new Map<string, number>();
  for (const { colour, quantity } of items) {
    const name = colours.spell(colour);
    totals.set(name, (totals.get(name) ?? 0) + quantity);
  }
  const sum = items.reduce((sum, { quantity }) => sum + quantity, 0);
  return (
    <Card
      flush
      title={t('totals.title')}
      description={t('totals.summary', { amount: t(`amount.${kind}`, { count: sum }), items: items.length })}
    >
      <DataTable
        label={t('totals.title')}
        rows={[...totals].sort((a, b) => b[1] - a[1])}
        rowKey={([name]) => name}
        maxHeight={404}
        columns={[
          {
            id: 'colour',
            header: fieldName('colour'),
            className: 'w-full max-w-0 pr-0',
            cell: ([name]) => <ColourName name={name} />,
          },
          {
            id: 'quantity',
            header: fieldName('quantity'),
            numeric: true,
            cell: ([, total]) => format.number(total),
          },
          {
            id: 'share',
            header: t('totals.share'),
            numeric: true,
            className: 'pl-0 text-muted',
            cell: ([, total]) => format.percent(total / sum),
          },
        ]}
      />
    </Card>
  );
}
