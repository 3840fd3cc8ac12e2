import { useNow, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { cn } from '../../ui/cn.ts';

/** Less is within the time that it takes to confirm. */
const ON_TIME_MINUTES = 2;
/** A line may have stalled in the middle of a lot, which shows only once the lot is overdue. */
const STALE_MS = 5 * 60_000;

export interface PaceProps {
  secondsBehind?: number | null;
  lastReportAt?: string | null;
}

/** "12 min behind", in the type size of its surroundings. Nothing for a line with no clock. */
export function Pace({ secondsBehind, lastReportAt }: PaceProps): ReactNode {
  const t = useTranslations('station.pace');
  const format = useFormat();
  const now = useNow({ updateInterval: 60_000 });
  if (secondsBehind == null) return null;
  const total = Math.round(Math.abs(secondsBehind) / 60);
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  const time = hours > 0 ? t('hours', { hours, minutes }) : t('minutes', { minutes });
  const state = total < ON_TIME_MINUTES ? 'onTime' : secondsBehind > 0 ? 'behind' : 'ahead';
  const isStale = lastReportAt && now.getTime() - Date.parse(lastReportAt) > STALE_MS;
  const calm = isStale ? 'bg-sunken' : 'bg-success-soft text-success';
  return (
    <span
      className={cn(
        'rounded px-2 py-0.5 font-semibold',
        state === 'behind' ? 'bg-warning-soft text-warning' : calm,
      )}
    >
      {t(state, { time })}
      {isStale && (
        <span className="font-normal">
          {' '}
          · {t('lastConfirmed', { time: format.weekdayTime(lastReportAt) })}
        </span>
      )}
    </span>
  );
}
