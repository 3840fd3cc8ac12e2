import type { RuleSubject } from '@paintloop/model';
import { type Cell, columnLetter, type Row, textOf } from '../../files/sheet.ts';
import { quote, type Report, refusal, rowsNamed, someOf } from '../../report.ts';
import type { CellReader } from '../../tables/cell-reader.ts';
import { isAside, isTotalLabel } from '../../tables/data-rows.ts';
import { labelOf } from '../../tables/headers.ts';
import { sayHiddenColumns, sayHiddenRows } from '../../tables/hidden.ts';
import { type Matrix, withoutEnd } from './find-matrix.ts';
import { type NameGroup, NameReader } from './name-reader.ts';
import type { RulesContext } from './rule-sheet.ts';
import type { Side } from './step-words.ts';

interface Axes {
  names: NameReader;
  /** By column. Absent where there is no name, or a faulty one. */
  heads: (NameGroup | undefined)[];
  rows: { row: Row; group: NameGroup | undefined }[];
}

/** The names along the top of a matrix and down its side. */
export function axesOf(matrix: Matrix, subject: RuleSubject, cells: CellReader, context: RulesContext): Axes {
  const { header, body, side, prefixes, unnamed } = matrix;
  const { dictionary, report } = context;
  const bare = (along: Side, cell: Cell): string =>
    prefixes.has(along) ? withoutEnd(textOf(cell)) : textOf(cell);
  const columns = [...header.cells.keys()].filter(
    (column) => column > side && !isAside(header.cells[column]),
  );
  const tops = columns.map((column) => bare('columns', header.cells[column])).filter(Boolean);
  const headed = new Set(tops.map((text) => dictionary[subject].spell(text)));
  // A legend under the matrix has nothing to its right.
  const isNamed = ({ cells }: Row): boolean =>
    !isTotalLabel(cells[side]) &&
    (cells.length > side + 1 || headed.has(dictionary[subject].spell(bare('rows', cells[side]))));
  const rows = unnamed === 'rows' ? body : body.filter(isNamed);
  const sides = unnamed === 'rows' ? [] : rows.map((row) => bare('rows', row.cells[side])).filter(Boolean);
  const names = new NameReader(subject, [...tops, ...sides], true, cells, context);
  const seen = { rows: new Set<string>(), columns: new Set<string>() };
  const groups = new Map<string, NameGroup>();
  const groupAt = (along: Side, row: Row, column: number): NameGroup | undefined => {
    if (cells.text(row, column) === undefined) return undefined;
    const group = names.read(bare(along, row.cells[column]), row, column);
    names.announce(group, row, column);
    const twice = group.open ? undefined : group.names.find((name) => seen[along].has(name));
    if (twice !== undefined) {
      return cells.fault(row, column, 'listedTwice', {
        en: `${quote(twice)} is listed twice.`,
        zh: `${quote(twice)} 重复列出。`,
      });
    }
    if (!group.open) for (const name of group.names) seen[along].add(name);
    // One object for a name on both sides, however each spells it.
    const key = `${group.open}${group.names.join('\0')}`;
    if (!groups.has(key)) groups.set(key, group);
    return groups.get(key);
  };
  const heads: Axes['heads'] = [];
  for (const column of columns) heads[column] = groupAt('columns', header, column);
  sayLayout(matrix, columns, rows, report);
  const groupOf = (row: Row, index: number): NameGroup | undefined => {
    if (unnamed === 'rows') return heads[side + 1 + index];
    return row.cells[side] === undefined
      ? cells.missing(row, side, labelOf(subject))
      : groupAt('rows', row, side);
  };
  return { names, heads, rows: rows.map((row, index) => ({ row, group: groupOf(row, index) })) };
}

function sayLayout(
  { sheet, header, body, side, unnamed, namesAt, shared }: Matrix,
  columns: number[],
  rows: Row[],
  report: Report,
): void {
  if (unnamed && shared === 0) {
    throw refusal(
      'noRowNames',
      {
        en: `The rows of the matrix have no names, and are not a square under its ${columns.length} columns. Put each row's name before it.`,
        zh: `矩阵的各行没有名称，且与 ${columns.length} 列不构成方阵。请在每行之前写上名称。`,
      },
      { sheet: sheet.name, row: body[0].number },
    );
  }
  if (unnamed && namesAt === undefined) {
    const [other, zh, zhOther] = unnamed === 'rows' ? ['columns', '行', '列'] : ['rows', '列', '行'];
    report.notice('unnamedSide', {
      en: `The ${unnamed} of the matrix have no names, and were taken to be in the order of the ${other}.`,
      zh: `矩阵的各${zh}没有名称，已按各${zhOther}的顺序处理。`,
    });
  }
  const asides = header.cells.flatMap((cell, column) =>
    column > side && isAside(cell) ? [`${columnLetter(column)} ${quote(textOf(cell))}`] : [],
  );
  if (asides.length > 0) {
    const listed = someOf(asides);
    report.notice('matrixAsides', {
      en: `Columns not read: ${listed.en}.`,
      zh: `未读取的列：${listed.zh}。`,
    });
  }
  sayHiddenRows(rows, report);
  sayHiddenColumns(sheet, columns, report);
  const read = new Set(rows);
  const passed = body.filter((row) => !read.has(row)).map(({ number }) => number);
  if (passed.length > 0) {
    const where = rowsNamed(passed);
    report.notice('noteRows', {
      en: `Left out as totals or notes: ${where.en}.`,
      zh: `已作为合计或备注略过：${where.zh}。`,
    });
  }
}
