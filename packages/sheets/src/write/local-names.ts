import { type Problem, RULE_SUBJECTS, type Wording } from '@paintloop/model';
import type { Translate } from '../catalogue.ts';

/** Names in the reader's language get columns of their own, where there are any: programs read the others. */
export function ifNeeded(translate: Translate, { items }: Problem): Translate | undefined {
  const differs = items.some((item) =>
    RULE_SUBJECTS.some((subject) => translate(subject, item[subject]) !== item[subject]),
  );
  return differs ? translate : undefined;
}

/** The header of such a column. */
export function inLanguage({ en, zh }: Wording): Wording {
  return { en: `${en} in English`, zh: `${zh}（中文）` };
}
