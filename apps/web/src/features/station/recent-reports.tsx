import { Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { cn } from '../../ui/cn.ts';
import { type Entry, isWaiting } from './outbox.ts';
import type { Incident, Report } from './reports.ts';
import type { LineState } from './use-line.ts';

interface RecentReportsProps {
  line: LineState;
  unheard: readonly Entry<Report>[];
  categories: ReadonlyMap<string, string>;
  describe: (incident: Incident) => [string, string];
  /** Absent for a viewer. */
  onReport?: (report: Report) => void;
}

interface Row {
  incident: Incident;
  /** How `undoReport` finds it. */
  name: { eventId: string } | { reportKey: string };
  key: string;
  details: (string | null | false | undefined)[];
  isUndone: boolean;
}

/** Scrap, missing parts and fixtures, from every device and from this one's outbox, latest first. */
export function RecentReports({
  line,
  unheard,
  categories,
  describe,
  onReport,
}: RecentReportsProps): ReactNode {
  const t = useTranslations('station');
  const format = useFormat();
  const id = useId();
  const { reports } = line.station;
  const undone = unheard.flatMap(({ report }) =>
    report.kind === 'UNDONE' ? (report.eventId ?? report.reportKey) : [],
  );
  const unsent = unheard.flatMap((entry): Row[] => {
    const { key, report } = entry;
    if (!('count' in report)) return [];
    const details = [
      report.occurredAt && format.weekdayTime(report.occurredAt),
      isWaiting(entry) && t('notSent'),
    ];
    return [{ key, incident: report, name: { reportKey: key }, details, isUndone: undone.includes(key) }];
  });
  const logged = reports.map(
    ({ eventId, idempotencyKey, occurredAt, authorName, isUndone, ...incident }): Row => {
      const key = idempotencyKey ?? eventId;
      return {
        key,
        incident: incident as Incident,
        name: idempotencyKey ? { reportKey: idempotencyKey } : { eventId },
        details: [format.weekdayTime(occurredAt), authorName],
        isUndone: isUndone || undone.includes(eventId) || undone.includes(key),
      };
    },
  );
  const rows = [...unsent.reverse(), ...logged];
  if (rows.length + line.fixturesOut.length === 0) return null;

  const out = line.fixturesOut.map(
    ({ category, fixtures }) => `${categories.get(category) ?? category} × ${fixtures}`,
  );
  return (
    <Card flush title={t('recent')} className="text-base">
      {out.length > 0 && (
        <p className="wrap-anywhere border-b bg-warning-soft px-4 py-2 font-medium text-warning">
          {t('fixturesOut', { list: out.join(t('separator')) })}
        </p>
      )}
      <ul
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a viewer has no button by which to scroll it.
        tabIndex={0}
        aria-label={t('recent')}
        className="max-h-44 divide-y overflow-y-auto focus-visible:-outline-offset-2"
      >
        {rows.map(({ key, incident, name, details, isUndone }, index) => {
          const [what, where] = describe(incident);
          return (
            <li key={key} className="flex items-center gap-3 px-4 py-2">
              <div id={`${id}-${index}`} className="wrap-anywhere min-w-0 flex-1">
                <p className={cn(isUndone && 'text-muted line-through')}>
                  <span className="font-semibold">{what}</span> · {where}
                </p>
                <p className="text-muted text-sm">
                  {[...details, incident.note].filter(Boolean).join(' · ')}
                </p>
              </div>
              {isUndone ? (
                <span className="text-muted">{t('undone')}</span>
              ) : (
                onReport && (
                  <Button
                    icon={Undo2}
                    className="h-12!"
                    aria-describedby={`${id}-${index}`}
                    onClick={() => onReport({ kind: 'UNDONE', ...name, incident })}
                  >
                    {t('takeBack')}
                  </Button>
                )
              )}
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
