import { isPainted } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type MouseEvent, type ReactElement, type ReactNode, useState } from 'react';
import { useFormat } from '../../../i18n/use-format.ts';
import { cn } from '../../../ui/cn.ts';
import { usePlaceName } from '../use-place-name.ts';
import { blockAt } from './layout.ts';
import { hasLateSkids, offAt, type Scene } from './scene.ts';

interface SkidProbeProps {
  scene: Scene;
  /** The skid at a point given as shares of the width and height, if there is one. */
  locate: (across: number, down: number) => number | undefined;
  onPick?: (position: number) => void;
  className?: string;
  children: ReactNode;
}

/** Names the skid under the pointer. The state lives here so that the drawing inside is not drawn again. */
export function SkidProbe({ scene, locate, onPick, className, children }: SkidProbeProps): ReactElement {
  const [probe, setProbe] = useState<{ position: number; x: number; y: number }>();

  function positionOf({ clientX, clientY, currentTarget }: MouseEvent): number | undefined {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const position = locate((clientX - left) / width, (clientY - top) / height);
    return position === undefined ? undefined : Math.max(0, Math.min(position, scene.layout.skids - 1));
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: a short cut for the pointer; the lists beside it serve keyboards.
    // biome-ignore lint/a11y/useKeyWithClickEvents: as above.
    <div
      className={cn(probe && onPick && 'cursor-pointer', className)}
      onPointerMove={(event) => {
        const position = positionOf(event);
        setProbe(position === undefined ? undefined : { position, x: event.clientX, y: event.clientY });
      }}
      onPointerLeave={() => setProbe(undefined)}
      onClick={(event) => {
        const position = positionOf(event);
        if (position !== undefined) onPick?.(position);
      }}
    >
      {children}
      {probe && <Readout scene={scene} {...probe} />}
    </div>
  );
}

function Readout({
  scene,
  position,
  x,
  y,
}: {
  scene: Scene;
  position: number;
  x: number;
  y: number;
}): ReactElement {
  const t = useTranslations('results');
  const placeName = usePlaceName(scene.skidsPerLap);
  const format = useFormat();
  const block = blockAt(scene.layout, position);
  const off = offAt(scene, position);
  return (
    <div
      role="tooltip"
      className={cn(
        'pointer-events-none fixed z-30 w-max max-w-64 rounded-lg border bg-surface px-2.5 py-1.5 text-xs shadow-overlay',
        x > window.innerWidth / 2 && '-translate-x-full',
      )}
      style={{ left: x, top: y + 16 }}
    >
      <p className="text-muted">{placeName(position)}</p>
      <p className="font-semibold">{isPainted(block) ? block.colour : t(`fill.${block.fill}`)}</p>
      {isPainted(block) && (
        <p>
          {block.category}
          {block.load !== undefined && ` · ${t('partCount', { count: block.load })}`}
        </p>
      )}
      {scene.timetable && (
        <p className="text-muted">
          {t('probe.loaded', { time: format.moment(scene.timetable.loadedAt(position)) })}
        </p>
      )}
      {off !== undefined && <p className="text-muted">{t('probe.off', { time: format.until(off) })}</p>}
      {hasLateSkids(scene, { start: position, end: position + 1 }) && (
        <p className="font-medium text-warning">{t('legend.late')}</p>
      )}
    </div>
  );
}
