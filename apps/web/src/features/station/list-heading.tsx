import { runsBy } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { type List, type Place, progressOf } from './lists.ts';
import { Pace, type PaceProps } from './pace.tsx';
import { useLotWords } from './use-lot-words.ts';

export function ListProgress({ place, pace }: { place: Place; pace?: PaceProps }): ReactElement {
  const t = useTranslations('station');
  const format = useFormat();
  const words = useLotWords();
  const { list, skid } = place;
  return (
    <div className="flex flex-col gap-1.5">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 text-base tabular-nums lg:text-lg">
        <p className="wrap-anywhere text-muted max-sm:w-full sm:flex-1">
          {words.list(list)}
          <span className="max-sm:hidden">
            {' '}
            · {t('releasedAt', { time: format.dateTime(list.createdAt) })}
          </span>
        </p>
        <p className="font-semibold max-sm:grow">{t('progress', progressOf(list, skid))}</p>
        <Pace {...pace} />
      </div>
      <ListBand list={list} loaded={skid} />
    </div>
  );
}

export function ListNotices({
  list,
  isNew,
  onSeen,
}: {
  list: List;
  isNew: boolean;
  onSeen: () => void;
}): ReactElement {
  const t = useTranslations('station');
  const words = useLotWords();
  return (
    <>
      {isNew && (
        <Callout
          tone="warning"
          title={t('newList', { name: words.list(list) })}
          className="text-base lg:text-lg"
          actions={
            <Button className="h-12!" onClick={onSeen}>
              {t('understood')}
            </Button>
          }
        >
          {t('newListHint')}
        </Callout>
      )}
      {list.note && <Callout className="text-base lg:text-lg">{list.note}</Callout>}
    </>
  );
}

/** A list's colours from end to end, with what is loaded faded. The words beside it say the same. */
function ListBand({ list, loaded }: { list: List; loaded: number }): ReactElement {
  const runs = runsBy(list.lots, ({ swatch }) => swatch);
  return (
    <svg
      aria-hidden
      viewBox={`0 0 ${list.skids} 1`}
      preserveAspectRatio="none"
      shapeRendering="crispEdges"
      className="h-4 w-full shrink-0 rounded-sm border border-swatch-outline bg-sunken"
    >
      {runs.map(({ start, skids, swatch }) => (
        <rect key={start} x={start} width={skids} height={1} fill={swatch ?? 'none'} />
      ))}
      <rect width={loaded} height={1} className="fill-page/75" />
      <path
        d={`M${loaded} 0v1`}
        vectorEffect="non-scaling-stroke"
        strokeWidth={4}
        className="stroke-accent"
      />
    </svg>
  );
}
