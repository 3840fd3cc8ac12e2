import type { Stretch } from './stretches.ts';

/** The ring is centred on the origin. A turn is a share of the way round, clockwise from the top. */
export function pointAt(turn: number, radius: number): { x: number; y: number } {
  const angle = turn * 2 * Math.PI;
  return { x: round(radius * Math.sin(angle)), y: round(-radius * Math.cos(angle)) };
}

export function turnAt(x: number, y: number): number {
  return (Math.atan2(x, -y) / (2 * Math.PI) + 1) % 1;
}

function round(value: number): number {
  return Math.round(value * 100) / 100 + 0;
}

function at(turn: number, radius: number): string {
  const { x, y } = pointAt(turn, radius);
  return `${x} ${y}`;
}

/** Each edge is drawn in two halves, because a single SVG arc cannot be a whole circle. */
export function arcPath(from: number, to: number, inner: number, outer: number): string {
  const middle = (from + to) / 2;
  const forwards = (turn: number): string => `A${outer} ${outer} 0 0 1 ${at(turn, outer)}`;
  const backwards = (turn: number): string => `A${inner} ${inner} 0 0 0 ${at(turn, inner)}`;
  return `M${at(from, outer)}${forwards(middle)}${forwards(to)}L${at(to, inner)}${backwards(middle)}${backwards(from)}Z`;
}

export function spokePath(turn: number, inner: number, outer: number): string {
  return `M${at(turn, inner)}L${at(turn, outer)}`;
}

/** A triangle outside the ring whose tip points at `turn`. */
export function pointerPath(turn: number, tip: number, size: number): string {
  const half = (size * 0.55) / (2 * Math.PI * (tip + size));
  return `M${at(turn, tip)}L${at(turn - half, tip + size)}L${at(turn + half, tip + size)}Z`;
}

export interface RingLabel {
  stretch: Stretch;
  turn: number;
  /** 1 to the right of the ring, -1 to the left. */
  side: 1 | -1;
  y: number;
}

interface LabelColumn {
  radius: number;
  lineHeight: number;
}

/** With more stretches than this, only those of a hundredth of the ring or more are named. */
const MOST_STRETCHES_TRIED = 80;
/** Any further from its stretch, and a label's line would cross the ring. */
const MOST_LINES_ADRIFT = 2.5;

/**
 * Labels in a column on either side of the ring, each as level with its stretch as its neighbours
 * allow. Where they crowd, the shortest stretches go without.
 */
export function placeLabels(stretches: readonly Stretch[], skids: number, column: LabelColumn): RingLabel[] {
  const longestFirst = stretches
    .filter((stretch) => stretches.length <= MOST_STRETCHES_TRIED || stretch.skids >= skids / 100)
    .sort((a, b) => b.skids - a.skids);
  const placed = new Map<1 | -1, RingLabel[]>();
  for (const stretch of longestFirst) {
    const turn = (stretch.start + stretch.skids / 2) / skids;
    const side = turn <= 0.5 ? 1 : -1;
    const labels = spread([...(placed.get(side) ?? []), { stretch, turn, side, y: 0 }], column);
    const fits = ({ turn, y }: RingLabel): boolean =>
      y >= -column.radius &&
      Math.abs(y - pointAt(turn, column.radius).y) <= MOST_LINES_ADRIFT * column.lineHeight;
    if (labels.every(fits)) placed.set(side, labels);
  }
  return [...placed.values()].flat();
}

/** Pushes the labels of one side down until none overlap, then back up from the foot of the column. */
function spread(labels: readonly RingLabel[], { radius, lineHeight }: LabelColumn): RingLabel[] {
  const downwards = labels.map((label) => ({ ...label })).sort((a, b) => a.side * (a.turn - b.turn));
  let above = -Infinity;
  for (const label of downwards)
    above = label.y = Math.max(pointAt(label.turn, radius).y, above + lineHeight);
  let below = radius + lineHeight;
  for (const label of downwards.toReversed()) below = label.y = Math.min(label.y, below - lineHeight);
  return downwards;
}
