import { useTranslations } from 'next-intl';
import { useSkidsBefore } from './skid-numbers.ts';

/** How people name a position: "Skid 12", or in a plan "Lap 2, skid 12". */
export function usePlaceName(skidsPerLap: number | undefined): (position: number) => string {
  const t = useTranslations('results.place');
  const before = useSkidsBefore();
  return (position) => {
    const inDay = before + position;
    return skidsPerLap === undefined
      ? t('skid', { skid: inDay + 1 })
      : t('lapAndSkid', { lap: Math.floor(inDay / skidsPerLap) + 1, skid: (inDay % skidsPerLap) + 1 });
  };
}
