import { describe, expect, test } from 'vitest';
import { guessSwatch, swatchFinder } from './swatches.ts';

/** CIELAB, which is not the space that the guesses are made in. A distance of 2.3 is just noticeable. */
function lab(swatch: string) {
  const [r, g, b] = [1, 3, 5]
    .map((at) => Number.parseInt(swatch.slice(at, at + 2), 16) / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  const [x, y, z] = [
    (0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505,
    0.2126 * r + 0.7152 * g + 0.0722 * b,
    (0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089,
  ].map((t) => (t > 0.008856 ? Math.cbrt(t) : 7.787 * t + 16 / 116));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

function leastDistance(swatches: string[]) {
  const points = swatches.map(lab);
  return Math.min(
    ...points.flatMap((a, index) =>
      points.slice(0, index).map((b) => Math.hypot(...a.map((v, i) => v - b[i]))),
    ),
  );
}

const guessed = (names: string[]) => names.map(swatchFinder([]));

describe('guessed swatches', () => {
  test.each([
    ['Sapphire blue', 'Radiant blue', 'Denim blue'],
    ['宝石蓝', '光耀蓝', '牛仔蓝'],
  ])('tell %s, %s and %s apart, and keep them blue', (...names) => {
    for (const swatches of [names.map(guessSwatch), guessed(names)]) {
      expect(leastDistance(swatches)).toBeGreaterThan(25);
      for (const swatch of swatches) expect(lab(swatch)[2]).toBeLessThan(-15);
    }
  });

  test.each([
    'Ruby red,Sapphire blue,Radiant blue,Polar white,Milan silver,Denim blue,Obsidian black,Iridium silver,Cosmic black,Diamond white',
    '宝石红,宝石蓝,光耀蓝,极地白,米兰银,牛仔蓝,曜岩黑,铱银,宇宙黑,钻石白',
  ])('tell apart all of %s', (names) => {
    expect(leastDistance(guessed(names.split(',')))).toBeGreaterThan(10);
  });

  const hues = 'white,black,silver,grey,red,blue,green,yellow,orange,brown,purple,gold,RAL';
  test.each([...hues.split(','), ...'白黑银灰红蓝绿黄橙棕紫金'])(
    'tell apart five unheard-of kinds of %s',
    (hue) => {
      const names = ['Oslo', 'Kyoto', 'Lima', '昆仑', '洞庭'].map((place) => `${place} ${hue}`);
      expect(leastDistance(guessed(names))).toBeGreaterThan(9);
    },
  );

  test('keep away from stored swatches, and do not depend on spelling or on the order of the catalogue', () => {
    const stored = guessSwatch('Blue');
    const colours = [
      { name: 'Oslo blue' },
      { name: 'C7', nameZh: '洞庭蓝' },
      { name: 'Zaffre', swatch: stored },
    ];
    const swatches = ['oslo  BLUE', '洞庭蓝', 'Zaffre'].map(swatchFinder(colours));
    expect(swatches[2]).toBe(stored);
    expect(leastDistance(swatches)).toBeGreaterThan(25);
    expect(lab(swatches[1])[2]).toBeLessThan(-15);
    expect(['Oslo blue', 'C7', 'Zaffre'].map(swatchFinder(colours.toReversed()))).toEqual(swatches);
  });

  test('go by the last colour word', () => {
    expect(['Silver blue', '银蓝', '蓝色金属漆'].map(guessSwatch)).toEqual(
      Array(3).fill(guessSwatch('Blue')),
    );
  });
});
