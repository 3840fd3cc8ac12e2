import type { Wording } from '@paintloop/model';
import { detectAll } from 'jschardet';
import { fieldsMeantBy } from '../tables/headers.ts';
import { COLOUR, PAINTED_PART } from '../tables/vocabulary.ts';

interface CodePage {
  encoding: string;
  name: string;
  language: Wording;
  /** What jschardet calls it. */
  detected: string;
  /** How much likelier than the others it is taken to be. */
  weight: number;
  /** The share of a text that is spelt as the code page's languages are. */
  usualShare(text: string, bytes: string): number;
}

const share = (pieces: string[] | null, usual: RegExp): number =>
  pieces ? pieces.filter((piece) => usual.test(piece)).length / pieces.length : 0;

/** Punctuation that may stand in a name, and signs that stand only beside a number or apart. */
const SIGNS =
  /[\u00a0–—‘’‚“”„…•€×°®™«»´·]|(?<![\p{L}])[§£¥µ±½¼¾Øø²³](?![\p{L}])|(?<=\bc?m)[²³]|(?<=\b[nN\d])[ºª]|µ(?=m)/gu;

/** Each word must keep to one language's alphabet, with no capital after a small letter. */
function wordsIn(...alphabets: string[]): CodePage['usualShare'] {
  const spellings = alphabets.map((letters) => `[${letters}]*`).join('|');
  const usual = new RegExp(`^(?:${spellings})$`, 'iu');
  return (text) => {
    const words = text.replace(SIGNS, ' ').match(/[a-z\P{ASCII}]+/giu) ?? [];
    const accented = words.filter((word) => /\P{ASCII}/u.test(word));
    const plausible = accented.filter(
      (word) => usual.test(word) && !/[^\P{Ll}ß][^\P{Lu}A-Z]|[À-ž]{5}|^[À-ž]{2,}$/u.test(word),
    );
    return accented.length === 0 ? 1 : plausible.length / accented.length;
  };
}

const latin = (...accents: string[]): CodePage['usualShare'] =>
  wordsIn(...accents.map((each) => `a-z${each}`));

/** The double-byte standards keep their everyday characters together. */
const pairsIn =
  (everyday: RegExp, character = /[\x80-\xff].?/gs): CodePage['usualShare'] =>
  (_, bytes) =>
    // An accent inside a Latin word also pairs up, with the letter after it.
    share(bytes.replace(/(?<=[a-z]{2})[\x80-\xff]{1,2}(?=[a-z])/gi, '\xff\xff').match(character), everyday);

const CODE_PAGES: CodePage[] = [
  {
    encoding: 'gb18030',
    name: 'GBK/GB18030',
    language: { en: 'Chinese', zh: '简体中文' },
    detected: 'gb18030',
    weight: 2,
    usualShare: pairsIn(/[\xa1-\xa3\xb0-\xf7][\xa1-\xfe]/),
  },
  {
    encoding: 'windows-1252',
    name: 'Windows-1252',
    language: { en: 'Western', zh: '西欧' },
    detected: 'windows-1252',
    weight: 2,
    usualShare: latin('äöüßé', 'àâçéèêëîïôùûœ', 'áéíóúüñ', 'áâãàçéêíóôõú', 'àèéìòù', 'åäöé', 'åæøé', 'šž'),
  },
  {
    encoding: 'windows-1250',
    name: 'Windows-1250',
    language: { en: 'Central European', zh: '中欧' },
    detected: 'windows-1250',
    weight: 1,
    usualShare: latin(
      'áčďéěíňóřšťúůýž',
      'ąćęłńóśźż',
      'áäčďéíĺľňóôŕšťúýž',
      'áéíóöőúüű',
      'ăâîşţ',
      'čćđšž',
      'äöüß',
    ),
  },
  {
    encoding: 'windows-1254',
    name: 'Windows-1254',
    language: { en: 'Turkish', zh: '土耳其文' },
    detected: 'windows-1254',
    weight: 0.5,
    usualShare: latin('âçğıİîöşûü'),
  },
  {
    encoding: 'shift_jis',
    name: 'Shift-JIS',
    language: { en: 'Japanese', zh: '日文' },
    detected: 'cp932',
    weight: 1,
    // Half-width kana take one byte, and count where they are voiced or lengthened as words are.
    usualShare: pairsIn(
      /^[\x81-\x83\x88-\x98].|^[\xa6-\xdd]*(?:[\xb6-\xc4\xca-\xce]\xde|[\xca-\xce]\xdf|[\xa6-\xdd]\xb0)[\xa6-\xdf]*$/s,
      /[\xa1-\xdf]{1,40}|[\x80-\xff].?/gs,
    ),
  },
  {
    encoding: 'big5',
    name: 'Big5',
    language: { en: 'Traditional Chinese', zh: '繁体中文' },
    detected: 'big5',
    weight: 1,
    usualShare: pairsIn(/[\xa1-\xc6]./s),
  },
  {
    encoding: 'euc-kr',
    name: 'EUC-KR',
    language: { en: 'Korean', zh: '韩文' },
    detected: 'cp949',
    weight: 1,
    usualShare: pairsIn(/[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]/),
  },
  {
    encoding: 'windows-1251',
    name: 'Windows-1251',
    language: { en: 'Cyrillic', zh: '西里尔文' },
    detected: 'windows-1251',
    weight: 1,
    usualShare: wordsIn('а-яё№', 'а-яєіїґ'),
  },
];

export interface Candidate extends Pick<CodePage, 'encoding' | 'name' | 'language'> {
  text: string;
  score: number;
  /** Whether the text is spelt like one of its languages. */
  fits: boolean;
}

/** What the detector's confidence is raised by, so that it cannot decide where it knows next to nothing. */
const NOISE = 0.01;
const SAMPLE_CELLS = 200;

/**
 * The code pages in which the sample is valid text, the likeliest first, and one of any that read alike.
 * The detector is made for prose. A few short names need their spelling and the words that we know weighed too.
 */
export function rankCodePages(sample: Buffer, decode: (encoding: string) => string): Candidate[] {
  const guesses = detectAll(sample, {
    detectEncodings: CODE_PAGES.map(({ detected }) => detected),
    minimumThreshold: 0,
  });
  const bytes = sample.toString('latin1');
  const candidates = CODE_PAGES.flatMap(({ detected, weight, usualShare, ...page }) => {
    const text = decode(page.encoding);
    if (/[\uFFFD\x80-\x9f]/.test(text)) return [];
    const confidence = guesses.find(({ encoding }) => encoding?.toLowerCase() === detected)?.confidence ?? 0;
    const hasWord = text.split(/[\n\r\t,;|"]+/, SAMPLE_CELLS).some(isKnownWord);
    const fitting = usualShare(text, bytes);
    const score = (confidence + NOISE) * weight * (fitting + 0.1) ** 4 * (hasWord ? 10 : 1);
    return [{ ...page, text, score, fits: hasWord || (fitting >= 0.5 && !isLoneCharacter(text)) }];
  });
  return candidates
    .filter(({ text }, index) => candidates.findIndex((other) => other.text === text) === index)
    .sort((a, b) => b.score - a.score);
}

/** A header, colour or part is evidence only if its meaning hangs on its special letters. */
function isKnownWord(cell: string): boolean {
  const isKnown = (text: string): boolean =>
    fieldsMeantBy(text).size > 0 ||
    (text.length > 1 && [COLOUR, PAINTED_PART].some((words) => words.has(text.replace(/色$/, ''))));
  return isKnown(cell) && !isKnown(cell.replace(/\P{ASCII}/gu, ''));
}

/** Almost any two bytes are a character of some East Asian code page. */
function isLoneCharacter(text: string): boolean {
  return text.match(/[\u3000-\uffff]/g)?.length === 1;
}
