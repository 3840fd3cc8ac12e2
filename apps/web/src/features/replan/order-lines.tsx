import { nameKey, type Problem, quantityOf, ROW_FIELDS, UNIT_OF } from '@paintloop/model';
import { Plus, SearchX, Undo2, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useState } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { ColourName } from '../../shell/swatches.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { NumberInput, SearchInput } from '../../ui/input.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { AddLineDialog } from './add-line-dialog.tsx';
import { type Detail, DetailInput, detailsOf } from './detail-input.tsx';
import type { OrderLine } from './order-change.ts';

interface OrderLinesProps {
  problem: Problem;
  lines: readonly OrderLine[];
  /** How much of each of the problem's items is on the line. */
  loaded: readonly number[];
  linesAtFault: readonly (number | undefined)[];
  onChange: (lines: OrderLine[]) => void;
}

const WIDTHS: Record<(typeof ROW_FIELDS)[Detail]['type'], string> = {
  lap: 'w-22 min-w-22',
  time: 'w-76 min-w-76',
  flag: 'w-16',
};

/** `was` is absent for a line that has been added. */
type Row = OrderLine & { index: number; name: string; was?: number };

export function OrderLines({
  problem,
  lines,
  loaded,
  linesAtFault,
  onChange,
}: OrderLinesProps): ReactElement {
  const t = useTranslations('replan.order');
  const labels = useLabels();
  const words = useTranslations();
  const format = useFormat();
  const [query, setQuery] = useState('');
  const [isAdding, setAdding] = useState(false);
  const update = (index: number, fields: Partial<OrderLine>): void =>
    onChange(lines.with(index, { ...lines[index], ...fields }));

  const all = lines.map((line, index): Row => {
    const item = problem.items[index];
    return {
      ...line,
      index,
      name: [line.category, line.colour, line.reference].filter(Boolean).join(' · '),
      was: item && quantityOf(item),
    };
  });
  const sought = nameKey(query).split(/\s+/);
  const rows = [...all.slice(problem.items.length).reverse(), ...all.slice(0, problem.items.length)].filter(
    ({ name }) => !query || sought.every((word) => nameKey(name).includes(word)),
  );

  function changeBadge({ quantity, was }: Row): ReactNode {
    if (was === undefined) return <Badge tone="accent">{t('new')}</Badge>;
    if (quantity === 0) return <Badge tone="warning">{t('cancelled')}</Badge>;
    if (quantity === null || quantity === was) return null;
    return (
      <Badge tone="accent">{`${quantity > was ? '+' : '−'}${format.number(Math.abs(quantity - was))}`}</Badge>
    );
  }

  function rowAction({ index, quantity, was, name: item }: Row): ReactElement {
    if (was === undefined)
      return (
        <IconButton
          size="sm"
          icon={X}
          label={t('remove', { item })}
          onClick={() => onChange(lines.toSpliced(index, 1))}
        />
      );
    if (quantity !== was)
      return (
        <IconButton
          size="sm"
          icon={Undo2}
          label={t('restore', { item })}
          onClick={() => update(index, { quantity: was })}
        />
      );
    return (
      <IconButton
        size="sm"
        icon={X}
        label={t('cancel', { item })}
        disabled={loaded[index] === was}
        onClick={() => update(index, { quantity: loaded[index] })}
      />
    );
  }

  const columns: Column<Row>[] = [
    {
      id: 'category',
      header: labels.category,
      className: 'min-w-36',
      cell: ({ category, reference }) => (
        <>
          {category} <span className="text-muted">{reference}</span>
        </>
      ),
    },
    {
      id: 'colour',
      header: labels.colour,
      cell: ({ colour }) => <ColourName name={colour} />,
    },
    {
      id: 'loaded',
      header: t('loaded'),
      numeric: true,
      cell: ({ index }) => format.number(loaded[index] || undefined),
    },
    {
      id: 'quantity',
      header: labels[UNIT_OF[problem.kind]],
      className: 'w-27 min-w-27',
      cell: ({ index, quantity, name }) => (
        <NumberInput
          aria-label={t('fieldOf', { field: labels.quantity, item: name })}
          aria-invalid={linesAtFault.includes(index) || undefined}
          min={0}
          value={quantity}
          onChange={(next) => update(index, { quantity: next })}
        />
      ),
    },
    ...detailsOf(problem).map(
      (term): Column<Row> => ({
        id: term,
        header: labels[term],
        className: WIDTHS[ROW_FIELDS[term].type],
        cell: (row) => (
          <DetailInput
            label={t('fieldOf', { field: labels[term], item: row.name })}
            hideLabel
            field={term}
            line={row}
            onChange={(fields) => update(row.index, fields)}
          />
        ),
      }),
    ),
    {
      id: 'change',
      header: t('change'),
      className: 'w-28',
      cell: (row) => (
        <span className="flex items-center justify-between gap-1">
          <span>{changeBadge(row)}</span>
          {rowAction(row)}
        </span>
      ),
    },
  ];

  return (
    <Card
      flush
      title={t('title')}
      description={t('hint')}
      actions={
        <>
          <SearchInput label={t('find')} value={query} onChange={setQuery} className="w-40" />
          <Button icon={Plus} onClick={() => setAdding(true)}>
            {t('add')}
          </Button>
        </>
      }
    >
      <DataTable
        label={t('title')}
        rows={rows}
        columns={columns}
        rowKey={({ index }) => String(index)}
        maxHeight={480}
        empty={<EmptyState icon={SearchX} title={words('common.noMatches')} />}
      />
      {isAdding && (
        <AddLineDialog
          problem={problem}
          onClose={() => setAdding(false)}
          onAdd={(line) => {
            onChange([...lines, line]);
            setQuery('');
            setAdding(false);
          }}
        />
      )}
    </Card>
  );
}
