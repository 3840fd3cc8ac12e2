import { nameKey } from '@paintloop/model';

/** Latin letters without their accents, which exports and typists often drop. */
export function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replaceAll('ł', 'l');
}

const UNSPACED = '\\p{Script=Han}\\p{Script=Hiragana}\\p{Script=Katakana}\\p{Script=Hangul}';
const HAS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');
const UNSPACED_RUN = new RegExp(`[${UNSPACED}ー]+`, 'gu');
const SPACE_IN_RUN = /(?<=\p{Script=Han})\s+(?=\p{Script=Han})/gu;
const LONGEST_TEXT = 200;
const REMEMBERED = 5_000;

/** Words with one space between them. A slash and signs such as % and € are words too. */
function spaced(text: string): string {
  const split = text.slice(0, LONGEST_TEXT).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return withoutAccents(nameKey(split))
    .replace(SPACE_IN_RUN, '')
    .replace(UNSPACED_RUN, ' $& ')
    .replace(/\d+|[/%#\p{Sc}]/gu, ' $& ')
    .replace(/[^\p{L}\p{N}/%#\p{Sc}]+/gu, ' ')
    .trim();
}

/** An order repeats each name a thousand times, and normalising is the slow part. */
function tester(pattern: RegExp): (text: string) => boolean {
  const answers = new Map<string, boolean>();
  return (text) => {
    let answer = answers.get(text);
    if (answer === undefined) {
      answer = pattern.test(spaced(text));
      if (answers.size >= REMEMBERED) answers.clear();
      if (text.length <= LONGEST_TEXT) answers.set(text, answer);
    }
    return answer;
  };
}

/**
 * A list of words, with commas between them. A star stands for the rest of a word, as in `*menge`.
 * Chinese, Japanese and Korean words are found anywhere, and others only as whole words.
 */
export class Words {
  private within?: (text: string) => boolean;
  private whole?: (text: string) => boolean;
  private every?: RegExp;

  constructor(private readonly list: string) {}

  foundIn(text: string): boolean {
    this.within ??= tester(new RegExp(this.pattern(), 'u'));
    return this.within(text);
  }

  /** Whether the text is one of the words and no more. */
  has(text: string): boolean {
    this.whole ??= tester(new RegExp(`^(?:${this.pattern()})$`, 'u'));
    return this.whole(text);
  }

  /** What is left of the text without these words. */
  takenFrom(text: string): string {
    this.every ??= new RegExp(this.pattern(), 'gu');
    return spaced(text).replace(this.every, '').trim();
  }

  private pattern(): string {
    const words = this.list.split(/,\s+/).sort((a, b) => b.length - a.length);
    const source = (word: string): string => word.split('*').map(spaced).join('[^ ]*').replaceAll('$', '\\$');
    const unspaced = words.filter((word) => HAS_UNSPACED.test(word)).map(source);
    const others = words.filter((word) => !HAS_UNSPACED.test(word)).map(source);
    return [`(?<![^ ])(?:${others.join('|')})(?![^ ])`, ...unspaced].join('|');
  }
}
