import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo } from 'react';
import { useSkidsBefore } from '../skid-numbers.ts';
import { Band, BandMarks } from './band.tsx';
import type { Palette } from './palette.ts';
import { Ruler, TIMES_HEIGHT } from './ruler.tsx';
import type { Scene, Span } from './scene.ts';
import { SkidProbe } from './skid-probe.tsx';
import { stretchesOf } from './stretches.ts';
import { useWidth } from './use-width.ts';

export interface DrawingProps {
  scene: Scene;
  palette: Palette;
  emphasis?: string;
  selection?: Span;
  onPick?: (position: number) => void;
}

const TOP = 15;
const HEIGHT = 52;

const fullHeight = ({ timetable }: Scene): number => TOP + HEIGHT + 23 + (timetable ? TIMES_HEIGHT : 0);

/** The line laid out straight, first skid on the left. */
export function Strip({ onPick, ...drawing }: DrawingProps): ReactElement {
  const [ref, width] = useWidth();
  const { scene } = drawing;
  return (
    <div ref={ref} style={{ minHeight: fullHeight(scene) }}>
      {width > 0 && (
        <SkidProbe scene={scene} locate={(across) => Math.floor(across * scene.layout.skids)} onPick={onPick}>
          <FixedStrip {...drawing} width={width} />
        </SkidProbe>
      )}
    </div>
  );
}

function FixedStrip({
  scene,
  palette,
  emphasis,
  selection,
  width,
}: DrawingProps & { width: number }): ReactElement {
  const t = useTranslations('results.picture');
  const before = useSkidsBefore();
  const { blocks, skids } = scene.layout;
  const stretches = useMemo(() => stretchesOf(blocks, 'colour'), [blocks]);
  const frame = { scale: width / skids, top: TOP, height: HEIGHT };
  return (
    <svg
      role="img"
      aria-label={t('strip', { skids, changes: scene.colourChanges.length })}
      viewBox={`0 0 ${width} ${fullHeight(scene)}`}
      className="w-full overflow-visible"
    >
      <Band {...frame} stretches={stretches} width={width} palette={palette} emphasis={emphasis} />
      <BandMarks {...frame} {...scene} selection={selection} />
      <Ruler
        skids={skids}
        scale={frame.scale}
        top={TOP + HEIGHT + 4}
        before={before}
        timetable={scene.timetable}
      />
    </svg>
  );
}
