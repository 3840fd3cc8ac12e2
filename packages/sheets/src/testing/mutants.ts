import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { STYLE, workbook } from './workbook.ts';

type Random = (below: number) => number;

const TEXTS = [
  'Category,Colour,Qty,Due date,Status\nSill,"Red, dark",4,9.3.2027,Open\nTür,白,"1,200",2027-03-10,Done\nTotal,,1204\n',
  'To \\ From;White;Red;*\nWhite;0;2 min;X\nRed;1,5 h;-;0:05\n',
  'White,Red\n0,2\n9,0\n',
  'Rule,On,Type,From,To,Value\nA,Colour,Not followed by,"Red, Black",Any,\n,,,Blue,,\n,,Cost,*,Red,2\n,Category,Max run,,,3\n',
  'Part no,Category,Colour,Fixtures,Aliases\n1,Sill,Red,4,a;b\n',
  '<table><tr><td colspan="2">Colour<td>Skids<tr><td rowspan="2">Red<td><s>1</s>2<td>3</table>',
];

const BOOKS = [
  readFileSync(new URL('libreoffice.xlsx', import.meta.url)),
  workbook({
    before: '<cols><col min="3" max="3" hidden="1"/></cols>',
    rows: [
      [null, 'White', 'Red'],
      ['White', 'X'],
      ['Red', { xml: `s="${STYLE.time}"><v>0.01</v>` }, { xml: `s="${STYLE.struck}"><v>2</v>` }],
    ],
    merged: ['B2:C2', 'A2:A3'],
  }),
];

const NUMBERS = ['0', '-1', '1.5', '16384', '1048576', '2147483648', '1e308', 'NaN', ''];
const PIECES = [
  ...'",;\t\n*<>&\0',
  '__proto__',
  '&#x110000;',
  '<row>',
  '</c>',
  '<is>',
  '<tr>',
  'XFD',
  '\ud800',
  'ÿ',
];

function mutateText(text: string, random: Random): string {
  const at = random(text.length + 1);
  const span = text.slice(at, at + random(40));
  const numbers = [...text.matchAll(/\d+/g)];
  const number = numbers.at(random(numbers.length));
  const edits: [number, number, string][] = [
    [at, span.length, ''],
    [at, 0, span.repeat(random(4) === 0 ? 300 : 1)],
    [random(text.length + 1), 0, span],
    [at, random(2), PIECES[random(PIECES.length)]],
    [number?.index ?? 0, number?.[0].length ?? 0, NUMBERS[random(NUMBERS.length)]],
  ];
  const [start, length, put] = edits[random(edits.length)];
  return text.slice(0, start) + put + text.slice(start + length);
}

/** Half the changes fall on the end of the file, where a zip has its directory. */
function mutateBytes(bytes: Uint8Array, random: Random): Uint8Array {
  const copy = Uint8Array.from(bytes);
  for (let left = 1 + random(4); left > 0; left--)
    copy[copy.length - 1 - random(random(2) ? copy.length : Math.min(copy.length, 400))] = random(256);
  return random(8) === 0 ? copy.subarray(0, random(copy.length)) : copy;
}

function mutateParts(book: Uint8Array, random: Random): Uint8Array {
  const parts = unzipSync(book);
  const names = Object.keys(parts).filter((name) => /worksheets|styles|workbook|Strings/.test(name));
  const [name, other] = [names[random(names.length)], names[random(names.length)]];
  if (random(8) > 0) parts[name] = strToU8(mutateText(strFromU8(parts[name]), random));
  else if (name === other) delete parts[name];
  else parts[name] = parts[other];
  return zipSync(parts, { level: 0 });
}

/** A damaged text file or workbook, the same for the same seed. */
export function mutant(seed: number): Uint8Array {
  let state = seed;
  const random: Random = (below) => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x9e3779b9) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
  const kind = random(6);
  if (kind >= 3) return (kind === 3 ? mutateBytes : mutateParts)(BOOKS[random(BOOKS.length)], random);
  let text = TEXTS[random(TEXTS.length)];
  for (let left = 1 + random(3); left > 0; left--) text = mutateText(text, random);
  return kind === 0 ? mutateBytes(Buffer.from(text), random) : Buffer.from(text);
}
