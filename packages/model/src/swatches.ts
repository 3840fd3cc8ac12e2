import { type EntryNames, otherSpellings } from './entry-names.ts';
import { nameKey, spacelessKey } from './names.ts';

/** Words that give a colour away, each with its shades: plain, deep, vivid, muted, pale, and one of another cast. */
const FAMILIES: readonly [RegExp, string][] = [
  [/\bwhite\b|weiss|weiß|白/, '#f4f4f0 #f3e4b8 #ffffff #d6d4cd #d0e8fc #fdd9e0'],
  [/\bblack\b|schwarz|黑/, '#1b1c20 #000000 #1c2547 #3b3d40 #4a4552 #3a2117'],
  [/\bsilver\b|silber|[银銀]/, '#bfc3c8 #90969e #a7bfd9 #b5ab98 #dcdee2 #a9bcb0'],
  [/\bgr[ae]y\b|grau|灰/, '#7d8289 #484c52 #66809c #8c8172 #b0b3b7 #65725f'],
  [/\bred\b|rot\b|[红紅]/, '#b3202c #6b1020 #f0301f #a5554b #e87d78 #c21e68'],
  [/\b(?:blue|navy)\b|blau|[蓝藍]/, '#2456a6 #12245c #1a8cff #5f7f9e #a3cdf0 #0b8fa8'],
  [/\bgreen\b|grün|[绿綠]/, '#2c7a48 #123f29 #3fbf3a #6f7d45 #a5d6b0 #12998a'],
  [/\byellow\b|gelb|[黄黃]/, '#ecc526 #c2940a #fff01f #c7b76b #f7eca6 #c5d12e'],
  [/\borange\b|[橙橘]/, '#e2751d #a8490c #ff9a0a #c48552 #f8bd8a #f4592e'],
  [/\bbrown\b|braun|[棕褐]/, '#6d4429 #3d2415 #9c4f1c #7b6a58 #b58d63 #6b5a1e'],
  [/\b(?:purple|violet)\b|violett|紫/, '#6a3d9a #38195c #9b30e8 #85709a #c4a8e6 #96307f'],
  [/\bgold\b|金(?![属屬])/, '#c3a04c #8f6f1f #e8b412 #a8966e #e5d3a0 #cf9479'],
];

/** Words that ask for a family's deep, vivid, muted or pale shade. */
const TONES = [
  /\b(?:dark|deep|navy|midnight|night|sapphire|wine|forest)\b|dunkel|[深暗夜墨藏酒]|宝石[蓝藍]/,
  /\b(?:bright|radiant|electric|vivid|brilliant|racing)\b|[亮艳鲜耀]|电光/,
  /\b(?:denim|steel|slate|smoke|dusty|olive|brick)\b|[钢雾烟砖]|牛仔|橄榄/,
  /\b(?:light|pale|sky|ice|baby|mint)\b|hell|[浅淡天冰]|薄荷/,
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

/** In Oklab. Two swatches this far apart are told apart at a glance. */
const APART = 0.1;

/** The last colour word says what a name is: a silver blue is a blue, as is 银蓝. */
function familyOf(key: string): string[] | undefined {
  let [latest, shades] = [-1, ''];
  for (const [words, family] of FAMILIES) {
    const at = key.search(words);
    if (at > latest) [latest, shades] = [at, family];
  }
  return shades ? shades.split(' ') : undefined;
}

/** A swatch for a colour on its own: the same one every time. `swatchFinder` keeps several apart. */
export function guessSwatch(name: string): string {
  const key = nameKey(name);
  const shades = familyOf(key);
  if (shades) return shades[TONES.findIndex((words) => words.test(key)) + 1];
  let hash = 0;
  for (let index = 0; index < key.length; index++) hash = (hash * 31 + key.charCodeAt(index)) >>> 0;
  return STAND_INS[hash % STAND_INS.length];
}

/**
 * Gives the swatch of a colour by any of its spellings. One that has none, or is not among `colours`,
 * gets its guess unless that looks like a swatch in use, and then the shade of its family that looks least like any.
 */
export function swatchFinder(
  colours: readonly (EntryNames & { swatch?: string | null })[],
): (name: string) => string {
  const inUse = colours.flatMap(({ swatch }) => (swatch ? [oklab(swatch)] : []));
  // Each shade is compared with each swatch once, however many names there are.
  const gaps = new Map<string, { gap: number; compared: number }>();
  function gapOf(shade: string): number {
    let { gap, compared } = gaps.get(shade) ?? { gap: Infinity, compared: 0 };
    const [l, a, b] = oklab(shade);
    for (; compared < inUse.length; compared++) {
      const other = inUse[compared];
      gap = Math.min(gap, Math.hypot(l - other[0], a - other[1], b - other[2]));
    }
    gaps.set(shade, { gap, compared });
    return gap;
  }
  function guess(name: string): string {
    let swatch = guessSwatch(name);
    if (gapOf(swatch) < APART) {
      for (const shade of withBlends(familyOf(nameKey(name)) ?? STAND_INS)) {
        if (gapOf(shade) > gapOf(swatch)) swatch = shade;
      }
    }
    if (gapOf(swatch) > 0) inUse.push(oklab(swatch));
    return swatch;
  }

  const byKey = new Map<string, string>();
  // By name, so that a catalogue gets the same guesses however it is listed.
  for (const colour of colours.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const spellings = [colour.name, ...otherSpellings(colour)];
    const swatch = colour.swatch ?? guess(spellings.find((text) => familyOf(nameKey(text))) ?? colour.name);
    for (const text of spellings) byKey.set(spacelessKey(text), swatch);
  }
  // A drawing asks once for each of thousands of skids, and normalising a name is slow.
  const byText = new Map<string, string>();
  return (name) => {
    let swatch = byText.get(name);
    if (swatch === undefined) {
      const key = spacelessKey(name);
      swatch = byKey.get(key) ?? guess(name);
      byKey.set(key, swatch);
      byText.set(name, swatch);
    }
    return swatch;
  };
}

/** The shades, and what lies halfway between each two. */
function withBlends(shades: readonly string[]): string[] {
  const all = shades.map(channelsOf);
  return all.flatMap((first, index) =>
    all.slice(index).map((second) => {
      const halfway = first.map((channel, at) => (channel + second[at]) >> 1);
      return `#${halfway.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
    }),
  );
}

function channelsOf(swatch: string): number[] {
  return [1, 3, 5].map((start) => Number.parseInt(swatch.slice(start, start + 2), 16));
}

function linearChannelsOf(swatch: string): number[] {
  return channelsOf(swatch)
    .map((channel) => channel / 255)
    .map((channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4));
}

/** Björn Ottosson's colour space, in which distance follows what the eye sees. */
function oklab(swatch: string): number[] {
  const [red, green, blue] = linearChannelsOf(swatch);
  const long = Math.cbrt(0.4122 * red + 0.5363 * green + 0.0514 * blue);
  const medium = Math.cbrt(0.2119 * red + 0.6807 * green + 0.1074 * blue);
  const short = Math.cbrt(0.0883 * red + 0.2817 * green + 0.63 * blue);
  return [
    0.2105 * long + 0.7936 * medium - 0.0041 * short,
    1.978 * long - 2.4286 * medium + 0.4506 * short,
    0.0259 * long + 0.7828 * medium - 0.8087 * short,
  ];
}

/** Black or white, whichever reads better on a `#rrggbb` swatch. Either way the contrast is over 4.5. */
export function inkOn(swatch: string): string {
  const [red, green, blue] = linearChannelsOf(swatch);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? '#000000' : '#ffffff';
}
