import { type NamesField, RULE_SUBJECTS, type RuleColumn, type RuleSubject } from '@paintloop/model';
import { type Row, textOf } from '../../files/sheet.ts';
import { CellReader } from '../../tables/cell-reader.ts';
import { type Field, fieldsMeantBy, labelOf } from '../../tables/headers.ts';
import { quoted, splitNames } from '../../tables/name-list.ts';
import type { Table } from '../../tables/table.ts';
import { type NameGroup, NameReader } from './name-reader.ts';
import type { RulesContext } from './rule-sheet.ts';

/** The cells of a list of rules by their fields, and the names that they stand for. */
export class ListCells {
  readonly cells: CellReader;
  readonly names: Record<RuleSubject, NameReader>;
  /** What the rows that do not say are about. */
  readonly subject: RuleSubject | undefined;

  constructor(
    readonly table: Table,
    context: RulesContext,
  ) {
    const { options, report } = context;
    const numbers = (column: number): boolean => column === table.columns.value;
    this.cells = new CellReader(
      table.sheet,
      { numbers, texts: (column) => !numbers(column) },
      options,
      report,
    );
    this.subject = options.subject ?? subjectOfList(table, context);
    const texts = { colour: [] as string[], category: [] as string[] };
    let last = this.subject ?? 'colour';
    for (const row of table.body) {
      if (!this.areBlank(row, 'subject', 'ruleType'))
        last = this.statedSubject(row) ?? this.subject ?? 'colour';
      for (const field of ['from', 'to'] as const)
        for (const text of splitNames(this.text(row, field))) texts[last].push(text);
    }
    const [colour, category] = RULE_SUBJECTS.map(
      (on) => new NameReader(on, texts[on], false, this.cells, context),
    );
    this.names = { colour, category };
  }

  text(row: Row, field: Field): string {
    return textOf(row.cells[this.table.columns[field] ?? -1]);
  }

  areBlank(row: Row, ...fields: Field[]): boolean {
    return fields.every((field) => this.text(row, field) === '');
  }

  /** Whether the cell is filled. A blank one is reported. */
  required(row: Row, field: RuleColumn): boolean {
    const column = this.table.columns[field];
    if (row.cells[column ?? -1] !== undefined) return true;
    this.cells.missing(row, column, labelOf(field));
    return false;
  }

  statedSubject(row: Row): RuleSubject | undefined {
    const meant = fieldsMeantBy(this.text(row, 'subject'));
    return RULE_SUBJECTS.find((subject) => meant.has(subject));
  }

  groups(row: Row, field: RuleColumn, on: RuleSubject): NameGroup[] {
    const column = this.table.columns[field] ?? -1;
    const whole = this.text(row, field);
    if (!this.cells.isReadable(row, column)) return [];
    return splitNames(whole).map((text) => {
      const isLiteral = whole.includes('"') && whole.includes(quoted(text));
      return isLiteral ? this.names[on].literal(text, row, column) : this.names[on].read(text, row, column);
    });
  }

  joined(row: Row, field: RuleColumn, on: RuleSubject): NameGroup {
    const found = this.groups(row, field, on);
    for (const group of found) this.names[on].announce(group, row, this.table.columns[field] ?? 0);
    const names = found.flatMap((group) => group.names);
    this.names[on].take(Math.max(0, names.length - found.length));
    return { text: this.text(row, field), names, open: found.some(({ open }) => open) };
  }

  isEverything(row: Row, field: RuleColumn, on: RuleSubject): boolean {
    return this.groups(row, field, on).some(({ everything }) => everything);
  }

  /** Undefined when the field's cells are blank, or when a wildcard says what leaving them blank does. */
  listed(row: Row, { column, alsoIn, optional }: NamesField, on: RuleSubject): string[] | undefined {
    const filled = (alsoIn ? [column, alsoIn] : [column]).filter((each) => !this.areBlank(row, each));
    if (filled.length === 0 || (optional && filled.every((each) => this.isEverything(row, each, on))))
      return undefined;
    return filled.flatMap((each) => this.joined(row, each, on).names);
  }
}

/** What a list with no On column is about, by its headers or its names. */
function subjectOfList(
  { header, body, columns }: Table,
  { dictionary }: RulesContext,
): RuleSubject | undefined {
  if ('subject' in columns) return undefined;
  const words = textOf(header?.cells[columns.from ?? -1])
    .split(/[\s_]+/, 5)
    .map(fieldsMeantBy);
  const names = body.map(({ cells }) => textOf(cells[columns.from ?? -1]));
  const [colours, categories] = RULE_SUBJECTS.map(
    (subject) =>
      (words.some((fields) => fields.get(subject) === 0) ? names.length : 0) +
      names.filter((name) => dictionary[subject].find(name)).length,
  );
  if (colours === categories) return undefined;
  return colours > categories ? 'colour' : 'category';
}
