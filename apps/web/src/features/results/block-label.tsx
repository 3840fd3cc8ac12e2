import { type Block, isPainted, type LoadedBlock, type Problem } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { ColourName } from '../../shell/swatches.tsx';
import { cn } from '../../ui/cn.ts';
import { SwatchLabel } from '../../ui/swatch.tsx';
import { FILLS } from './drawing/band.tsx';

/** A block's colour, or that its skids are primer or empty. */
export function BlockColour({
  block,
  className,
}: {
  block: Block | LoadedBlock;
  className?: string;
}): ReactElement {
  const t = useTranslations('results.fill');
  if (isPainted(block)) return <ColourName name={block.colour} className={className} />;
  return (
    <SwatchLabel
      swatch={block.fill === 'primer' ? FILLS.primer : 'transparent'}
      name={t(block.fill)}
      className={cn('text-muted', className)}
    />
  );
}

export function referenceOf(problem: Problem, block: Block): string | undefined {
  return isPainted(block) ? problem.items[block.item].reference : undefined;
}

export function hasReferences(problem: Problem): boolean {
  return problem.items.some(({ reference }) => reference);
}

/** "12", or "12–15", counted from 1 as people do. */
export function skidRange(start: number, skids: number): string {
  return skids === 1 ? `${start + 1}` : `${start + 1}–${start + skids}`;
}
