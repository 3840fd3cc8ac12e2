import { nameKey } from './names.ts';

/** Words that give a colour away, for names that the catalogue has no swatch for. */
const HINTS: readonly [RegExp, string][] = [
  [/\bwhite\b|白/, '#f4f4f0'],
  [/\bblack\b|黑/, '#1b1c20'],
  [/\bsilver\b|银/, '#bfc3c8'],
  [/\bgr[ae]y\b|灰/, '#7d8289'],
  [/\bred\b|红/, '#b3202c'],
  [/\bblue\b|蓝/, '#2456a6'],
  [/\bgreen\b|绿/, '#2c7a48'],
  [/\byellow\b|黄/, '#ecc526'],
  [/\borange\b|橙/, '#e2751d'],
  [/\bbrown\b|棕/, '#6d4429'],
  [/\bpurple\b|紫/, '#6a3d9a'],
  [/\bgold\b|金/, '#c3a04c'],
];

const STAND_INS = [
  '#4e79a7',
  '#f28e2b',
  '#e15759',
  '#76b7b2',
  '#59a14f',
  '#edc948',
  '#b07aa1',
  '#ff9da7',
  '#9c755f',
  '#bab0ac',
  '#1f4e79',
  '#8c2d4b',
  '#a0cbe8',
  '#b6992d',
  '#2f6f62',
  '#d4a6c8',
  '#5b4b9a',
];

/** A swatch for a colour that has none: the same one every time. */
export function guessSwatch(name: string): string {
  const key = nameKey(name);
  const hinted = HINTS.find(([words]) => words.test(key));
  if (hinted) return hinted[1];
  let hash = 0;
  for (let index = 0; index < key.length; index++) hash = (hash * 31 + key.charCodeAt(index)) >>> 0;
  return STAND_INS[hash % STAND_INS.length];
}

/** Black or white, whichever reads better on a `#rrggbb` swatch. Either way the contrast is over 4.5. */
export function inkOn(swatch: string): string {
  const [red, green, blue] = [1, 3, 5].map((start) => {
    const channel = Number.parseInt(swatch.slice(start, start + 2), 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? '#000000' : '#ffffff';
}
