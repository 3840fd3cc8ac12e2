import { Pencil } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import type { Archiving } from '../../graphql/use-archiving.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Badge } from '../../ui/badge.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { ActionsMenu, MenuItem } from '../../ui/menu.tsx';
import { ArchiveMenuItem } from './archiving.tsx';

interface RecordTableProps<Row> {
  label: string;
  rows: readonly Row[];
  /** The first names the row. */
  columns: readonly Column<Row>[];
  nameOf: (row: Row) => string;
  archiving: Archiving;
  onEdit: (row: Row) => void;
  empty: ReactNode;
}

/** A table of things that a planner edits in a dialog and archives, and that a viewer only reads. */
export function RecordTable<Row extends { id: string; archivedAt: string | null }>({
  columns: [first, ...others],
  nameOf,
  archiving,
  onEdit,
  ...table
}: RecordTableProps<Row>): ReactElement {
  const t = useTranslations('common');
  const { canEdit } = usePlant();

  const name: Column<Row> = {
    ...first,
    cell: (row) => (
      <span className="flex max-w-72 items-center gap-2 font-medium">
        {first.cell(row)}
        {row.archivedAt && <Badge>{t('archived')}</Badge>}
      </span>
    ),
  };
  const actions: Column<Row> = {
    id: 'actions',
    header: t('actions'),
    hideHeader: true,
    className: 'w-0',
    cell: (row) => (
      <ActionsMenu label={t('actionsFor', { name: nameOf(row) })}>
        {!row.archivedAt && (
          <MenuItem icon={Pencil} onSelect={() => onEdit(row)}>
            {t('edit')}
          </MenuItem>
        )}
        <ArchiveMenuItem record={{ ...row, name: nameOf(row) }} archiving={archiving} />
      </ActionsMenu>
    ),
  };

  return (
    <DataTable
      {...table}
      rowKey={({ id }) => id}
      columns={canEdit ? [name, ...others, actions] : [name, ...others]}
      maxHeight="max(20rem, 100dvh - 16rem)"
      onRowClick={canEdit ? (row) => row.archivedAt || onEdit(row) : undefined}
      rowClassName={({ archivedAt }) => Boolean(archivedAt) && 'text-muted'}
    />
  );
}
