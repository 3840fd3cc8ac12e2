import { useEffect, useState } from 'react';
import { useViewer } from '../../shell/viewer.tsx';
import { useStore } from '../../ui/store.ts';
import { createOutbox, type Entry, isWaiting, type Outbox } from './outbox.ts';
import type { Report } from './reports.ts';
import { sendReport } from './send-report.ts';

const RETRY_MS = 3_000;

const outboxes = new Map<string, Outbox<Report>>();

/** By line and not by person: what one shift left waiting goes out with the next, before anything newer. */
function outboxOf(lineId: string): Outbox<Report> {
  const known = outboxes.get(lineId);
  if (known) return known;
  const outbox = createOutbox<Report>(`paintloop:outbox:${lineId}:`, () => localStorage);
  window.addEventListener('storage', outbox.reread);
  window.addEventListener('beforeunload', (event) => outbox.isAtRisk() && event.preventDefault());
  outboxes.set(lineId, outbox);
  return outbox;
}

interface LineOutbox {
  outbox: Outbox<Report>;
  entries: readonly Entry<Report>[];
  /** Who else has left reports waiting. The log names the sender, so they are held until `adopt`. */
  leftBy: string[];
  adopt(): void;
}

/** A line's outbox on this device. While `canSend`, whatever waits in it is sent as soon as it can be. */
export function useOutbox(lineId: string, canSend: boolean): LineOutbox {
  const outbox = outboxOf(lineId);
  const entries = useStore(outbox.entries);
  const viewer = useViewer();
  const [isAdopted, setAdopted] = useState(false);
  const others = entries
    .filter(isWaiting)
    .flatMap(({ report: { author } }) => (author && author.id !== viewer.id ? author.name : []));
  const leftBy = isAdopted ? [] : [...new Set(others)];
  const isSending = canSend && leftBy.length === 0;
  useEffect(() => {
    if (!isSending) return;
    const flush = (): void => void outbox.flush((entry) => sendReport(lineId, entry));
    const timer = setInterval(flush, RETRY_MS);
    const stop = outbox.entries.subscribe(flush);
    window.addEventListener('online', flush);
    flush();
    return () => {
      clearInterval(timer);
      stop();
      window.removeEventListener('online', flush);
    };
  }, [outbox, lineId, isSending]);
  return { outbox, entries, leftBy, adopt: () => setAdopted(true) };
}
