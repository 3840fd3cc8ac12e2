import { LIMITS, nameKey, type Wording } from '@paintloop/model';

/** A rule's counts as plants put them. */
export interface CountPhrase {
  /** One count, or the two of a ratio: so many, in so many. */
  counts: number[];
  /** Undefined when it says neither "at least" nor "at most". */
  isMinimum: boolean | undefined;
  isInARow: boolean;
}

/** In words, since Excel takes 1/4 for a date. */
export function ratioPhrase(count: number, outOf: number): Wording {
  return { en: `${count} in ${outOf}`, zh: `每 ${outOf} 个最多 ${count} 个` };
}

const AT_LEAST =
  /at ?least|no(?:t)? (?:fewer|less) than|min(?:imum)?\b\.?|or more|>=|≥|至少|最少|不少于|不低于|及?以上/;
const AT_MOST =
  /at ?most|no(?:t)? more than|up to|max(?:imum)?\b\.?|or (?:fewer|less)|<=|≤|至多|最多|不超过|不多于|及?以下/;
const IN_A_ROW = /in a row|consecutive|连续/g;
const UNITS = /skids?|cars?|bodies|\bany\b|[个台辆,]|滑橇|有/g;

/** Each captures so many (`count`) in so many (`outOf`). 1:4 is left out: some mean one in five by it. */
const RATIOS = [
  /^(?<count>\d+)(?:[/⁄]|in|of|outof|per|every|(?:in|of|outof)(?:every|each))(?<outOf>\d+)$/,
  /^(?:每|任意)?(?<outOf>\d+)(?:中|里|内|之中|以内|取|选)(?<count>\d+)$/,
  /^(?:每|任意)(?<outOf>\d+)\|(?<count>\d+)$/,
];

/** Reads "1 in 4", "1/4", "每4个最多1个" or "at least 10 in a row". Undefined for any other text. */
export function readCountPhrase(text: string): CountPhrase | undefined {
  if (text.length > LIMITS.nameLength) return undefined;
  const plain = nameKey(text)
    .replace(/(?<=\d),(?=\d{3}(?!\d))/g, '')
    .replace(/(?<=[a-z])(?=\d)/g, ' ');
  const [isLeast, isMost] = [AT_LEAST.test(plain), AT_MOST.test(plain)];
  if (isLeast && isMost) return undefined;
  const worded = plain.replace(isLeast ? AT_LEAST : AT_MOST, ' ');
  // A bar keeps apart two numbers that only such words stood between.
  const bare = worded
    .replace(IN_A_ROW, ' ')
    .replace(UNITS, ' ')
    .replace(/(?<=\d)\s+(?=\d)/g, '|')
    .replace(/\s/g, '');
  const ratio = RATIOS.map((form) => form.exec(bare)?.groups).find(Boolean);
  if (!ratio && !/^\d+$/.test(bare)) return undefined;
  return {
    counts: (ratio ? [ratio.count, ratio.outOf] : [bare]).map(Number),
    isMinimum: isLeast || isMost ? isLeast : undefined,
    isInARow: plain.search(IN_A_ROW) >= 0,
  };
}
