import { useTranslations } from 'next-intl';
import { type List, placeAt } from './lists.ts';
import type { Incident, Report } from './reports.ts';
import { useLotWords } from './use-lot-words.ts';

interface ReportWords {
  /** What happened, and to what. */
  incident(incident: Incident): [string, string];
  report(report: Report): string;
}

export function useReportWords(lists: readonly List[], categories: ReadonlyMap<string, string>): ReportWords {
  const t = useTranslations('station.said');
  const words = useLotWords();

  function skidAt(position: number | null): { part: string; place: string } | undefined {
    const { lot, skid = 0 } = (position !== null && placeAt(lists, position)) || {};
    return lot && { part: words.part(lot), place: words.place(lot, { start: skid, skids: 1 }) };
  }

  function incident({ kind, count, category, position }: Incident): [string, string] {
    const skid = skidAt(position);
    return [
      t(kind, { count }),
      skid ? `${skid.part} · ${skid.place}` : (categories.get(category) ?? category),
    ];
  }

  function report(said: Report): string {
    if (said.kind === 'UNDONE') return t('UNDONE', { report: incident(said.incident).join(' · ') });
    if ('count' in said) return incident(said).join(' · ');
    const place = skidAt(Math.min(said.from, said.to))?.place;
    return [t(said.kind, { count: Math.abs(said.to - said.from) }), place].filter(Boolean).join(' · ');
  }

  return { incident, report };
}
