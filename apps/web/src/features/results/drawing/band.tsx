import type { ReactElement } from 'react';
import type { Palette } from './palette.ts';
import type { Span } from './scene.ts';
import { coarsen, pathsByLook, type Stretch, thinOut } from './stretches.ts';
import { FaultMark, Hatched, SELECTION_OUTLINE } from './symbols.tsx';
import { textWidth } from './text.ts';

const FONT_SIZE = 11;
/** A primer skid stands out on both sides and an empty one is a bare rail, so neither is taken for a paint. */
const OVERHANGS = { painted: () => 0, primer: () => 4, empty: (height: number) => 1.5 - height / 2 };

interface BandProps {
  stretches: Stretch[];
  /** Pixels per skid. */
  scale: number;
  width: number;
  top: number;
  height: number;
  palette: Palette;
  /** Every other name is faded. */
  emphasis?: string;
  /** Has the browser name what is under the pointer, for a band with no legend. */
  isTitled?: boolean;
}

/** Skids in a row, each stretch outlined and, where there is room, named. Goes inside an SVG. */
export function Band({
  stretches,
  scale,
  width,
  top,
  height,
  palette,
  emphasis,
  isTitled,
}: BandProps): ReactElement {
  const shown = coarsen(stretches, Math.max(1, width));
  const outlineWidth = shown.length > width / 2 ? 0 : shown.length > width / 10 ? 0.5 : 1;
  const opacityOf = (name: string): number => (emphasis === undefined || name === emphasis ? 1 : 0.12);
  const paths = pathsByLook(shown, ({ start, skids, kind }) => {
    const overhang = OVERHANGS[kind](height);
    return boxPath(start * scale, top - overhang, skids * scale, height + 2 * overhang);
  });
  return (
    <g>
      {paths.map(({ key, kind, name, path }) => (
        <path
          key={key}
          d={path}
          fill={kind === 'painted' ? palette(name).swatch : FILLS[kind]}
          className="stroke-swatch-outline"
          strokeWidth={kind === 'empty' ? 0 : outlineWidth}
          opacity={opacityOf(name)}
        >
          {isTitled && <title>{name}</title>}
        </path>
      ))}
      {shown.map(({ start, skids, kind, name }) => {
        const room = skids * scale - 3;
        if (kind !== 'painted' || room < FONT_SIZE) return null;
        const { mark, ink } = palette(name);
        const text = [name, mark].find((label) => textWidth(label, FONT_SIZE) <= room);
        return (
          text && (
            <text
              key={start}
              x={(start + skids / 2) * scale}
              y={top + height / 2}
              fill={ink}
              fontSize={FONT_SIZE}
              opacity={opacityOf(name)}
              textAnchor="middle"
              dominantBaseline="central"
              className="font-medium"
            >
              {text}
            </text>
          )
        );
      })}
    </g>
  );
}

export const FILLS = { primer: '#e0a526', empty: 'var(--color-muted)' };

export function boxPath(x: number, y: number, width: number, height: number): string {
  return `M${x.toFixed(2)} ${y}h${width.toFixed(2)}v${height}h${(-width).toFixed(2)}Z`;
}

interface BandMarksProps {
  colourChanges: readonly number[];
  faults: readonly number[];
  frozen: number;
  selection?: Span;
  scale: number;
  top: number;
  height: number;
}

/** Over a band: a triangle at each colour change, a crossed disc at each broken rule, hatching on frozen skids. */
export function BandMarks({
  colourChanges,
  faults,
  frozen,
  selection,
  scale,
  top,
  height,
}: BandMarksProps): ReactElement {
  const triangles = thinOut(colourChanges, 3 / scale).map(
    (position) => `M${(position * scale).toFixed(2)} ${top - 4}l-3.5 -6h7Z`,
  );
  return (
    <g>
      {frozen > 0 && <Hatched path={boxPath(0, top, frozen * scale, height)} />}
      <path d={triangles.join('')} className="fill-ink" />
      {selection && selection.end > selection.start && (
        <path
          d={boxPath(selection.start * scale, top - 2, (selection.end - selection.start) * scale, height + 4)}
          {...SELECTION_OUTLINE}
        />
      )}
      {thinOut(faults, 8 / scale).map((position) => (
        <g key={position} transform={`translate(${(position + 0.5) * scale} ${top - 7})`}>
          <path d={`M0 0v${height + 7}`} className="stroke-danger" strokeWidth={2} />
          <FaultMark />
        </g>
      ))}
    </g>
  );
}
