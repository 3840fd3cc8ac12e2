'use client';

import { ChevronLeft, Hourglass, Printer } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { NotFoundState } from '../../ui/not-found-state.tsx';
import { PageTitle } from '../../ui/page-header.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { LoadedRun } from '../runs/run-content.tsx';
import { useRunName } from '../runs/run-name.ts';
import { LoadingBoard } from './loading-board.tsx';
import { Printout } from './printout.tsx';

const stationQuery = graphql(`
  query Station($lineId: ID!) {
    line(id: $lineId) {
      id
      name
      plant {
        id
      }
      currentRelease {
        id
        createdAt
        note
        author {
          name
        }
        run {
          id
          number
          name
        }
      }
    }
  }
`);

export function StationPage(): ReactElement {
  const { lineId } = useParams<{ lineId: string }>();
  const plant = usePlant();
  const query = useData(stationQuery, { lineId }, { live: true });
  return (
    <main className="flex h-dvh flex-col gap-4 p-4 lg:p-6 print:block print:h-auto print:p-0">
      <Loaded query={query}>
        {({ line }) => (line?.plant.id === plant.id ? <Station line={line} /> : <NotFoundState />)}
      </Loaded>
    </main>
  );
}

function Station({ line }: { line: NonNullable<ResultOf<typeof stationQuery>['line']> }): ReactElement {
  const t = useTranslations('station');
  const format = useFormat();
  const plant = usePlant();
  const runName = useRunName();
  const release = line.currentRelease;
  const [seenId, setSeenId] = useState(release?.id);
  const released =
    release &&
    [t('releasedAt', { time: format.dateTime(release.createdAt) }), release.author?.name]
      .filter(Boolean)
      .join(' · ');
  return (
    <>
      <PageTitle title={`${line.name} · ${t('title')}`} />
      <header className="flex items-center gap-4 print:hidden">
        <ButtonLink
          href={plant.path()}
          size="lg"
          icon={ChevronLeft}
          aria-label={t('leave')}
          title={t('leave')}
          className="w-10 px-0"
        />
        <div className="min-w-0 flex-1">
          <h1 className="truncate font-semibold text-2xl tracking-tight">{line.name}</h1>
          <p className="text-base text-muted">
            {release ? `${runName(release.run)} · ${released}` : t('title')}
          </p>
        </div>
        {release && (
          <Button size="lg" icon={Printer} onClick={() => window.print()}>
            {t('print')}
          </Button>
        )}
      </header>
      {!release ? (
        <div className="flex-1 text-xl">
          <EmptyState icon={Hourglass} title={t('empty')} description={t('emptyHint')} />
        </div>
      ) : (
        <>
          {release.id !== seenId && (
            <Callout
              tone="warning"
              title={t('newRelease', { time: format.time(release.createdAt) })}
              className="text-xl print:hidden [&_svg]:mt-1 [&_svg]:size-5"
              actions={
                <Button size="lg" onClick={() => setSeenId(release.id)}>
                  {t('understood')}
                </Button>
              }
            />
          )}
          {release.note && (
            <Callout className="text-xl print:hidden [&_svg]:mt-1 [&_svg]:size-5">{release.note}</Callout>
          )}
          {/* Keyed, so that the last release is never shown under the name of this one while it loads. */}
          <LoadedRun key={release.id} id={release.run.id}>
            {({ problem, result }) =>
              result?.sequence && (
                <>
                  <LoadingBoard
                    lineId={line.id}
                    releaseId={release.id}
                    problem={problem}
                    sequence={result.sequence}
                  />
                  <Printout
                    title={line.name}
                    run={runName(release.run)}
                    released={released}
                    note={release.note}
                    problem={problem}
                    sequence={result.sequence}
                  />
                </>
              )
            }
          </LoadedRun>
        </>
      )}
    </>
  );
}
