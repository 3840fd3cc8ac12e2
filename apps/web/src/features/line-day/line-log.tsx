import { ScrollText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { Badge } from '../../ui/badge.tsx';
import { Card } from '../../ui/card.tsx';
import { cn } from '../../ui/cn.ts';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { Pager, usePaging } from '../../ui/pager.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { usePlaceName } from '../results/use-place-name.ts';

const logQuery = graphql(`
  query LineLog($id: ID!, $last: Int!, $before: String) {
    line(id: $id) {
      skidsPerLap
      log(last: $last, before: $before) {
        totalCount
        pageInfo {
          hasNextPage: hasPreviousPage
          endCursor: startCursor
        }
        nodes {
          id
          number
          kind
          occurredAt
          presumed
          note
          category
          colour
          fixtures
          skid
          loadedSkids
          done {
            scrappedParts
            missingParts
          }
          author {
            name
          }
          release {
            firstNumber
            isCutShort
            run {
              number
              problemKind
            }
          }
          undoes {
            number
          }
          undoneBy {
            id
          }
        }
      }
    }
  }
`);

type LineEvent = NonNullable<ResultOf<typeof logQuery>['line']>['log']['nodes'][number];

/** All that has happened on a line, latest first. */
export function LineLog({ lineId }: { lineId: string }): ReactElement {
  const t = useTranslations('lineDay.log');
  const format = useFormat();
  const paging = usePaging(lineId);
  const query = useData(
    logQuery,
    { id: lineId, last: paging.page.first, before: paging.page.after },
    { live: true },
  );

  const [nameInLap, nameInList] = [
    usePlaceName(query.data?.line?.skidsPerLap ?? undefined),
    usePlaceName(undefined),
  ];

  function sentenceOf({ kind, release, skid, loadedSkids, done, ...event }: LineEvent): string {
    const inDay = (release?.firstNumber ?? 1) - 1 + (skid ?? loadedSkids ?? 0);
    const placeName = release?.run.problemKind === 'PLAN' ? nameInLap : nameInList;
    return t(`kind.${kind}`, {
      run: release?.run.number ?? 0,
      list: release?.isCutShort ? 'cutShort' : 'whole',
      place: placeName(kind === 'LOADED' ? inDay - 1 : inDay),
      parts: done.scrappedParts + done.missingParts,
      category: event.category ?? '',
      colour: event.colour ?? '',
      fixtures: Math.abs(event.fixtures),
      entry: event.undoes?.number ?? 0,
    });
  }

  const columns: Column<LineEvent>[] = [
    {
      id: 'number',
      header: t('number'),
      className: 'w-16 text-muted tabular-nums max-sm:hidden',
      cell: ({ number }) => number,
    },
    {
      id: 'when',
      header: t('when'),
      className: 'w-24 tabular-nums sm:w-44 sm:whitespace-nowrap',
      cell: ({ occurredAt }) => format.moment(occurredAt),
    },
    {
      id: 'what',
      header: t('what'),
      className: 'wrap-anywhere',
      cell: (event) => (
        <>
          <span className={cn(event.undoneBy && 'line-through')}>{sentenceOf(event)}</span>{' '}
          {event.undoneBy && <Badge>{t('undone')}</Badge>}
          {event.presumed && <Badge title={t('presumedHint')}>{t('presumed')}</Badge>}
          {event.note && <span className="block text-muted">{event.note}</span>}
        </>
      ),
    },
    { id: 'by', header: t('by'), className: 'max-sm:hidden', cell: ({ author }) => author?.name },
  ];

  return (
    <Card flush title={t('title')}>
      <Loaded query={query}>
        {({ line }) =>
          line && (
            <>
              <DataTable
                label={t('title')}
                rows={line.log.nodes.toReversed()}
                rowKey={({ id }) => id}
                columns={columns}
                maxHeight={420}
                empty={<EmptyState icon={ScrollText} title={t('none')} />}
              />
              <Pager paging={paging} connection={line.log} />
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
