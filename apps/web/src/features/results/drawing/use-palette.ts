import type { RuleSubject } from '@paintloop/model';
import { useMemo } from 'react';
import { useSwatches } from '../../../shell/swatches.tsx';
import { categorySwatch, createPalette, type Palette } from './palette.ts';

/** The colours or the categories of some items or blocks, in order of appearance, and how each is drawn. */
export function usePalette(
  items: readonly Record<RuleSubject, string>[],
  by: RuleSubject = 'colour',
): { names: string[]; palette: Palette } {
  const swatchOf = useSwatches();
  return useMemo(() => {
    const names = [...new Set(items.map((item) => item[by]))];
    const palette = createPalette(names, (name, index) =>
      by === 'colour' ? swatchOf(name) : categorySwatch(index),
    );
    return { names, palette };
  }, [items, by, swatchOf]);
}
