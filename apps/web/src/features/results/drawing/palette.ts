import { inkOn } from '@paintloop/model';

interface Paint {
  swatch: string;
  /** For text on the swatch. */
  ink: string;
  /** Two or three characters, unique in the palette, for blocks too narrow for the name. */
  mark: string;
}

export type Palette = (name: string) => Paint;

export function createPalette(
  names: Iterable<string>,
  swatchOf: (name: string, index: number) => string,
): Palette {
  const paints = new Map<string, Paint>();
  const marks = new Set<string>();
  function paintOf(name: string): Paint {
    const known = paints.get(name);
    if (known) return known;
    const stem = initials(name);
    let mark = stem;
    for (let copy = 2; marks.has(mark); copy++) mark = `${stem}${copy}`;
    marks.add(mark);
    const swatch = swatchOf(name, paints.size);
    const paint = { swatch, ink: inkOn(swatch), mark };
    paints.set(name, paint);
    return paint;
  }
  // Sorted, so that a mark does not depend on the order of the items.
  for (const name of [...new Set(names)].sort()) paintOf(name);
  return paintOf;
}

/** "Polar white" is PW and "Front bumper A" is FBA. A Chinese name ends in its hue, so 宝石红 is 宝红. */
function initials(name: string): string {
  const words = name.split(/[\s_-]+/).filter(Boolean);
  const letters = words.length > 1 ? words.map((word) => [...word][0]) : [...name];
  const kept = words.length > 1 ? 2 : 1;
  return (letters.length > kept + 1 ? [...letters.slice(0, kept), letters.at(-1)] : letters)
    .join('')
    .toUpperCase();
}

/** Categories have no paint of their own. Neighbours in the alphabet get hues and shades far apart. */
export function categorySwatch(index: number): string {
  const hue = (200 + index * 137.508) % 360;
  const lightness = [0.46, 0.76, 0.6][index % 3];
  const reach = 0.48 * Math.min(lightness, 1 - lightness);
  const channels = [0, 8, 4].map((offset) => {
    const sector = (offset + hue / 30) % 12;
    const value = lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
    return Math.round(value * 255)
      .toString(16)
      .padStart(2, '0');
  });
  return `#${channels.join('')}`;
}
