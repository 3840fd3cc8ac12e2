import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { cn } from '../../ui/cn.ts';

/** Less is within the time that it takes to confirm. */
const ON_TIME_MINUTES = 2;

/** "12 min behind", in the type size of its surroundings. Nothing for a line with no clock. */
export function Pace({ secondsBehind }: { secondsBehind: number | null | undefined }): ReactNode {
  const t = useTranslations('station.pace');
  if (secondsBehind == null) return null;
  const total = Math.round(Math.abs(secondsBehind) / 60);
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  const time = hours > 0 ? t('hours', { hours, minutes }) : t('minutes', { minutes });
  const state = total < ON_TIME_MINUTES ? 'onTime' : secondsBehind > 0 ? 'behind' : 'ahead';
  return (
    <span
      className={cn(
        'whitespace-nowrap rounded px-2 py-0.5 font-semibold',
        state === 'behind' ? 'bg-warning-soft text-warning' : 'bg-success-soft text-success',
      )}
    >
      {t(state, { time })}
    </span>
  );
}
