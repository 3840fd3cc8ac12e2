import { useTranslations } from 'next-intl';

type RunKind = 'SOLVE' | 'STUDY' | 'MANUAL';

/** The page of a run within its plant. */
export function runPage({ id, kind }: { id: string; kind?: RunKind }): string {
  return `${kind === 'STUDY' ? 'studies' : 'runs'}/${id}`;
}

/** "Run 12 · Early shift". Without a name, the number alone. */
export function useRunName(): (run: { number: number; name?: string | null; kind?: RunKind }) => string {
  const t = useTranslations('runs');
  return ({ number, name, kind }) =>
    [t(kind === 'STUDY' ? 'studyNumber' : 'runNumber', { number }), name].filter(Boolean).join(' · ');
}

export function isUnderWay({ state }: { state: string }): boolean {
  return state === 'QUEUED' || state === 'RUNNING';
}
