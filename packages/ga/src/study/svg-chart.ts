export interface Series {
  label: string;
  points: [x: number, y: number][];
}

/** All text is the program's own, so none of it is escaped. */
interface Chart {
  title: string;
  xLabel: string;
  yLabel: string;
  series: Series[];
  style: 'steps' | 'markers';
}

const WIDTH = 720;
const PLOT = { left: 64, right: 696, top: 44, bottom: 340 };
const LEGEND = { top: 404, rowHeight: 20, columnWidth: 320 };
/** From the palette of Okabe and Ito, which stays distinct for colour-blind readers. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const DASHES = ['none', '7 3', '2 3'];
const MARKERS = [
  'm-3,0a3,3 0 1,0 6,0a3,3 0 1,0 -6,0',
  'm-3,-3l6,6m0,-6l-6,6',
  'm0,-4l4,7h-8z',
  'm-3,-3h6v6h-6z',
];

/** A self-contained SVG document. */
export function drawChart({ title, xLabel, yLabel, series, style }: Chart): string {
  const points = series.flatMap((line) => line.points);
  const x = axis([0, ...points.map(([value]) => value)], PLOT.left, PLOT.right);
  const y = axis(
    points.map(([, value]) => value),
    PLOT.bottom,
    PLOT.top,
  );
  const height = LEGEND.top + Math.ceil(series.length / 2) * LEGEND.rowHeight;

  const drawn = series.map(({ label, points: values }, index) => {
    const at = values.map(([across, up]) => [x.place(across), y.place(up)]);
    const marker = ([left, top]: number[]): string => `M${left},${top}${MARKERS[index % MARKERS.length]}`;
    const steps = at.map(([left, top], step) => (step === 0 ? `M${left},${top}` : `H${left}V${top}`));
    const keyLeft = PLOT.left + (index % 2) * LEGEND.columnWidth;
    const keyTop = LEGEND.top + Math.floor(index / 2) * LEGEND.rowHeight - 4;
    const line = style === 'steps' ? `${steps.join('')}M${keyLeft},${keyTop}h28` : '';
    // A run that ends in its first generation has no line, so its end is always marked.
    const marked = [...(style === 'steps' ? at.slice(-1) : at), [keyLeft + 14, keyTop]];
    return `<g fill="none" stroke="${COLOURS[index % COLOURS.length]}" stroke-width="1.5">
<path d="${line}" stroke-dasharray="${DASHES[index % DASHES.length]}"/><path d="${marked.map(marker).join('')}"/></g>
<text x="${keyLeft + 36}" y="${keyTop + 4}">${label}</text>`;
  });

  const middle = { x: (PLOT.left + PLOT.right) / 2, y: (PLOT.top + PLOT.bottom) / 2 };
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img" font-family="sans-serif" font-size="12" fill="#1f2937">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${PLOT.left}" y="24" font-size="15" font-weight="bold">${title}</text>
<path d="${y.ticks.map((tick) => `M${PLOT.left},${y.place(tick)}H${PLOT.right}`).join('')}" stroke="#e5e7eb"/>
${y.ticks.map((tick) => `<text x="${PLOT.left - 8}" y="${y.place(tick) + 4}" text-anchor="end">${tick}</text>`).join('')}
${x.ticks.map((tick) => `<text x="${x.place(tick)}" y="${PLOT.bottom + 20}" text-anchor="middle">${tick}</text>`).join('')}
<text x="${middle.x}" y="${PLOT.bottom + 40}" text-anchor="middle">${xLabel}</text>
<text transform="translate(16 ${middle.y}) rotate(-90)" text-anchor="middle">${yLabel}</text>
${drawn.join('\n')}
</svg>
`;
}

/** Round ticks that cover the values, and where each value lies between two pixels. */
function axis(
  values: number[],
  from: number,
  to: number,
): { ticks: number[]; place: (value: number) => number } {
  const least = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const most = values.reduce((a, b) => Math.max(a, b), least);
  const rough = (most - least || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const round = [1, 2, 5].map((factor) => factor * power).find((size) => size >= rough) ?? 10 * power;
  const step = values.every(Number.isInteger) ? Math.max(1, round) : round;
  const first = Math.floor(least / step);
  const count = Math.max(1, Math.ceil(most / step) - first);
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => Number(((first + index) * step).toPrecision(12))),
    place: (value) => Math.round((from + ((value / step - first) / count) * (to - from)) * 10) / 10,
  };
}
