import { countSkids, isPainted, sliceBlocks } from './blocks.ts';
import type { RuleSubject } from './rules/rule-type.ts';
import type { LoadedBlock } from './schema/block.ts';

type Skid = Record<RuleSubject, string>;

/** What a line says of the time before its first skid. */
export interface Past {
  previous?: Skid;
  loaded?: readonly LoadedBlock[];
}

/** The last skid painted before the order, whether `loaded` or `previous` gives it. */
export function lastPainted({ loaded, previous }: Past): Skid | undefined {
  return loaded?.findLast(isPainted) ?? previous;
}

/** What the first skid follows. Colours look through primer and empty skids; after one there is no category. */
export function valueAhead(line: Past, subject: RuleSubject): string | undefined {
  const last = line.loaded?.at(-1);
  return subject === 'category' && last && !isPainted(last) ? undefined : lastPainted(line)?.[subject];
}

/** How many loaded skids a run of `valueAhead` already has. `previous` alone counts for none. */
export function runAhead(line: Past, subject: RuleSubject): number {
  const value = valueAhead(line, subject);
  const { loaded = [] } = line;
  const end = loaded.findLastIndex((block) =>
    isPainted(block) ? block[subject] !== value : subject === 'category',
  );
  return countSkids(loaded.slice(end + 1).filter(isPainted));
}

/** The primer skids that have gone on since the last painted skid. */
export function primersAhead({ loaded = [] }: Past): number {
  const since = loaded.slice(loaded.findLastIndex(isPainted) + 1);
  return countSkids(since.filter((block) => !isPainted(block) && block.fill === 'primer'));
}

/** The last `skids` of the loaded skids, or all of them if there are fewer. */
export function lastLoaded({ loaded = [] }: Past, skids: number): LoadedBlock[] {
  return sliceBlocks(loaded, countSkids(loaded) - skids);
}
