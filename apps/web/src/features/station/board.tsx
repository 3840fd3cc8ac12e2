import { Flag, Hourglass } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { usePlant } from '../../shell/plant.tsx';
import { useViewer } from '../../shell/viewer.tsx';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { Card } from '../../ui/card.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { type Actions, Controls } from './controls.tsx';
import { FollowingLots } from './following-lots.tsx';
import { ListNotices, ListProgress } from './list-heading.tsx';
import { categoriesAt, endOf, type List, placeAt } from './lists.ts';
import { LotInHand } from './lot-in-hand.tsx';
import { OutboxStatus } from './outbox-status.tsx';
import { Printout } from './printout.tsx';
import { RecentReports } from './recent-reports.tsx';
import { RefusedReports } from './refused-reports.tsx';
import { ReportDialog } from './report-dialog.tsx';
import {
  fixturesOutAfter,
  INCIDENT_KINDS,
  lastIncident,
  moveReport,
  oneTouchReports,
  positionAfter,
  type Report,
  stepsTo,
  undoTarget,
  unheardOf,
} from './reports.ts';
import type { LineState } from './use-line.ts';
import { useOutbox } from './use-outbox.ts';
import { useReportWords } from './use-report-words.ts';

interface BoardProps {
  lineId: string;
  lineName: string;
  line: LineState;
  lists: readonly List[];
}

/** The line as the server last told of it, moved on by what this device has reported since. */
export function Board({ lineId, lineName, line, lists }: BoardProps): ReactElement {
  const t = useTranslations('station');
  const { canReport } = usePlant();
  const viewer = useViewer();
  const { outbox, entries, leftBy, adopt } = useOutbox(lineId, canReport);
  const [dialog, setDialog] = useState<'report' | { upTo: number }>();

  const heard = line.station.reports;
  // The event may come before the answer to the report.
  const unheard = (canReport ? unheardOf(entries, line.eventCount) : []).filter(
    ({ key }) => !heard.some(({ idempotencyKey }) => idempotencyKey === key),
  );
  const reports = unheard.map(({ report }) => report);
  const position = positionAfter(line.position, reports);
  const place = placeAt(lists, position);
  const categories = categoriesAt(lists, position);
  const words = useReportWords(lists, categories);

  // The list that the reader knows to be in hand. Null is none.
  const [knownId, setKnownId] = useState(place?.list.id ?? null);
  if (!place) {
    return (
      <div className="flex-1 text-xl">
        <EmptyState icon={Hourglass} title={t('empty')} description={t('emptyHint')} />
      </div>
    );
  }
  if (knownId === null) setKnownId(place.list.id);
  const { list, lot, skid } = place;

  function report(made: Report | undefined): void {
    if (!made) return;
    adopt();
    const occurredAt = new Date(Date.now() + line.clockOffsetMs).toISOString();
    outbox.add({ ...made, occurredAt, author: { id: viewer.id, name: viewer.name } });
  }
  const moveTo = (to: number) => (): void => {
    for (const step of stepsTo(lists, position, to)) report(moveReport(lists, step, unheard));
    if (placeAt(lists, to)?.lot !== lot) window.scrollTo(0, 0);
  };
  const moves = [...line.station.confirmations.toReversed(), ...reports.filter((each) => 'from' in each)];
  const undoTo = undoTarget(lists, position, moves);
  // Behind an undo, a later list may take over in the middle of the lot.
  const takeover = lists[lists.indexOf(list) + 1]?.startsAt ?? Infinity;
  const lotEnd = lot && Math.min(list.startsAt + endOf(lot), takeover);
  const out = fixturesOutAfter(line.fixturesOut, reports, heard);
  const oneTouch = oneTouchReports(lists, position, [...out.keys()]);
  const kinds = INCIDENT_KINDS.filter((kind) => oneTouch[kind]);
  const reporting = (made: Report | undefined): Actions['lot'] => made && (() => report(made));
  const last = lastIncident(
    entries,
    heard.flatMap(({ isUndone, idempotencyKey }) => (isUndone ? idempotencyKey : [])),
  );
  const [what, where] = last ? words.incident(last.sum) : [];
  const actions: Actions = {
    undo:
      reporting(last && { kind: 'UNDONE', reportKey: last.key, incident: last.incident }) ??
      (undoTo === undefined ? undefined : moveTo(undoTo)),
    skid: lot && moveTo(position + 1),
    lot: lotEnd === undefined ? undefined : moveTo(lotEnd),
    SCRAPPED: reporting(oneTouch.SCRAPPED),
    MISSING: reporting(oneTouch.MISSING),
    FIXTURES_OUT: reporting(oneTouch.FIXTURES_OUT),
    FIXTURES_BACK: reporting(oneTouch.FIXTURES_BACK),
    other: kinds.length > 0 ? () => setDialog('report') : undefined,
  };
  const close = (): void => setDialog(undefined);

  return (
    <>
      <div className="flex flex-1 flex-col gap-3 px-3 pb-3 lg:gap-4 lg:px-6 print:hidden">
        <ListProgress
          place={place}
          pace={line.currentRelease?.id === list.id ? line.currentRelease : undefined}
        />
        <ListNotices list={list} isNew={list.id !== knownId} onSeen={() => setKnownId(list.id)} />
        <div className="grid flex-1 grid-cols-1 items-start gap-3 lg:grid-cols-2 lg:gap-4">
          <div className="flex flex-col">
            {lot ? (
              <LotInHand lot={lot} skid={skid} />
            ) : (
              <Card className="text-xl">
                <EmptyState icon={Flag} title={t('ended')} description={t('endedHint')} />
              </Card>
            )}
          </div>
          <div className="flex flex-col gap-3 lg:gap-4">
            <RecentReports
              line={line}
              unheard={unheard}
              categories={categories}
              describe={words.incident}
              onReport={canReport ? report : undefined}
            />
            {lotEnd !== undefined && (
              <FollowingLots
                lists={lists}
                list={list}
                from={lotEnd}
                onPick={canReport ? (upTo) => setDialog({ upTo }) : undefined}
              />
            )}
          </div>
        </div>
      </div>
      {canReport && (
        <div className="sticky bottom-0 flex flex-col gap-2 border-t bg-page px-3 py-2 lg:px-6 lg:py-3 print:hidden">
          <div className="flex max-h-[35dvh] flex-col gap-2 overflow-y-auto empty:hidden">
            <RefusedReports entries={entries} outbox={outbox} describe={words.report} />
            {leftBy.length > 0 && (
              <Callout
                tone="warning"
                title={t('left.title', { names: leftBy.join(t('separator')) })}
                className="text-base [&_button]:h-12!"
                actions={<Button onClick={adopt}>{t('left.send')}</Button>}
              >
                {t('left.hint')}
              </Callout>
            )}
            {last && (
              <Callout tone="success" className="py-1.5! text-base lg:text-lg">
                <span className="font-semibold">{what}</span> · {where}
              </Callout>
            )}
          </div>
          <OutboxStatus entries={entries} isAtRisk={outbox.isAtRisk()} describe={words.report} />
          <Controls actions={actions} undoesReport={last !== undefined} />
        </div>
      )}
      {dialog === 'report' && (
        <ReportDialog {...{ kinds, lists, position, categories, out }} onReport={report} onClose={close} />
      )}
      {typeof dialog === 'object' && dialog.upTo > position && (
        <FormDialog
          title={t('catchUp.title', { skids: dialog.upTo - position })}
          description={t('catchUp.hint')}
          submitLabel={t('catchUp.confirm')}
          onSubmit={() => {
            moveTo(dialog.upTo)();
            close();
          }}
          onClose={close}
        />
      )}
      <Printout line={lineName} place={place} />
    </>
  );
}
