import { compareSequences, type Schedule, SKID_CHANGE_KINDS, type SkidChange } from '@paintloop/model';
import { Equal } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { ColourName } from '../../shell/swatches.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import type { Tone } from '../../ui/tone.ts';
import { skidRange } from '../results/block-label.tsx';
import { CompactStrip } from '../results/compact-strip.tsx';
import { useSkidsBefore } from '../results/skid-numbers.ts';

const CHANGE_TONES: Record<SkidChange['kind'], Tone> = {
  moved: 'info',
  added: 'success',
  removed: 'warning',
  reloaded: 'neutral',
};

interface WhatMovedProps {
  parentNumber: number;
  before: Schedule;
  after: Schedule;
}

export function WhatMoved({ parentNumber, before, after }: WhatMovedProps): ReactElement {
  const t = useTranslations('replan.moved');
  const labels = useLabels();
  const format = useFormat();
  const skidsBefore = useSkidsBefore();
  const comparison = useMemo(
    () =>
      compareSequences(
        { problem: before.problem, sequence: before.sequence },
        { problem: after.problem, sequence: after.sequence },
      ),
    [before.problem, before.sequence, after.problem, after.sequence],
  );
  const isPlan = after.problem.kind === 'plan';
  const place = (end: 'from' | 'to'): Column<SkidChange> => ({
    id: end,
    header: t(end),
    numeric: true,
    sortBy: (change) => change[end],
    cell: ({ [end]: start, skids }) => (start === undefined ? '–' : skidRange(skidsBefore + start, skids)),
  });
  const columns: (Column<SkidChange> | false)[] = [
    {
      id: 'kind',
      header: t('change'),
      sortBy: ({ kind }) => kind,
      cell: ({ kind }) => <Badge tone={CHANGE_TONES[kind]}>{t(kind)}</Badge>,
    },
    {
      id: 'category',
      header: labels.category,
      cell: ({ category, reference }) => [category, reference].filter(Boolean).join(' · '),
    },
    { id: 'colour', header: labels.colour, cell: ({ colour }) => <ColourName name={colour} /> },
    { id: 'skids', header: labels.skids, numeric: true, cell: ({ skids }) => format.number(skids) },
    isPlan && {
      id: 'load',
      header: labels.partsPerSkid,
      numeric: true,
      cell: ({ fromLoad, toLoad }) => [...new Set([fromLoad, toLoad])].filter(Boolean).join(' → '),
    },
    place('from'),
    place('to'),
  ];
  const title = t('title', { number: parentNumber });
  return (
    <Card flush title={title} description={t('description')}>
      <div className="flex flex-col gap-4 border-b p-4">
        <Stats>
          <Stat
            label={t('kept')}
            value={format.number(comparison.kept)}
            note={comparison.shifted > 0 && t('shifted', { count: comparison.shifted })}
          />
          {SKID_CHANGE_KINDS.filter((kind) => isPlan || kind !== 'reloaded').map((kind) => (
            <Stat key={kind} label={t(kind)} value={format.number(comparison[kind])} />
          ))}
        </Stats>
        <div className="grid grid-cols-[auto_1fr] items-center gap-x-4 gap-y-2 text-muted">
          {t('before')}
          <CompactStrip sequence={before.sequence} />
          {t('after')}
          <CompactStrip sequence={after.sequence} />
        </div>
      </div>
      <DataTable
        label={title}
        rows={comparison.changes}
        columns={columns}
        rowKey={({ from, to }) => `${from} ${to}`}
        maxHeight={400}
        empty={<EmptyState icon={Equal} title={t('nothing')} />}
      />
    </Card>
  );
}
