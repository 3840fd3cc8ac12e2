import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { DataTable } from '../../ui/data-table.tsx';
import { columnsInUse, isCount, type OrderContent, type Row, rowsNotIn } from './rows.ts';
import { type Choices, SETTING_NAMES, useSettingTexts } from './settings-fields.tsx';
import { useFieldName } from './use-field-name.ts';

interface OrderDifferencesProps {
  theirs: OrderContent;
  mine: OrderContent;
  choices: Choices;
}

/** What only the saved order has, and what only the unsaved edit has. */
export function OrderDifferences({ theirs, mine, choices }: OrderDifferencesProps): ReactElement {
  const t = useTranslations('orders');
  const fieldName = useFieldName(mine.kind);
  const textsOf = useSettingTexts(choices);
  const [theirTexts, myTexts] = [theirs, mine].map((order) => ({ ...textsOf(order), name: order.name }));
  const settings = (['name', ...SETTING_NAMES] as const).filter((name) => theirs[name] !== mine[name]);
  const only = (
    side: 'theirs' | 'mine',
    order: OrderContent,
    other: OrderContent,
  ): (Row & { side: typeof side; index: number })[] =>
    rowsNotIn(order.rows, other.rows).map((index) => ({ ...order.rows[index], side, index }));
  const rows = [...only('theirs', theirs, mine), ...only('mine', mine, theirs)].sort(
    (a, b) => a.index - b.index,
  );
  return (
    <div className="flex flex-col gap-3">
      {settings.map((name) => (
        <p key={name}>
          {t('conflict.setting', {
            field: t(`settings.${name}`),
            theirs: theirTexts[name],
            mine: myTexts[name],
          })}
        </p>
      ))}
      <div className="overflow-clip rounded-lg border">
        <DataTable
          label={t('conflict.differences')}
          rows={rows}
          rowKey={({ side, index }) => side + index}
          maxHeight={360}
          empty={<p className="p-4 text-muted">{t('conflict.sameRows')}</p>}
          columns={[
            {
              id: 'side',
              header: t('conflict.onlyIn'),
              cell: ({ side }) => (
                <Badge tone={side === 'mine' ? 'accent' : 'warning'}>{t(`conflict.${side}`)}</Badge>
              ),
            },
            { id: 'row', header: t('grid.row'), numeric: true, cell: ({ index }) => index + 1 },
            ...columnsInUse(mine.kind, rows).map((field) => ({
              id: field,
              header: fieldName(field),
              numeric: isCount(field),
              cell: (row: Row) => row[field],
            })),
          ]}
        />
      </div>
    </div>
  );
}
