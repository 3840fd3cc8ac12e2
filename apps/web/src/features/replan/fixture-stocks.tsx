import { fixtureLimits, type PlanProblem, stockAt } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { NumberInput } from '../../ui/input.tsx';
import type { OrderChange } from './order-change.ts';

interface FixtureStocksProps {
  problem: PlanProblem;
  change: OrderChange;
  onChange: (stocks: OrderChange['stocks']) => void;
}

export function FixtureStocks({ problem, change, onChange }: FixtureStocksProps): ReactElement {
  const t = useTranslations('replan.fixtures');
  const heading = useTranslations('plans.fixtures');
  const limitsOf = fixtureLimits(problem);
  const edited = new Map(change.stocks);
  const rows = [...new Set(change.lines.map(({ category }) => category))].map((category) => {
    const stock = stockAt(limitsOf(category), change.loadedSkids ?? 0);
    const was = stock === Infinity ? null : stock;
    return { category, was, stock: edited.has(category) ? (edited.get(category) ?? null) : was };
  });
  const columns: Column<(typeof rows)[number]>[] = [
    { id: 'category', header: heading('category'), cell: ({ category }) => category },
    {
      id: 'stock',
      header: heading('stock'),
      className: 'w-32 min-w-32',
      cell: ({ category, stock }) => (
        <NumberInput
          aria-label={t('stockOf', { category })}
          min={0}
          placeholder={heading('unlimited')}
          value={stock}
          onChange={(next) => onChange([...new Map(edited).set(category, next)])}
        />
      ),
    },
  ];
  return (
    <Card flush title={t('title')} description={t('hint')}>
      <DataTable
        label={t('title')}
        rows={rows}
        columns={columns}
        rowKey={({ category }) => category}
        maxHeight={480}
        rowClassName={({ stock, was }) => stock !== was && 'bg-accent-soft font-medium'}
      />
    </Card>
  );
}
