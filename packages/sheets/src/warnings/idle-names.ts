import {
  message,
  nameKey,
  namesInRules,
  type Problem,
  RULE_SUBJECTS,
  type RuleSubject,
  spacelessKey,
} from '@paintloop/model';
import { dictionaryOf, EMPTY_CATALOGUE, type NamedEntries } from '../catalogue.ts';
import { quote, someOf } from '../report.ts';
import { labelOf } from '../tables/headers.ts';
import { joinedNames, wildcardIn } from '../tables/name-list.ts';
import { namesInOrder, type Warning } from './names.ts';

const MOST_WARNINGS = 20;

const wordsOf = (name: string): string[] => nameKey(name).match(/\p{N}+|\p{L}+/gu) ?? [];

/**
 * Names in rules and costs that match nothing in the order, where another reading of them would.
 * `warned` are the names that have a warning already.
 */
export function idleNameWarnings(
  problem: Problem,
  warned: Set<string | undefined>,
  catalogue: NamedEntries = EMPTY_CATALOGUE,
): Warning[] {
  const dictionary = dictionaryOf(catalogue);
  const [colour, category] = RULE_SUBJECTS.map(
    (subject) => new Map(namesInOrder(problem, subject).map((name) => [spacelessKey(name), name])),
  );
  const ordered = { colour, category };
  const warnings: Warning[] = [];
  for (const subject of RULE_SUBJECTS) {
    const other: RuleSubject = subject === 'colour' ? 'category' : 'colour';
    const ruled = namesInRules(problem, subject);
    const inOrder = (name: string): string[] => [ordered[subject].get(spacelessKey(name)) ?? []].flat();
    const sharesWords = wordMatcher([...ordered[subject].values()].filter((name) => !ruled.has(name)));
    const zh = labelOf(subject).zh;
    for (const name of ruled) {
      if (warnings.length === MOST_WARNINGS) return warnings;
      if (warned.has(name) || inOrder(name).length > 0) continue;
      const it = quote(name);
      const listed = dictionary[subject].find(name);
      const wildcard = wildcardIn(name);
      const meant = listed
        ? inOrder(listed)
        : wildcard && !wildcard.rest
          ? [...ordered[subject].values()].filter((each) => wildcard.matches(nameKey(each)))
          : [...new Set([...(joinedNames(name)?.names.flatMap(inOrder) ?? []), ...sharesWords(name)])];
      if (meant.length > 0) {
        const names = someOf(meant.map(quote));
        const wording = {
          en: `The rules name ${it}, which is no ${subject} of the order. If it stands for ${names.en}, name each as the order does: as it stands, those rules do nothing.`,
          zh: `规则中的 ${it} 不是订单中的${zh}。如果它指的是 ${names.zh}，请按订单的写法逐一列出，否则这些规则不起作用。`,
        };
        warnings.push({
          ...message('idleRuleName', wording),
          subject,
          name,
          suggestion: meant.length === 1 ? meant[0] : undefined,
        });
      } else if (!listed && ordered[other].has(spacelessKey(name))) {
        const wording = {
          en: `The rules name ${it} as a ${subject}, and in the order it is a ${other}, so those rules do nothing.`,
          zh: `规则把 ${it} 当作${zh}，而它在订单中是${labelOf(other).zh}，因此这些规则不起作用。`,
        };
        warnings.push({ ...message('idleRuleName', wording), subject, name });
      }
    }
  }
  return warnings;
}

/** Finds the names that have all the words of a name, or no others, or the same paint number. */
function wordMatcher(names: string[]): (name: string) => string[] {
  const byWord = new Map<string, { name: string; words: string[] }[]>();
  for (const name of names) {
    const entry = { name, words: [...new Set(wordsOf(name))] };
    for (const word of entry.words) if (!byWord.get(word)?.push(entry)) byWord.set(word, [entry]);
  }
  return (name) => {
    const words = [...new Set(wordsOf(name))];
    const shared = new Map<{ name: string; words: string[] }, number>();
    for (const word of words) {
      const weight = /^\d{4,}$/.test(word) ? Infinity : 1;
      // A word that many names have, such as "RAL", tells nothing.
      for (const entry of byWord.get(word)?.slice(0, 50) ?? [])
        shared.set(entry, (shared.get(entry) ?? 0) + weight);
    }
    return [...shared]
      .filter(([entry, count]) => count >= Math.min(words.length, entry.words.length))
      .map(([entry]) => entry.name);
  };
}
