import { useTranslations } from 'next-intl';
import { type ReactElement, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { cn } from '../../ui/cn.ts';
import { Swatch } from '../../ui/swatch.tsx';
import { endOf, type Lot, type Place, progressOf, rangeOf, restOf } from './lists.ts';
import { useLotWords } from './use-lot-words.ts';

const PAGE_RULE = `@page {
  size: A4;
  margin: 12mm 12mm 14mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; }
}`;

interface PrintoutProps {
  line: string;
  place: Place;
}

/** What is left of a list, on A4. It can run to thousands of rows, so it exists only while the browser prints. */
export function Printout(props: PrintoutProps): ReactElement {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), listening);
    window.addEventListener('afterprint', () => setPrinting(false), listening);
    return () => listening.abort();
  }, []);
  return (
    <div className="hidden print:block">
      <style>{PAGE_RULE}</style>
      {isPrinting && <Sheets {...props} />}
    </div>
  );
}

function Sheets({ line, place: { list, skid } }: PrintoutProps): ReactElement {
  const t = useTranslations('station');
  const format = useFormat();
  const words = useLotWords();
  const laps = new Map<number | null, Lot[]>();
  for (const lot of list.lots.filter((each) => endOf(each) > skid)) {
    const lap = laps.get(lot.lap) ?? [];
    lap.push(lot.start < skid ? restOf(lot, skid) : lot);
    laps.set(lot.lap, lap);
  }
  return (
    <>
      <h1 className="font-semibold text-xl">{`${line} · ${t('loadingList')}`}</h1>
      <p className="text-muted">
        {[
          t('releasedAt', { time: format.dateTime(list.createdAt) }),
          t('printedAt', { time: format.dateTime(Date.now()) }),
          t('progress', progressOf(list, skid)),
        ].join(' · ')}
      </p>
      {list.note && <p className="mt-1 font-semibold">{list.note}</p>}
      {[...laps].map(([lap, lots]) => (
        <LapTable
          key={lap}
          caption={lap === null ? words.list(list) : `${t('lap', { lap })} · ${words.list(list)}`}
          lots={lots}
        />
      ))}
    </>
  );
}

/** The caption is a row of the head, so that every page says which run and lap it belongs to. */
function LapTable({ caption, lots }: { caption: string; lots: readonly Lot[] }): ReactElement {
  const t = useTranslations('station');
  const labels = useLabels();
  const format = useFormat();
  const words = useLotWords();
  const [isPlan, isTimed] = [lots[0].lap !== null, lots[0].loadedAt !== null];
  const hasRefits = lots.some(({ fixtureChanges }) => fixtureChanges.length > 0);
  return (
    <table className="wrap-anywhere w-full table-fixed border-collapse text-left text-[9pt] leading-tight [&_td]:px-1 [&_td]:py-[1.5px] [&_td]:align-top [&_th]:px-1">
      <colgroup>
        <col className="w-5" />
        <col className="w-17" />
        {isPlan && <col className="w-11" />}
        {isTimed && <col className="w-17" />}
        <col className={hasRefits ? 'w-28' : undefined} />
        <col className={hasRefits ? 'w-28' : undefined} />
        <col className="w-24" />
        {hasRefits && <col />}
      </colgroup>
      <thead>
        <tr>
          <th
            colSpan={5 + Number(isPlan) + Number(hasRefits) + Number(isTimed)}
            className="pt-3 pb-1 font-semibold text-[11pt]"
          >
            {caption}
          </th>
        </tr>
        <tr className="border-ink border-b text-[8pt] text-muted *:pb-1 *:font-medium">
          <th>✓</th>
          <th>{t('skid')}</th>
          {isPlan && <th>{t('runningNumber')}</th>}
          {isTimed && <th>{t('time')}</th>}
          <th>{labels.colour}</th>
          <th>{labels.category}</th>
          <th>{isPlan ? t('skidsByParts') : labels.skids}</th>
          {hasRefits && <th>{t('fixtures.title')}</th>}
        </tr>
      </thead>
      <tbody>
        {lots.map((lot) => (
          <tr
            key={lot.start}
            className={cn(
              'break-inside-avoid border-border-strong border-b tabular-nums',
              lot.colourChange && 'border-t-2 border-t-ink',
            )}
          >
            <td>
              <span className="mt-px block size-3 border border-muted" />
            </td>
            <td>{rangeOf(lot)}</td>
            {isPlan && <td>{lot.runningNumber}</td>}
            {lot.loadedAt && <td>{format.weekdayTime(lot.loadedAt)}</td>}
            <td className={cn(lot.colourChange && 'font-semibold')}>
              <span className="flex gap-1">
                {lot.swatch && <Swatch swatch={lot.swatch} />}
                {words.colour(lot)}
              </span>
            </td>
            <td>
              <span className="font-semibold">{lot.category?.localName}</span> {lot.reference}
            </td>
            <td className="font-semibold">{words.loads(lot)}</td>
            {hasRefits && (
              <td className="whitespace-pre-line text-[7.5pt]">{words.fixtureChanges(lot).join('\n')}</td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
