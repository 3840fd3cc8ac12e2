import { isPainted } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { LoadingStep } from './loading-steps.ts';

/** What to do about the fixtures that a step's skids come back with, if anything. */
export function useFixtureText(): (step: LoadingStep) => string | undefined {
  const t = useTranslations('station.fixtures');
  return ({ fixtureChange, block }) => {
    if (!fixtureChange) return undefined;
    const { from } = fixtureChange;
    return from === undefined ? t('fit') : t(isPainted(block) ? 'replace' : 'remove', { from });
  };
}
