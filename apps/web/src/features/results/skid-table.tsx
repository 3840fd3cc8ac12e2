import { type Block, countSkids, isPainted, type Problem } from '@paintloop/model';
import { SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useDeferredValue, useMemo } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { Badge } from '../../ui/badge.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { SearchInput } from '../../ui/input.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { BlockColour, hasReferences, referenceOf, skidRange } from './block-label.tsx';
import { hasLateSkids, sceneOf } from './drawing/scene.ts';
import { useSkidsBefore } from './skid-numbers.ts';
import { findSkids, type SkidRow, skidBySkid } from './skid-search.ts';
import { usePlaceName } from './use-place-name.ts';

interface SkidTableProps {
  problem: Problem;
  sequence: readonly Block[];
  rowsAre: 'blocks' | 'skids';
  query: string;
  onQuery: (query: string) => void;
  /** The skid that was pressed in the picture. */
  picked: number | undefined;
}

/** The sequence as a searchable list, block by block or skid by skid. */
export function SkidTable({
  problem,
  sequence,
  rowsAre,
  query,
  onQuery,
  picked = -1,
}: SkidTableProps): ReactElement {
  const t = useTranslations('results');
  const labels = useLabels();
  const format = useFormat();
  const before = useSkidsBefore();
  const scene = useMemo(() => sceneOf(problem, sequence), [problem, sequence]);
  const changes = useMemo(() => new Set(scene.colourChanges), [scene]);
  const placeName = usePlaceName(scene.skidsPerLap);
  const settledQuery = useDeferredValue(query);
  const rows = useMemo(() => {
    const fillNames = { primer: t('fill.primer'), empty: t('fill.empty') };
    const found = findSkids(problem, scene.layout, settledQuery, fillNames, before);
    return rowsAre === 'skids' ? skidBySkid(found) : found;
  }, [problem, scene, settledQuery, rowsAre, before, t]);

  const isPlan = problem.kind === 'plan';
  const { timetable } = scene;
  const columns: (Column<SkidRow> | false)[] = [
    {
      id: 'position',
      header: t('column.skid'),
      className: 'w-28 whitespace-nowrap tabular-nums',
      cell: ({ start, skids }) => skidRange(before + start, skids),
    },
    isPlan && {
      id: 'place',
      header: t('column.place'),
      className: 'whitespace-nowrap text-muted',
      cell: ({ start }) => placeName(start),
    },
    timetable !== undefined && {
      id: 'loadedAt',
      header: t('column.loadedAt'),
      className: 'whitespace-nowrap tabular-nums',
      cell: ({ start }) => format.moment(timetable.loadedAt(start)),
    },
    timetable !== undefined &&
      isPlan && {
        id: 'offAt',
        header: t('column.offAt'),
        className: 'whitespace-nowrap text-muted tabular-nums',
        cell: ({ start, skids }) =>
          format.until(timetable.offAt(start + skids - 1, problem.line.skidsPerLap)),
      },
    { id: 'colour', header: labels.colour, cell: ({ block }) => <BlockColour block={block} /> },
    {
      id: 'category',
      header: labels.category,
      className: 'min-w-34',
      cell: ({ block }) => isPainted(block) && block.category,
    },
    hasReferences(problem) && {
      id: 'reference',
      header: labels.reference,
      cell: ({ block }) => referenceOf(problem, block),
    },
    rowsAre === 'blocks' && {
      id: 'skids',
      header: labels.skids,
      numeric: true,
      cell: ({ skids }) => format.number(skids),
    },
    isPlan && {
      id: 'load',
      header: labels.partsPerSkid,
      numeric: true,
      cell: ({ block }) => isPainted(block) && format.number(block.load),
    },
    {
      id: 'notes',
      header: t('column.notes'),
      hideHeader: true,
      className: 'w-32 space-x-1 whitespace-nowrap text-right',
      cell: ({ start, skids }) => (
        <>
          {hasLateSkids(scene, { start, end: start + skids }) && (
            <Badge tone="warning">{t('legend.late')}</Badge>
          )}
          {start < scene.frozen && <Badge>{t('legend.frozen')}</Badge>}
          {changes.has(start) && <Badge tone="accent">{t('legend.colourChange')}</Badge>}
        </>
      ),
    },
  ];

  return (
    <Card
      flush
      actions={
        <>
          <SearchInput label={t('search.label')} value={query} onChange={onQuery} className="w-96" />
          <span role="status" className="ml-auto text-muted">
            {t(settledQuery ? 'search.found' : 'search.all', {
              found: countSkids(rows),
              total: scene.layout.skids,
            })}
          </span>
        </>
      }
    >
      <DataTable
        label={t(`tab.${rowsAre}`)}
        rows={rows}
        columns={columns}
        rowKey={({ start }) => String(start)}
        maxHeight={480}
        rowClassName={({ start, skids }) =>
          picked >= start && picked < start + skids && 'bg-accent-soft font-medium'
        }
        empty={<EmptyState icon={SearchX} title={t('search.none')} description={t('search.hint')} />}
      />
    </Card>
  );
}
