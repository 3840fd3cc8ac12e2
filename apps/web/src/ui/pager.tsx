import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { IconButton } from './button.tsx';

const PAGE_SIZE = 50;

interface Paging {
  /** The arguments of a connection. */
  page: { first: number; after: string | null };
  /** The end cursor of each page before this one. */
  cursors: readonly string[];
  setCursors: (cursors: readonly string[]) => void;
}

/** Pages through a connection, from the start again whenever the filter changes. */
export function usePaging(filter: unknown): Paging {
  const filterKey = JSON.stringify(filter);
  const [state, setState] = useState<{ filterKey: string; cursors: readonly string[] }>({
    filterKey,
    cursors: [],
  });
  if (state.filterKey !== filterKey) setState({ filterKey, cursors: [] });
  return {
    page: { first: PAGE_SIZE, after: state.cursors.at(-1) ?? null },
    cursors: state.cursors,
    setCursors: (cursors) => setState({ filterKey, cursors }),
  };
}

interface PagerProps {
  paging: Paging;
  connection: { totalCount: number; pageInfo: { hasNextPage: boolean; endCursor: string | null } };
}

export function Pager({ paging: { cursors, setCursors }, connection }: PagerProps): ReactNode {
  const t = useTranslations('common');
  const {
    totalCount: total,
    pageInfo: { hasNextPage, endCursor },
  } = connection;
  if (cursors.length === 0 && !hasNextPage) return null;
  const before = cursors.length * PAGE_SIZE;
  return (
    <div className="flex items-center justify-end gap-1 border-t px-4 py-2">
      <p className="mr-2 text-muted text-xs tabular-nums">
        {t('pageRange', {
          first: Math.min(before + 1, total),
          last: Math.min(before + PAGE_SIZE, total),
          total,
        })}
      </p>
      <IconButton
        icon={ChevronLeft}
        label={t('previous')}
        disabled={cursors.length === 0}
        onClick={() => setCursors(cursors.slice(0, -1))}
      />
      <IconButton
        icon={ChevronRight}
        label={t('next')}
        disabled={!hasNextPage}
        // The old page stays on screen while the next loads, so a second click brings the same cursor.
        onClick={() => endCursor && endCursor !== cursors.at(-1) && setCursors([...cursors, endCursor])}
      />
    </div>
  );
}
