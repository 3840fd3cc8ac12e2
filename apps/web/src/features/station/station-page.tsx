'use client';

import { ChevronLeft, Printer } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useEffect, useEffectEvent } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { AccountMenu } from '../../shell/account-menu.tsx';
import { usePlant } from '../../shell/plant.tsx';
import { useViewer } from '../../shell/viewer.tsx';
import { ButtonLink, IconButton } from '../../ui/button.tsx';
import { NotFoundState } from '../../ui/not-found-state.tsx';
import { PageTitle } from '../../ui/page-header.tsx';
import { LoadingState } from '../../ui/states.tsx';
import { Board } from './board.tsx';
import { listFragment } from './lists.ts';
import { useLine } from './use-line.ts';

/** Apart from the line's state, which comes with every report: lists are large, and change only with a release. */
const listsQuery = graphql(
  `
    query StationLists($lineId: ID!) {
      line(id: $lineId) {
        id
        name
        plant {
          id
          lines {
            id
          }
        }
        station {
          releases {
            ...StationList
          }
        }
      }
    }
  `,
  [listFragment],
);

const RETRY_MS = 3_000;

export function StationPage(): ReactElement {
  const { lineId } = useParams<{ lineId: string }>();
  const plant = usePlant();
  const query = useData(listsQuery, { lineId });
  return (
    <main className="flex min-h-dvh flex-col print:block">
      <Loaded query={query}>
        {({ line }) =>
          line?.plant.id === plant.id ? (
            <Station key={line.id} line={line} reload={query.reload} />
          ) : (
            <NotFoundState />
          )
        }
      </Loaded>
    </main>
  );
}

interface StationProps {
  line: NonNullable<ResultOf<typeof listsQuery>['line']>;
  reload: () => Promise<void>;
}

function Station({ line: { id, name, plant, station }, reload }: StationProps): ReactElement {
  const t = useTranslations('station');
  const { role, path } = usePlant();
  const { plants } = useViewer();
  const state = useLine(id);

  const [shown, wanted] = [station, state?.station ?? station].map(({ releases }) =>
    releases.map((release) => release.id).join(),
  );
  const reloadLists = useEffectEvent(reload);
  useEffect(() => {
    if (shown === wanted) return;
    void reloadLists();
    const timer = setInterval(() => reloadLists(), RETRY_MS);
    return () => clearInterval(timer);
  }, [shown, wanted]);

  const hasElsewhere =
    role !== 'OPERATOR' || plant.lines.length !== 1 || plant.lines[0].id !== id || plants.length > 1;
  return (
    <>
      <PageTitle title={`${name} · ${t('title')}`} />
      <header className="flex items-center gap-3 px-3 py-2 lg:px-6 lg:pt-4 print:hidden">
        {hasElsewhere && (
          <ButtonLink
            href={path()}
            icon={ChevronLeft}
            aria-label={t('leave')}
            title={t('leave')}
            className="size-11! px-0"
          />
        )}
        <h1 className="wrap-anywhere line-clamp-2 min-w-0 flex-1 font-semibold text-xl tracking-tight lg:text-2xl">
          {name}
        </h1>
        {station.releases.length > 0 && (
          <IconButton
            variant="secondary"
            icon={Printer}
            label={t('print')}
            className="size-11!"
            onClick={() => window.print()}
          />
        )}
        <div className="grid min-w-11 max-w-56">
          <AccountMenu />
        </div>
      </header>
      {state ? <Board lineId={id} lineName={name} line={state} lists={station.releases} /> : <LoadingState />}
    </>
  );
}
