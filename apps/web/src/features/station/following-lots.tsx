import { Flag, PaintBucket, Wrench } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { Swatch } from '../../ui/swatch.tsx';
import { type List, type Lot, lotsBetween } from './lists.ts';
import { useLotWords } from './use-lot-words.ts';

const SHOWN_AT_ONCE = 12;

interface FollowingLotsProps {
  lists: readonly List[];
  /** The list in hand, and the position at which its lot in hand ends. */
  list: List;
  from: number;
  /** Offers to confirm all that lies before a lot. */
  onPick?: (position: number) => void;
}

export function FollowingLots({ lists, list: inHand, from, onPick }: FollowingLotsProps): ReactElement {
  const t = useTranslations('station');
  const words = useLotWords();
  const [shown, setShown] = useState(SHOWN_AT_ONCE);
  const following = lotsBetween(lists, from, Infinity);
  const Row = onPick ? 'button' : 'div';
  return (
    <Card flush title={t('following')} className="text-base">
      {following.length === 0 && <EmptyState icon={Flag} title={t('last')} />}
      <ol className="divide-y">
        {following.slice(0, shown).map(({ list, lot }, index) => {
          const heading = [
            list !== (following[index - 1]?.list ?? inHand) && t('nextList', { name: words.list(list) }),
            lot.lap !== null && lot.number === 1 && t('lap', { lap: lot.lap }),
          ].filter(Boolean);
          return (
            <li key={`${list.id} ${lot.start}`}>
              {heading.length > 0 && (
                <p className="wrap-anywhere border-b bg-sunken px-4 py-1.5 font-semibold">
                  {heading.join(' · ')}
                </p>
              )}
              <Row
                {...(onPick && { type: 'button', onClick: () => onPick(list.startsAt + lot.start) })}
                className="wrap-anywhere block w-full px-4 py-2.5 text-left tabular-nums focus-visible:-outline-offset-2 enabled:hover:bg-page"
              >
                <LotRow lot={lot} />
              </Row>
            </li>
          );
        })}
      </ol>
      {following.length > shown && (
        <div className="border-t p-3">
          <Button className="h-12! w-full" onClick={() => setShown(shown * 4)}>
            {t('more', { lots: following.length - shown })}
          </Button>
        </div>
      )}
    </Card>
  );
}

function LotRow({ lot }: { lot: Lot }): ReactElement {
  const t = useTranslations('station');
  const format = useFormat();
  const words = useLotWords();
  return (
    <>
      <span className="flex flex-wrap items-baseline justify-between gap-x-4 font-semibold text-lg xl:text-xl">
        <span>
          {lot.category?.localName ?? words.colour(lot)}{' '}
          <span className="font-normal text-muted">{lot.reference}</span>
        </span>
        <span>{words.loads(lot)}</span>
      </span>
      <span className="flex flex-wrap items-center justify-between gap-x-4 xl:text-lg">
        <span className="flex items-center gap-2">
          {lot.swatch && <Swatch swatch={lot.swatch} className="size-5" />}
          {lot.colour?.localName}
          {lot.colourChange && (
            <PaintBucket role="img" aria-label={t('colourChange')} className="size-5 shrink-0 text-accent" />
          )}
        </span>
        <span className="text-muted">
          {words.skids(lot)}
          {lot.loadedAt && ` · ${format.weekdayTime(lot.loadedAt)}`}
        </span>
      </span>
      {lot.fixtureChanges.length > 0 && (
        <span className="mt-0.5 flex gap-2 text-warning">
          <Wrench role="img" aria-label={t('fixtures.title')} className="mt-0.5 size-4 shrink-0" />
          {words.fixtureChanges(lot).join(t('separator'))}
        </span>
      )}
    </>
  );
}
