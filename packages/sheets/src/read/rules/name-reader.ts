import { LIMITS, nameKey, type RuleSubject, spacelessKey } from '@paintloop/model';
import { pastLimit } from '../../files/allowance.ts';
import type { Row } from '../../files/sheet.ts';
import { quote, someOf } from '../../report.ts';
import type { CellReader } from '../../tables/cell-reader.ts';
import { labelOf } from '../../tables/headers.ts';
import { joinedNames, wildcardIn } from '../../tables/name-list.ts';
import type { RulesContext } from './rule-sheet.ts';

/** What one name in a cell stands for. */
export interface NameGroup {
  text: string;
  names: string[];
  /** From a wildcard, which yields to a step that is named outright. */
  open: boolean;
  /** From a wildcard that leaves nothing out. */
  everything?: boolean;
}

/** So that a few wildcards cannot describe more than a file could. */
const MOST_EXPANDED = 2 * LIMITS.colours ** 2;

/** Reads the names of one subject in a sheet of rules, where a cell may list several or stand for all. */
export class NameReader {
  private readonly known: Set<string>;
  private readonly written = new Set<string>();
  private readonly all: string[];
  private readonly groups = new Map<string, NameGroup>();
  private readonly said = new Set<string>();
  private expanded = 0;

  /** `texts` are all the names as the sheet writes them. Those of a matrix are seldom lists. */
  constructor(
    private readonly subject: RuleSubject,
    texts: Iterable<string>,
    private readonly inMatrix: boolean,
    private readonly cells: CellReader,
    private readonly context: RulesContext,
  ) {
    const all = new Set(context.known[subject].map((name) => this.spell(name)));
    this.known = new Set([...all].map(spacelessKey));
    for (const text of new Set(texts)) {
      if (text.length > LIMITS.nameLength || wildcardIn(text) || joinedNames(text)) continue;
      this.written.add(spacelessKey(text));
      all.add(this.spell(text));
    }
    this.all = [...all];
  }

  /** One name, whatever it looks like. */
  literal(text: string, row: Row, column: number): NameGroup {
    return { text, names: this.checked([text], row, column), open: false };
  }

  read(text: string, row: Row, column: number): NameGroup {
    let group = this.groups.get(text);
    if (!group) {
      const several = this.isKnown(text) ? undefined : (this.wildcard(text) ?? this.list(text, row, column));
      group = several ?? this.literal(text, row, column);
      if (group.names.length > 0) this.groups.set(text, group);
    }
    return group;
  }

  /** Counts steps or names that the sheet does not spell out. */
  take(count: number): void {
    this.expanded += count;
    if (this.expanded > MOST_EXPANDED)
      throw pastLimit(MOST_EXPANDED, 'steps from wildcards and lists', '个由通配符和列表展开的步骤');
  }

  private spell(text: string): string {
    return this.context.dictionary[this.subject].spell(text);
  }

  private checked(texts: string[], row: Row, column: number): string[] {
    return texts
      .flatMap((text) => this.cells.checked(text, row, column) ?? [])
      .map((text) => this.spell(text));
  }

  private isKnown(text: string): boolean {
    return (
      this.context.dictionary[this.subject].find(text) !== undefined || this.known.has(spacelessKey(text))
    );
  }

  private wildcard(text: string): NameGroup | undefined {
    const wildcard = wildcardIn(text);
    // "Other" is as likely to be a category's name.
    if (!wildcard || (wildcard.rest && this.subject === 'category')) return undefined;
    this.take(this.all.length);
    const except = new Set(wildcard.except.map((name) => this.spell(name)));
    const names = this.all.filter((name) => !except.has(name) && wildcard.matches(nameKey(name)));
    if (names.length === 0 && wildcard.partial) return undefined;
    const everything = !wildcard.partial && except.size === 0;
    return { text, names, open: true, everything };
  }

  /** Says what a wildcard became, when its names are used. */
  announce({ text, names, open }: NameGroup, row: Row, column: number): undefined {
    if (!open) return;
    const [it, label] = [quote(text), labelOf(this.subject).zh];
    if (names.length === 0) {
      return this.cells.fault(row, column, 'emptyWildcard', {
        en: `${it} stands for no ${this.subject}, because none is known yet. List the names, or import the catalogue first.`,
        zh: `尚无已知的${label}，${it} 不代表任何名称。请列出名称，或先导入基础数据。`,
      });
    }
    if (!this.once(`wildcard ${text}`)) return;
    const listed = someOf(names.map(quote));
    this.context.report.notice('wildcard', {
      en: `${it} was read as ${listed.en}. It does not cover a ${this.subject} that is added later.`,
      zh: `${it} 已读作 ${listed.zh}，不包括以后新增的${label}。`,
    });
  }

  private list(text: string, row: Row, column: number): NameGroup | undefined {
    const joined = joinedNames(text);
    const { options, report } = this.context;
    if (!joined || options.joinedNames === 'keep') return undefined;
    const { names, byComma } = joined;
    const mayBeWritten = byComma && !this.inMatrix;
    const seen = names.filter(
      (name) => this.isKnown(name) || (mayBeWritten && this.written.has(spacelessKey(name))),
    );
    const allSeen = seen.length === names.length;
    const [it, listed] = [quote(text), someOf(names.map(quote))];
    if (options.joinedNames === 'split' ? byComma || allSeen : byComma && allSeen) {
      if (this.once('split')) {
        report.notice('namesSplit', {
          en: `${it} in row ${row.number} was read as a list: ${listed.en}.`,
          zh: `第 ${row.number} 行的 ${it} 已读作多个名称：${listed.zh}。`,
        });
      }
      return { text, names: this.checked(names, row, column), open: false };
    }
    // "Red, dark" qualifies a name, and "Red/Black" may be two-tone.
    const qualifies =
      /^\p{Lu}/u.test(text) && names.some((name) => !seen.includes(name) && /^\p{Ll}/u.test(name));
    if (allSeen || (mayBeWritten && seen.length > 0 && !qualifies)) {
      report.ask(
        this.cells.place(row, column),
        'ambiguousNames',
        { en: `Is ${it} one name, or a list of several?`, zh: `${it} 是一个名称，还是多个名称？` },
        {
          option: 'joinedNames',
          choices: [
            { value: 'split', label: { en: `Several: ${listed.en}`, zh: `多个：${listed.zh}` } },
            { value: 'keep', label: { en: 'One name', zh: '一个名称' } },
          ],
        },
      );
    } else if (mayBeWritten && this.once('kept')) {
      report.notice('namesKept', {
        en: `${it} in row ${row.number} was read as one name. Put semicolons between several.`,
        zh: `第 ${row.number} 行的 ${it} 已读作一个名称。多个名称请用分号分隔。`,
      });
    }
    return undefined;
  }

  private once(what: string): boolean {
    return this.said.size < 10 && !this.said.has(what) && Boolean(this.said.add(what));
  }
}
