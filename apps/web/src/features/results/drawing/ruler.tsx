import type { Timetable } from '@paintloop/model';
import type { ReactElement } from 'react';
import { useFormat } from '../../../i18n/use-format.ts';
import { roundUp } from './scene.ts';

const LEAST_PIXELS_APART = { numbers: 64, times: 110 };

/** What the times add to the ruler's height. */
export const TIMES_HEIGHT = 12;

interface RulerProps {
  skids: number;
  scale: number;
  top: number;
  /** The numbers go on from so many skids. */
  before?: number;
  /** Puts the time of loading under each number. */
  timetable?: Timetable;
}

/** Skid numbers at round intervals. Goes inside an SVG, and takes 18 pixels from `top`. */
export function Ruler({ skids, scale, top, before = 0, timetable }: RulerProps): ReactElement {
  const format = useFormat();
  const least = Math.max(1, LEAST_PIXELS_APART[timetable ? 'times' : 'numbers'] / scale);
  const step = roundUp(least);
  const numbers = new Set([1]);
  for (let number = step - (before % step); number <= skids - least * 0.7; number += step) {
    if (number >= least * 0.7) numbers.add(number);
  }
  numbers.add(skids);
  return (
    <g className="fill-muted tabular-nums" fontSize={10}>
      {[...numbers].map((number) => {
        const isAtEdge = scale < (timetable ? 60 : 40) && (number === 1 || number === skids);
        return (
          <g key={number} transform={`translate(${(number - 0.5) * scale} ${top})`}>
            <path d="M0 0v4" className="stroke-border-strong" />
            <text y={15} textAnchor={isAtEdge ? (number === 1 ? 'start' : 'end') : 'middle'}>
              {format.number(before + number)}
              {timetable && (
                <tspan x={0} dy={TIMES_HEIGHT}>
                  {format.weekdayTime(timetable.loadedAt(number - 1))}
                </tspan>
              )}
            </text>
          </g>
        );
      })}
    </g>
  );
}
