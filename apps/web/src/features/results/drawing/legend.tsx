import { isPainted } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { FILLS } from './band.tsx';
import type { Palette } from './palette.ts';
import type { Scene } from './scene.ts';
import { FaultMark, Hatched } from './symbols.tsx';

interface NameLegendProps {
  names: readonly string[];
  palette: Palette;
  emphasis: string | undefined;
  onEmphasise: (name: string | undefined) => void;
}

/** Ties marks to names. Pressing one fades the rest, which tells two whites apart at a glance. */
export function NameLegend({ names, palette, emphasis, onEmphasise }: NameLegendProps): ReactElement {
  const t = useTranslations('results.legend');
  return (
    <ul aria-label={t('label')} className="-mx-1 flex max-h-36 flex-wrap gap-x-1 overflow-y-auto p-0.5">
      {names.map((name) => {
        const { swatch, ink, mark } = palette(name);
        return (
          <li key={name}>
            <button
              type="button"
              aria-pressed={name === emphasis}
              onClick={() => onEmphasise(name === emphasis ? undefined : name)}
              className="flex h-6 max-w-56 items-center gap-1.5 rounded px-1 text-xs pointer-coarse:h-9 hover:bg-sunken aria-pressed:bg-accent-soft aria-pressed:ring-1 aria-pressed:ring-accent"
            >
              <span
                aria-hidden
                className="inset-ring inset-ring-swatch-outline min-w-6 shrink-0 rounded-[3px] px-1 font-medium text-[10px] leading-4"
                style={{ backgroundColor: swatch, color: ink }}
              >
                {mark}
              </span>
              <span className="truncate">{name}</span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}

const SYMBOLS = {
  colourChange: <path d="M0 4l-4 -7h8Z" className="fill-ink" />,
  primer: <path d="M-2 -7h4v14h-4Z" fill={FILLS.primer} className="stroke-swatch-outline" />,
  empty: <path d="M-6 -1.5h12v3h-12Z" fill={FILLS.empty} />,
  fixtureChange: <path d="M-5 -2v4m4 -4v4m4 -4v4" className="stroke-muted" strokeWidth={2} />,
  late: <path d="M-7 -1.5h14v3h-14Z" className="fill-warning" />,
  frozen: <Hatched path="M-7 -5h14v10h-14Z" />,
  fault: <FaultMark />,
};

/** Explains the symbols that the scene uses, and no others. */
export function SymbolLegend({
  scene,
  hasFixtureChanges,
}: {
  scene: Scene;
  hasFixtureChanges: boolean;
}): ReactElement {
  const t = useTranslations('results.legend');
  const hasFill = (fill: keyof typeof FILLS): boolean =>
    scene.layout.blocks.some((block) => !isPainted(block) && block.fill === fill);
  const used: Record<keyof typeof SYMBOLS, boolean> = {
    colourChange: scene.colourChanges.length > 0,
    primer: hasFill('primer'),
    empty: hasFill('empty'),
    fixtureChange: hasFixtureChanges,
    late: scene.late.length > 0,
    frozen: scene.frozen > 0,
    fault: scene.faults.length > 0,
  };
  const symbols = (Object.keys(used) as (keyof typeof used)[]).filter((symbol) => used[symbol]);
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1 text-muted text-xs">
      {symbols.map((symbol) => (
        <li key={symbol} className="flex items-center gap-1">
          <svg aria-hidden viewBox="-8 -8 16 16" className="size-4">
            {SYMBOLS[symbol]}
          </svg>
          {t(symbol)}
        </li>
      ))}
    </ul>
  );
}
