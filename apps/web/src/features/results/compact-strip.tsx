import { type Block, countSkids, isPainted } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo } from 'react';
import { Band } from './drawing/band.tsx';
import { stretchesOf } from './drawing/stretches.ts';
import { usePalette } from './drawing/use-palette.ts';
import { useWidth } from './drawing/use-width.ts';

/** A sequence at a glance: its painted skids alone, in labelled colours. */
export function CompactStrip({
  sequence,
  height = 28,
}: {
  sequence: readonly Block[];
  height?: number;
}): ReactElement {
  const t = useTranslations('results.picture');
  const [ref, width] = useWidth();
  const painted = useMemo(() => sequence.filter(isPainted), [sequence]);
  const stretches = useMemo(() => stretchesOf(painted, 'colour'), [painted]);
  const { names, palette } = usePalette(painted);
  const skids = countSkids(painted);
  return (
    <div ref={ref} className="min-w-0" style={{ height }}>
      <svg
        role="img"
        aria-label={t('compact', { skids, colours: names.length })}
        height={height}
        className="w-full overflow-visible"
      >
        <Band
          stretches={stretches}
          scale={width / skids}
          width={width}
          top={0}
          height={height}
          palette={palette}
          isTitled
        />
      </svg>
    </div>
  );
}
