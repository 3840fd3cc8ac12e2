import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo } from 'react';
import { useFormat } from '../../../i18n/use-format.ts';
import { arcPath, placeLabels, pointAt, pointerPath, spokePath, turnAt } from './ring-geometry.ts';
import { SkidProbe } from './skid-probe.tsx';
import { coarsen, pathsByLook, stretchesOf, thinOut } from './stretches.ts';
import type { DrawingProps } from './strip.tsx';
import { FaultMark, Hatched, SELECTION_OUTLINE } from './symbols.tsx';
import { clipText } from './text.ts';

const [WIDTH, HEIGHT] = [660, 390];
const [INNER, OUTER] = [112, 152];
const LABELS = { radius: 178, lineHeight: 17 };
const LABEL_X = 196;
const FONT_SIZE = 12.5;
/** The finest division that can be seen: about a pixel of the circumference. */
const CELLS = 900;
/** Past this many, single skids are too narrow to draw. */
const MOST_SKIDS_DRAWN = 400;

/** The line as it stands on the floor: skid 1 at the top, and on clockwise. */
export function Ring({ scene, palette, emphasis, selection, onPick }: DrawingProps): ReactElement {
  const t = useTranslations('results.picture');
  const format = useFormat();
  const { blocks, skids } = scene.layout;
  const stretches = useMemo(() => stretchesOf(blocks, 'colour'), [blocks]);
  const shown = useMemo(() => coarsen(stretches, CELLS), [stretches]);
  const labels = useMemo(() => placeLabels(stretches, skids, LABELS), [stretches, skids]);
  const arc = (start: number, end: number, inner = INNER, outer = OUTER): string =>
    arcPath(start / skids, end / skids, inner, outer);
  const opacityOf = (name: string): number => (emphasis === undefined || name === emphasis ? 1 : 0.12);

  function locate(across: number, down: number): number | undefined {
    const [x, y] = [(across - 0.5) * WIDTH, (down - 0.5) * HEIGHT];
    const radius = Math.hypot(x, y);
    return radius < INNER - 8 || radius > OUTER + 16 ? undefined : Math.floor(turnAt(x, y) * skids);
  }

  return (
    <SkidProbe scene={scene} locate={locate} onPick={onPick} className="mx-auto w-full max-w-180">
      <svg
        role="img"
        aria-label={t('ring', { skids, changes: scene.colourChanges.length })}
        viewBox={`${-WIDTH / 2} ${-HEIGHT / 2} ${WIDTH} ${HEIGHT}`}
        className="w-full"
      >
        {pathsByLook(shown, (stretch) => arc(stretch.start, stretch.start + stretch.skids)).map(
          ({ name, path }) => (
            <path
              key={name}
              d={path}
              fill={palette(name).swatch}
              opacity={opacityOf(name)}
              className="stroke-swatch-outline"
              strokeWidth={shown.length > CELLS / 5 ? 0 : 1}
            />
          ),
        )}
        {skids <= MOST_SKIDS_DRAWN && (
          <path
            d={Array.from({ length: skids }, (_, position) => spokePath(position / skids, INNER, OUTER)).join(
              '',
            )}
            stroke="#808080"
            strokeWidth={0.5}
            opacity={0.45}
          />
        )}
        {scene.frozen > 0 && <Hatched path={arc(0, scene.frozen)} />}
        <path
          d={thinOut(scene.colourChanges, (3 * skids) / CELLS)
            .map((position) => pointerPath(position / skids, OUTER + 3, 7))
            .join('')}
          className="fill-ink"
        />
        {labels.map(({ stretch, turn, side, y }) => {
          const [from, bend] = [pointAt(turn, OUTER + 1), pointAt(turn, OUTER + 15)];
          const count = format.number(stretch.skids);
          return (
            <g key={stretch.start} opacity={Math.max(0.35, opacityOf(stretch.name))}>
              <path
                d={`M${from.x} ${from.y}L${bend.x} ${bend.y}L${side * Math.min(LABEL_X - 10, Math.abs(bend.x) + 10 + Math.abs(y - bend.y))} ${y}H${side * (LABEL_X - 5)}`}
                className="fill-none stroke-border-strong"
              />
              <text
                x={side * LABEL_X}
                y={y}
                fontSize={FONT_SIZE}
                textAnchor={side > 0 ? 'start' : 'end'}
                dominantBaseline="central"
                className="fill-ink"
              >
                {clipText(stretch.name, WIDTH / 2 - LABEL_X - 7 * (count.length + 1), FONT_SIZE)}
                <tspan dx={5} className="fill-muted tabular-nums">
                  {count}
                </tspan>
              </text>
            </g>
          );
        })}
        {selection && (
          <path d={arc(selection.start, selection.end, INNER - 2, OUTER + 2)} {...SELECTION_OUTLINE} />
        )}
        {thinOut(scene.faults, (8 * skids) / CELLS).map((position) => {
          const turn = (position + 0.5) / skids;
          const { x, y } = pointAt(turn, OUTER + 8);
          return (
            <g key={position}>
              <path d={spokePath(turn, INNER, OUTER + 8)} className="stroke-danger" strokeWidth={2} />
              <g transform={`translate(${x} ${y})`}>
                <FaultMark />
              </g>
            </g>
          );
        })}
        <g textAnchor="middle" className="fill-muted" fontSize={FONT_SIZE}>
          <path d="M0 -104v12m0 -4A96 96 0 0 1 33 -90m-6 -6l6 6l-8 1.5" className="fill-none stroke-muted" />
          <text y={-78} fontSize={11}>
            {t('firstSkid')}
          </text>
          <text y={10} fontSize={42} className="fill-ink font-semibold tabular-nums">
            {format.number(scene.colourChanges.length)}
          </text>
          <text y={31}>{t('changes', { count: scene.colourChanges.length })}</text>
        </g>
      </svg>
    </SkidProbe>
  );
}
