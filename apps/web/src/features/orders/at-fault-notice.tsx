import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import type { ShowCell } from './grid/order-grid.tsx';
import type { Row } from './rows.ts';

const MOST_LISTED = 6;

interface AtFaultNoticeProps {
  rows: readonly Row[];
  atFault: ReadonlySet<number>;
  showCell: ShowCell;
}

/** Explains the marked rows, and goes to the first on arrival. */
export function AtFaultNotice({ rows, atFault, showCell }: AtFaultNoticeProps): ReactNode {
  const t = useTranslations('orders');
  const marked = rows.flatMap(({ saved = -1 }, index) => (atFault.has(saved) ? index : []));
  const showFirst = useEffectEvent(() => marked.length > 0 && showCell(marked[0]));
  useEffect(() => {
    showFirst();
  }, []);
  return (
    marked.length > 0 && (
      <Callout
        tone="warning"
        actions={marked.slice(0, MOST_LISTED).map((row) => (
          <Button key={row} size="sm" onClick={() => showCell(row)}>
            {t('checks.show', { row: row + 1 })}
          </Button>
        ))}
      >
        {t('atFault', { count: marked.length })}
      </Callout>
    )
  );
}
