import { inkOn } from '@paintloop/model';
import { Check, PaintBucket, Wrench } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { cn } from '../../ui/cn.ts';
import { endOf, holds, type Lot, rangeOf, type Span } from './lists.ts';
import { useLotWords } from './use-lot-words.ts';

/** The lot to load now, in type that can be read from the far side of the line. `skid` is the next to go on. */
export function LotInHand({ lot, skid }: { lot: Lot; skid: number }): ReactElement {
  const t = useTranslations('station');
  const format = useFormat();
  const words = useLotWords();
  // Those that are done make room, as a lot can have dozens.
  const changes = lot.fixtureChanges.filter((change) => endOf(change) > skid);
  const putOn = changes.find((change) => change.putOn)?.putOn;
  return (
    <section
      aria-label={t('now')}
      className="wrap-anywhere flex flex-1 flex-col overflow-clip rounded-lg border border-swatch-outline bg-surface"
    >
      <div
        className="flex flex-wrap items-center justify-between gap-x-4 border-swatch-outline border-b bg-sunken px-4 py-3 lg:px-6 lg:py-4"
        style={lot.swatch ? { backgroundColor: lot.swatch, color: inkOn(lot.swatch) } : undefined}
      >
        <h2 className="font-semibold text-3xl tracking-tight xl:text-5xl/tight">{words.colour(lot)}</h2>
        {lot.colourChange && (
          <p className="flex items-center gap-2 font-semibold text-lg xl:text-xl">
            <PaintBucket className="size-5 shrink-0" />
            {t('colourChange')}
          </p>
        )}
      </div>
      <div className="flex flex-col gap-3 px-4 py-3 lg:px-6 lg:py-4">
        <div aria-live="polite">
          <p className="font-semibold text-3xl tracking-tight xl:text-5xl/tight">{lot.category?.localName}</p>
          <p className="text-xl xl:text-2xl">{lot.reference}</p>
          <div className="text-base text-muted tabular-nums lg:text-lg">
            <p>{words.place(lot)}</p>
            <p>
              {[
                lot.parts && t('partCount', { parts: lot.parts }),
                lot.loadedAt && t('plannedFor', { time: format.moment(lot.loadedAt) }),
              ]
                .filter(Boolean)
                .join(' · ')}
            </p>
          </div>
          <p className="mt-1 font-semibold text-xl tabular-nums xl:text-2xl">
            {t('nextSkid', { skid: words.skids(lot, { start: skid, skids: 1 }), left: endOf(lot) - skid })}
          </p>
        </div>
        <ul className="text-xl xl:text-2xl">
          {lot.stretches.map((stretch) => (
            <Step key={stretch.start} lot={lot} span={stretch} skid={skid} inHand="bg-accent-soft">
              {words.stretch(stretch)}
            </Step>
          ))}
        </ul>
        {changes.length > 0 && (
          <div>
            <h3 className="flex items-center gap-2 font-semibold text-lg text-warning">
              <Wrench className="size-5 shrink-0" />
              {putOn ? t('fixtures.titleOf', { category: putOn.localName }) : t('fixtures.title')}
            </h3>
            <ul className="mt-1 text-lg xl:text-xl">
              {changes.map((change) => (
                <Step key={change.start} lot={lot} span={change} skid={skid} inHand="bg-warning-soft">
                  {words.fixtureChange(change)}
                </Step>
              ))}
            </ul>
          </div>
        )}
      </div>
    </section>
  );
}

interface StepProps {
  lot: Lot;
  span: Span;
  skid: number;
  /** Its look while it holds the next skid. */
  inHand: string;
  children: ReactNode;
}

function Step({ lot, span, skid, inHand, children }: StepProps): ReactElement {
  const t = useTranslations('station');
  const isDone = endOf(span) <= skid;
  return (
    <li
      aria-current={holds(span, skid) ? 'step' : undefined}
      className={cn(
        '-mx-2 flex items-baseline gap-3 rounded-md px-2 py-1 tabular-nums',
        holds(span, skid) && `font-semibold ${inHand}`,
        isDone && 'text-muted',
      )}
    >
      <span className="w-22 shrink-0 whitespace-nowrap xl:w-28">{rangeOf(lot, span)}</span>
      <span className="min-w-0 flex-1">{children}</span>
      {isDone && <Check role="img" aria-label={t('done')} className="size-5 shrink-0 self-center" />}
    </li>
  );
}
