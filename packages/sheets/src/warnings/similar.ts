import { nameKey } from '@paintloop/model';

/** Characters that make another colour or another part, where a different one is no slip of the hand. */
const TELLING = /[红蓝白黑银灰绿黄金橙紫棕青粉褐前后左右上下内外中大小长短深浅一二三四五六七八九十]/gu;

interface Shape {
  name: string;
  /** The letters, without case, accents, spacing or punctuation. */
  letters: string;
  words: string;
  /** What tells siblings apart, such as the B of "Sill B" and the 9010 of "RAL 9010". */
  marks: string;
  slips: number;
  /** The number of a name that is only that, with or without a word such as "RAL" before it. */
  code?: { number: string; bare: boolean };
}

function shapeOf(name: string): Shape {
  const plain = nameKey(name)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/(?<=[a-z])0(?=[a-z]{2})/g, 'o');
  const tokens = plain.match(/\p{Script=Han}+|\p{N}+|[^\P{L}\p{Script=Han}]+/gu) ?? [];
  const letters = tokens.join('');
  const chinese = /\p{Script=Han}/u.test(letters);
  const marks = [
    ...tokens.filter((token) => /^(?:\p{N}+|[a-z]{1,2}|[ivx]+)$/u.test(token)),
    ...(letters.match(TELLING) ?? []),
  ];
  const slips = chinese
    ? Number(letters.length >= 3)
    : letters.length >= 10
      ? 2
      : Number(letters.length >= 4);
  const [, word, digits] = /^([a-z]*)(\d{2,})$/.exec(letters) ?? [];
  const code = digits ? { number: digits.replace(/^0+/, ''), bare: word === '' } : undefined;
  return { name, letters, words: tokens.toSorted().join(' '), marks: marks.join(' '), slips, code };
}

/** Finds, among many names, one that a given name is probably a misspelling of. */
export class SimilarNames {
  private readonly byMarks = new Map<string, Shape[]>();
  private readonly byLetters = new Map<string, Shape[]>();
  private readonly byCode = new Map<string, Shape[]>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.add(name);
  }

  add(name: string): void {
    const shape = shapeOf(name);
    const file = (index: Map<string, Shape[]>, key: string): void => {
      if (!index.get(key)?.push(shape)) index.set(key, [shape]);
    };
    file(this.byMarks, shape.marks);
    file(this.byLetters, shape.letters);
    file(this.byLetters, shape.words);
    if (shape.code) file(this.byCode, shape.code.number);
  }

  nearest(name: string, eligible: (other: string) => boolean = () => true): string | undefined {
    const shape = shapeOf(name);
    if (shape.letters === '') return undefined;
    const isOther = (other: Shape): boolean => other.name !== name && eligible(other.name);
    const sameLetters = [shape.letters, shape.words]
      .flatMap((key) => this.byLetters.get(key) ?? [])
      .find(isOther);
    if (sameLetters) return sameLetters.name;
    const { code } = shape;
    const sameCode =
      code &&
      this.byCode.get(code.number)?.find((other) => (code.bare || other.code?.bare) && isOther(other));
    if (sameCode) return sameCode.name;
    for (const slips of [1, 2]) {
      const near = this.byMarks
        .get(shape.marks)
        ?.find(
          (other) =>
            slips <= Math.max(shape.slips, other.slips) &&
            withinSlips(shape.letters, other.letters, slips) &&
            isOther(other),
        );
      if (near) return near.name;
    }
    return undefined;
  }
}

/** Whether so many insertions, deletions, substitutions or swaps of neighbours turn one text into the other. */
function withinSlips(a: string, b: string, slips: number, i = 0, j = 0): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > slips) return false;
  let same = 0;
  while (i + same < a.length && a[i + same] === b[j + same]) same++;
  const [p, q] = [i + same, j + same];
  if (p >= a.length || q >= b.length) return true;
  if (slips === 0) return false;
  return (
    withinSlips(a, b, slips - 1, p + 1, q + 1) ||
    withinSlips(a, b, slips - 1, p + 1, q) ||
    withinSlips(a, b, slips - 1, p, q + 1) ||
    (a[p] === b[q + 1] && a[p + 1] === b[q] && withinSlips(a, b, slips - 1, p + 2, q + 2))
  );
}
