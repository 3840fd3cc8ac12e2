import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import type { Entry, Outbox } from './outbox.ts';
import type { Report } from './reports.ts';

interface RefusedReportsProps {
  entries: readonly Entry<Report>[];
  outbox: Outbox<Report>;
  describe: (report: Report) => string;
}

/** One cause, such as a list that was withdrawn, may refuse a whole row of reports, so they are shown by reason. */
export function RefusedReports({ entries, outbox, describe }: RefusedReportsProps): ReactNode {
  const t = useTranslations('station.refused');
  return [...new Set(entries.flatMap(({ refusal }) => refusal ?? []))].map((reason) => {
    const refused = entries.filter(({ refusal }) => refusal === reason);
    const toEach = (act: (key: string) => void) => (): void => {
      for (const { key } of refused) act(key);
    };
    return (
      <Callout
        key={reason}
        tone="danger"
        title={t('title', { count: refused.length, reason })}
        className="text-base [&_button]:h-12!"
        actions={
          <>
            <Button onClick={toEach(outbox.retry)}>{t('retry')}</Button>
            <Button onClick={toEach(outbox.discard)}>{t('discard')}</Button>
          </>
        }
      >
        {refused.map(({ key, report }) => (
          <p key={key}>{describe(report)}</p>
        ))}
      </Callout>
    );
  });
}
