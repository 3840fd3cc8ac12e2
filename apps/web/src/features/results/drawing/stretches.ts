import { type Block, type FillBlock, isPainted, type RuleSubject } from '@paintloop/model';

/** Neighbouring skids that are drawn alike. */
export interface Stretch {
  start: number;
  skids: number;
  kind: 'painted' | FillBlock['fill'];
  /** The colour or category; empty for primer and empty skids. */
  name: string;
}

export function stretchesOf(blocks: readonly Block[], by: RuleSubject): Stretch[] {
  const stretches: Stretch[] = [];
  let start = 0;
  for (const block of blocks) {
    const look = isPainted(block)
      ? { kind: 'painted' as const, name: block[by] }
      : { kind: block.fill, name: '' };
    append(stretches, { start, skids: block.skids, ...look });
    start += block.skids;
  }
  return stretches;
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

function append(stretches: Stretch[], next: Stretch): void {
  const last = stretches.at(-1);
  if (last?.kind === next.kind && last.name === next.name) last.skids += next.skids;
  else stretches.push(next);
}

/**
 * At most `cells` stretches over the same skids, each cell taking the look of one of its skids.
 * A drawing then costs what its pixels cost, however many skids there are.
 */
export function coarsen(stretches: Stretch[], cells: number): Stretch[] {
  const last = stretches.at(-1);
  if (!last || stretches.length <= cells) return stretches;
  const skids = last.start + last.skids;
  const coarse: Stretch[] = [];
  let index = 0;
  for (let cell = 0; cell < cells; cell++) {
    const start = Math.floor((cell * skids) / cells);
    const end = Math.floor(((cell + 1) * skids) / cells);
    // Always taking the middle one would draw a fine, regular pattern as broad bands that are not there.
    const sample = start + Math.floor(((cell * GOLDEN_RATIO) % 1) * (end - start));
    while (stretches[index].start + stretches[index].skids <= sample) index++;
    append(coarse, { ...stretches[index], start, skids: end - start });
  }
  return coarse;
}

/** Of ascending positions, those that stand at least `apart` from the one kept before. */
export function thinOut(positions: readonly number[], apart: number): number[] {
  const kept: number[] = [];
  for (const position of positions) {
    if (position - (kept.at(-1) ?? -Infinity) >= apart) kept.push(position);
  }
  return kept;
}

/** One SVG path for each look, which keeps the page to a few elements however many stretches it shows. */
export function pathsByLook(
  stretches: readonly Stretch[],
  outline: (stretch: Stretch) => string,
): (Pick<Stretch, 'kind' | 'name'> & { key: string; path: string })[] {
  const paths = new Map<string, ReturnType<typeof pathsByLook>[number]>();
  for (const stretch of stretches) {
    const { kind, name } = stretch;
    const key = `${kind} ${name}`;
    const entry = paths.get(key) ?? { key, kind, name, path: '' };
    entry.path += outline(stretch);
    paths.set(key, entry);
  }
  return [...paths.values()];
}
