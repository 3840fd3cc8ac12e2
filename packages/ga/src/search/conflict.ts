import { type Conflict, message, type Wording } from '@paintloop/model';

export type Verdict = 'possible' | 'impossible' | 'unknown';

/** What is wrong with an order, and what would mend it. */
export interface Explanation {
  code: string;
  wording: Wording;
  items: number[];
}

const MAYBE_NEEDLESS: Wording = {
  en: ' The solve ended before each of these rules was shown to be needed, so some may play no part.',
  zh: '求解结束时尚未逐条确认这些规则，其中一些可能与冲突无关。',
};

/** Rules that are proven not to hold together, and are dropped for as long as that stays so. */
export class ConflictingRules {
  rules: number[];
  private isEachTried = false;
  private hasDoubt = false;

  constructor(rules: number[]) {
    this.rules = rules;
  }

  /** Fewer rules to try: without a half at first, and at last without each one. Every trial needs its `note`. */
  *trials(): Iterable<number[]> {
    for (let chunk = Infinity; chunk > 1; ) {
      chunk = Math.ceil(Math.min(chunk, this.rules.length) / 2);
      this.hasDoubt = false;
      for (let end = this.rules.length; end > 0; end -= chunk) {
        const rest = this.rules.toSpliced(Math.max(0, end - chunk), Math.min(chunk, end));
        if (rest.length > 0) yield rest;
      }
    }
    this.isEachTried = true;
  }

  note(trial: number[], verdict: Verdict): void {
    if (verdict === 'impossible') this.rules = trial;
    if (verdict === 'unknown') this.hasDoubt = true;
  }

  /** Says so if the order was not shown to be possible without each one of the rules. */
  toConflict({ code, wording, items }: Explanation): Conflict {
    const { rules } = this;
    if ((this.isEachTried && !this.hasDoubt) || rules.length === 1)
      return { rules, items, ...message(code, wording) };
    const hedged = { en: wording.en + MAYBE_NEEDLESS.en, zh: wording.zh + MAYBE_NEEDLESS.zh };
    return { rules, items, ...message('conflictNotMinimal', hedged) };
  }
}
