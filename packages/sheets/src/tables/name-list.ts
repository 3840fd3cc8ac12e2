import { LIMITS, nameKey } from '@paintloop/model';
import { records } from '../files/delimited.ts';

/** Several names in one cell, with semicolons between them. A name that could be read as several is quoted. */
export function joinNames(names: readonly string[]): string {
  const needsQuotes = (name: string): boolean =>
    /[;；"\r\n]/.test(name) || COMMA.test(name) || wildcardIn(name) !== undefined;
  return names.map((name) => (needsQuotes(name) ? quoted(name) : name)).join('; ');
}

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Line breaks and full-width semicolons separate names too. */
export function splitNames(cell: string): string[] {
  const text = cell.includes('"') ? cell : cell.replaceAll('；', ';');
  return [...records(text, ';')].flatMap(({ fields }) => fields.map((field) => field.trim())).filter(Boolean);
}

const COMMA = /[,，、|]/;
const JOINER = /[,，、|/／+&和或及]| (?:and|or|und|oder|et|ou|y|o|a|nebo|i|lub|oraz) /;

/** The names in "Red, Black" or "Red / Black", if it is a list and not one name. */
export function joinedNames(text: string): { names: string[]; byComma: boolean } | undefined {
  if (!JOINER.test(text)) return undefined;
  const byComma = COMMA.test(text);
  const pieces = text.split(byComma ? /[,，、|]| (?:and|or|und|oder|et|ou|nebo|lub) / : JOINER);
  const names = pieces.map((piece) => piece.trim()).filter(Boolean);
  return names.length > 1 ? { names, byComma } : undefined;
}

const ALL =
  'any(?:thing)?|all|every|each|alle|jede[rs]?|beliebige?|tou(?:te?s?|s)|cualquiera?|tod[oa]s?|vše(?:chny)?|libovoln[áý]|jak[áý]koli?v?|wszystkie|dowoln[ya]|każd[ya]|tutt[ie]|qualsiasi|qualquer|elke?|tümü|hepsi|任意|任何|所有|全部|すべて|全て|全色';
const REST =
  'others?|rest|andere[n]?|sonstige|übrigen?|autres?|otr[oa]s?|ostatní|inne|pozostałe|altr[ie]|outr[oa]s|overige?|diğer|其他|其它|其余|その他';
const NOUN =
  'colou?rs?|categor(?:y|ies)|parts?|farben?|couleurs?|colores|barv[ay]|kolory?|颜色|顏色|类别|の?色';
const BUT = 'except|but|außer|sauf|excepto|salvo|kromě|mimo|oprócz|poza';
const WILDCARD = new RegExp(
  `^[(<[]?(?:(?<all>\\*+|${ALL}) ?)?(?<rest>${REST})? ?(?:${NOUN})?[)>\\]]?(?: (?:${nameKey(BUT)}) (?<except>.+))?$`,
  'u',
);
const EXCEPT_FIRST = /^除了?(?<but>.+?)[以之]?外|^(?<other>.+?)以外/u;

interface Wildcard {
  matches(key: string): boolean;
  except: string[];
  /** "Red*", which may also be a name with a footnote. */
  partial: boolean;
  /** "Other", with no "all" before it. */
  rest: boolean;
}

/** What `*`, "Any", "All except White" or "RAL 90*" would stand for, if it is not a name. */
export function wildcardIn(text: string): Wildcard | undefined {
  if (text.length > LIMITS.nameLength) return undefined;
  const key = nameKey(text);
  const { all, rest, except, but, other } = (WILDCARD.exec(key) ?? EXCEPT_FIRST.exec(key))?.groups ?? {};
  const left = except ?? but ?? other;
  if (all ?? rest ?? but ?? other) {
    const names = left === undefined ? [] : [left, ...(joinedNames(left)?.names ?? [])];
    return { matches: () => true, except: names, partial: false, rest: !all && rest !== undefined };
  }
  const [, before, stem, after] = /^(\*?)([^*]+)(\*?)$/.exec(key) ?? [];
  if (!before && !after) return undefined;
  const matches = (name: string): boolean =>
    before && after ? name.includes(stem) : after ? name.startsWith(stem) : name.endsWith(stem);
  return { matches, except: [], partial: true, rest: false };
}
