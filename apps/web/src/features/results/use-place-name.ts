import { useTranslations } from 'next-intl';

/** How people name a position: "Skid 12", or in a plan "Lap 2, skid 12". */
export function usePlaceName(skidsPerLap: number | undefined): (position: number) => string {
  const t = useTranslations('results.place');
  return (position) =>
    skidsPerLap === undefined
      ? t('skid', { skid: position + 1 })
      : t('lapAndSkid', { lap: Math.floor(position / skidsPerLap) + 1, skid: (position % skidsPerLap) + 1 });
}
