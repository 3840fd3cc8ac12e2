import { CloudOff, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useEffect, useState } from 'react';
import { type Entry, isWaiting } from './outbox.ts';
import type { Report } from './reports.ts';

const SHOWN_MS = 4_000;
const PILL =
  'wrap-anywhere flex items-center gap-2 rounded-2xl border px-4 py-1.5 font-semibold text-base shadow-overlay';

interface OutboxStatusProps {
  entries: readonly Entry<Report>[];
  isAtRisk: boolean;
  describe: (report: Report) => string;
}

/** Floats above the controls: how many reports wait, or for a moment the undo that has just arrived. */
export function OutboxStatus({ entries, isAtRisk, describe }: OutboxStatusProps): ReactElement {
  const t = useTranslations('station');
  const waiting = entries.filter(isWaiting).length;
  const last = entries.at(-1);
  const arrivedKey = last?.logged === undefined ? undefined : last.key;
  const [fadedKey, setFadedKey] = useState(arrivedKey);
  useEffect(() => {
    const timer = setTimeout(() => arrivedKey && setFadedKey(arrivedKey), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [arrivedKey]);
  const isUndo = last?.report.kind === 'UNLOADED' || last?.report.kind === 'UNDONE';
  const news = arrivedKey && arrivedKey !== fadedKey && isUndo && last.report;
  return (
    <p role="status" className="pointer-events-none absolute inset-x-3 bottom-full mx-auto mb-2 w-fit">
      {waiting > 0 && (
        <span
          className={`${PILL} animate-late border-warning/40 bg-warning-soft text-warning [animation-delay:1s]`}
        >
          <CloudOff className="size-5 shrink-0" />
          {t(isAtRisk ? 'waitingUnstored' : 'waiting', { count: waiting })}
        </span>
      )}
      {waiting === 0 && news && (
        <span className={`${PILL} border-border-strong bg-surface`}>
          <Undo2 className="size-5 shrink-0" />
          {describe(news)}
        </span>
      )}
    </p>
  );
}
