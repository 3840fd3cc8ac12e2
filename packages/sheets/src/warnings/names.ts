import {
  type Changeover,
  type EntryNames,
  type Fixture,
  lastPainted,
  type Message,
  message,
  nameKey,
  namesInRules,
  otherSpellings,
  RULE_SUBJECTS,
  type Rule,
  type RuleSubject,
  type Wording,
} from '@paintloop/model';
import type { NamedEntries } from '../catalogue.ts';
import { quote, someOf } from '../report.ts';
import { labelOf } from '../tables/headers.ts';
import { SimilarNames } from './similar.ts';

export interface Warning extends Message {
  subject: RuleSubject;
  /** Absent when the warning is about all the names of its subject. */
  name?: string;
  /** The name that was probably meant. */
  suggestion?: string;
}

interface Named {
  items: readonly { category: string; colour: string }[];
  rules?: readonly Rule[];
  changeover?: Changeover;
  fixtures?: readonly Fixture[];
  line?: Parameters<typeof lastPainted>[0];
}

/** Those of the items and of the skid ahead of them, to which rules apply too. */
export function namesInOrder({ items, line = {} }: Named, subject: RuleSubject): string[] {
  const ahead = lastPainted(line);
  return [...new Set((ahead ? [...items, ahead] : items).map((skid) => skid[subject]))];
}

/** Names that would slip past a rule: misspelt, unknown to the catalogue, or in another language altogether. */
export function nameWarnings(problem: Named, catalogue?: NamedEntries): Warning[] {
  return RULE_SUBJECTS.flatMap((subject) => {
    const entries = (subject === 'colour' ? catalogue?.colours : catalogue?.categories) ?? [];
    const ordered = namesInOrder(problem, subject);
    return [...warningsOn(subject, ordered, [...namesInRules(problem, subject)], entries)];
  });
}

function* warningsOn(
  subject: RuleSubject,
  ordered: string[],
  ruled: string[],
  entries: readonly EntryNames[],
): Iterable<Warning> {
  const has = (names: string[]): ((name: string) => boolean) => {
    const keys = new Set(names.map(nameKey));
    return (name) => keys.has(nameKey(name));
  };
  const [isOrdered, isRuled, isCatalogued] = [has(ordered), has(ruled), has(entries.map(({ name }) => name))];
  const [inRules, inOrder] = [new SimilarNames(ruled), new SimilarNames()];
  const inCatalogue = catalogueSuggester(entries);
  const { zh } = labelOf(subject);
  const warning = (
    code: string,
    name: string,
    suggestion: string | undefined,
    wording: Wording,
  ): Warning => ({ ...message(code, wording), subject, name, suggestion });
  for (const name of ordered) {
    const it = quote(name);
    // Two names that both occur on both sides are told apart on purpose.
    const ruleName = inRules.nearest(
      name,
      (other) => nameKey(other) !== nameKey(name) && !(isRuled(name) && isOrdered(other)),
    );
    const twin = inOrder.nearest(
      name,
      (other) => !isRuled(other) && !isRuled(name) && !(isCatalogued(other) && isCatalogued(name)),
    );
    inOrder.add(name);
    if (ruleName && isRuled(name)) {
      yield warning('nearRuleName', ruleName, name, {
        en: `The rules name both ${it} and ${quote(ruleName)}, and the order has only ${it}. If they are one ${subject}, correct the rules.`,
        zh: `规则中同时出现 ${it} 和 ${quote(ruleName)}，而订单中只有 ${it}。如果两者是同一${zh}，请更正规则。`,
      });
    } else if (ruleName) {
      yield warning('nearRuleName', name, ruleName, {
        en: `The order has the ${subject} ${it}, and the rules name ${quote(ruleName)}. If they are the same, correct one: as it stands, those rules do not apply to it.`,
        zh: `订单中的${zh}是 ${it}，而规则中是 ${quote(ruleName)}。如果两者相同，请更正其一，否则这些规则对它不起作用。`,
      });
    } else if (entries.length > 0 && !isCatalogued(name)) {
      const meant = inCatalogue(name);
      yield warning('unknownName', name, meant, {
        en: `The ${subject} ${it} is not in the catalogue.${meant ? ` Did you mean ${quote(meant)}?` : ''}`,
        zh: `基础数据中没有${zh} ${it}。${meant ? `是否应为 ${quote(meant)}？` : ''}`,
      });
    } else if (twin) {
      yield warning('nearOrderName', name, twin, {
        en: `The order has both ${quote(twin)} and ${it}. If they are one ${subject}, spell them alike.`,
        zh: `订单中同时有 ${quote(twin)} 和 ${it}。如果两者是同一${zh}，请统一写法。`,
      });
    }
  }
  if (ruled.length === 0 || ordered.length === 0 || ordered.some(isRuled) || ordered.every(isCatalogued))
    return;
  const [theirs, ours] = [ruled, ordered].map((names) => someOf(names.slice(0, 2).map(quote)));
  yield {
    subject,
    ...message('noNameInRules', {
      en: `No ${subject} of the order is named in the rules, so nothing that they say of a named ${subject} applies. The rules have ${theirs.en}; the order has ${ours.en}. A catalogue with aliases can match them.`,
      zh: `订单中的${zh}都没有出现在规则中，因此针对具体${zh}的规则全部不起作用。规则中是 ${theirs.zh}，订单中是 ${ours.zh}。可用带别名的基础数据将它们对应起来。`,
    }),
  };
}

/** Gives the catalogue's name for a near miss of a name or an alias. */
export function catalogueSuggester(entries: readonly EntryNames[]): (name: string) => string | undefined {
  const owners = new Map(
    entries.flatMap(({ code: _code, ...entry }) =>
      [entry.name, ...otherSpellings(entry)].map((each) => [each, entry.name]),
    ),
  );
  const similar = new SimilarNames(owners.keys());
  return (name) => owners.get(similar.nearest(name) ?? '');
}
