import { isDueTerm, localise, type Problem, type Shortage } from '@paintloop/model';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { ColourName } from '../../shell/swatches.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { RowLink, TextLink } from '../../ui/link.tsx';
import type { FaultLinks } from '../results/fault-links.ts';

interface ShortageTableProps {
  problem: Problem;
  shortages: readonly Shortage[];
  links: FaultLinks;
}

export function ShortageTable({ problem, shortages, links }: ShortageTableProps): ReactElement {
  const t = useTranslations('plans.shortages');
  const locale = useLocale();
  const labels = useLabels();
  const format = useFormat();
  const columns: (Column<Shortage> | false)[] = [
    {
      id: 'item',
      header: t('item'),
      className: 'min-w-40',
      cell: ({ item }) => {
        const { category, colour } = problem.items[item];
        return (
          <span className="flex flex-col">
            {links.items ? (
              <RowLink href={links.items([item])}>{category}</RowLink>
            ) : (
              <span className="font-medium">{category}</span>
            )}
            <ColourName name={colour} />
          </span>
        );
      },
    },
    {
      id: 'parts',
      header: t('parts'),
      numeric: true,
      sortBy: (row) => row.parts,
      cell: (row) => format.number(row.parts),
    },
    {
      id: 'cause',
      header: t('binds'),
      sortBy: (row) => row.cause,
      cell: ({ item, cause, proven }) => (
        <Badge tone={proven ? 'danger' : 'warning'}>
          {isDueTerm(cause) ? labels['due' in problem.items[item] ? 'due' : cause] : t(`cause.${cause}`)}
        </Badge>
      ),
    },
    {
      id: 'message',
      header: t('why'),
      className: 'w-1/2 min-w-72',
      cell: (row) => (
        <>
          {localise(row, locale)}{' '}
          {row.rules && links.rules && <TextLink href={links.rules(row.rules)}>{t('openRules')}</TextLink>}
        </>
      ),
    },
    shortages.some(({ extraFixtures }) => extraFixtures) && {
      id: 'extra',
      header: t('extraFixtures'),
      numeric: true,
      sortBy: (row) => row.extraFixtures,
      cell: (row) => format.number(row.extraFixtures),
    },
  ];
  return (
    <Card flush title={t('title')} description={t('description', { count: shortages.length })}>
      <DataTable
        label={t('title')}
        rows={shortages.toSorted((a, b) => b.parts - a.parts)}
        columns={columns}
        rowKey={(row) => String(row.item)}
        maxHeight={250}
      />
    </Card>
  );
}
