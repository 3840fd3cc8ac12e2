import type { graphql } from '../../graphql/graphql.ts';

export type Timing = ReturnType<typeof graphql.scalar<'ReleaseTiming'>>;

export const TIMINGS: readonly Timing[] = ['NOW', 'AFTER_CURRENT'];

interface FromLineLink {
  when?: Timing;
  /** An order to take in as well. */
  order?: string | null;
  /** An earlier attempt, whose findings the page shows. */
  run?: string;
}

/** The page that plans from a line, within its plant. */
export function fromLinePage(lineId: string, link: FromLineLink = {}): string {
  const params = new URLSearchParams(Object.entries(link).filter(([, value]) => value)).toString();
  return `lines/${lineId}/plan${params && `?${params}`}`;
}

/** Whether a list still has skids to load. */
export function isUnfinished(release: { loadedSkids: number; skids: number } | null | undefined): boolean {
  return Boolean(release && release.loadedSkids < release.skids);
}
