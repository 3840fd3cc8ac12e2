import { counted, type RuleSubject, spacelessKey } from '@paintloop/model';
import { type Row, type Sheet, textOf } from '../../files/sheet.ts';
import { quote, refusal } from '../../report.ts';
import { CellReader } from '../../tables/cell-reader.ts';
import { isAside, isDash, isTotalLabel } from '../../tables/data-rows.ts';
import { fieldsMeantBy, labelOf } from '../../tables/headers.ts';
import { isNumeric } from '../../tables/numbers.ts';
import { announce } from '../../tables/table.ts';
import { isCross, type RuleSheet, type RulesContext } from './rule-sheet.ts';

export interface Matrix {
  sheet: Sheet;
  header: Row;
  body: Row[];
  /** The column of the rows' names. */
  side: number;
  /** How many names stand both along the top and down the side. */
  shared: number;
}

const SEARCH_ROWS = 20;
const SEARCH_COLUMNS = 4;
const TICK = /^(?:[✓✔√○o]|ok|yes|allowed|可以?|是|允许|ja|erlaubt)$/i;
const TO_THEN_FROM = /^(?:to|nach|到|至|后色?)\s*[\\/]\s*(?:from|von|从|前色?)$/i;

/** The header is the row that shares the most names with a column below it. */
export function findMatrix(sheet: Sheet, { options }: RulesContext): Matrix | undefined {
  const keysDown = (side: number): Map<string, number> =>
    new Map(
      sheet.rows.slice(0, 3000).map(({ cells, number }) => [spacelessKey(textOf(cells[side])), number]),
    );
  let best: Matrix | undefined;
  for (let side = 0; side < SEARCH_COLUMNS; side++) {
    const lastRowOf = keysDown(side);
    for (const [index, header] of sheet.rows.slice(0, SEARCH_ROWS).entries()) {
      if (options.headerRow !== undefined && header.number !== options.headerRow) continue;
      const names = header.cells
        .slice(side + 1)
        .filter((cell) => cell !== undefined && !isCross(cell) && !isDash(cell));
      const shared = new Set(
        names
          .map((cell) => spacelessKey(textOf(cell)))
          .filter((key) => (lastRowOf.get(key) ?? 0) > header.number),
      ).size;
      const body = sheet.rows.slice(index + 1);
      const marked = body
        .at(0)
        ?.cells.slice(side + 1)
        .some((cell) => isCross(cell) || isNumeric(cell));
      // Rows and columns may name different things, when only the cells below give the header away.
      const plausible =
        shared > 0 ||
        (marked && names.length > 0 && !names.some(isNumeric) && body[0].cells[side] !== undefined);
      if (plausible && shared > (best?.shared ?? -1) && (side === 0 || !names.some(isNumeric) || !best))
        best = { sheet, header, body, side, shared };
    }
  }
  return best;
}

export function readMatrix(matrix: Matrix, context: RulesContext): RuleSheet | undefined {
  const { sheet, header, body, side } = matrix;
  const { options, dictionary, report } = context;
  announce({ sheet, header, body, columns: { from: side }, rivals: {} }, report);
  const subject = subjectOf(matrix, context);
  if (!subject) return undefined;
  const cells = new CellReader(
    sheet,
    { numbers: (column) => column > side, texts: (column) => column <= side },
    options,
    report,
  );
  const namer = (): ((row: Row, column: number) => string | undefined) => {
    const seen = new Set<string>();
    return (row, column) => {
      const text = cells.text(row, column);
      const name = text && dictionary[subject].spell(text);
      if (name && seen.has(name)) {
        return cells.fault(row, column, 'listedTwice', {
          en: `${quote(name)} is listed twice.`,
          zh: `${quote(name)} 重复列出。`,
        });
      }
      if (name) seen.add(name);
      return name;
    };
  };
  const [columnName, rowName] = [namer(), namer()];
  const heads = header.cells.map((_, column) =>
    column > side && !isAside(header.cells[column]) ? columnName(header, column) : undefined,
  );
  const headed = new Set(heads);
  const turned = TO_THEN_FROM.test(textOf(header.cells[side]));
  const forbidden = new Map<string, string[]>();
  const costs: RuleSheet['costs'] = [];
  const diagonal = { cells: 0, crossed: [] as string[], priced: 0 };
  const forbid = (from: string, to: string): void => {
    if (!forbidden.get(from)?.push(to)) forbidden.set(from, [to]);
  };
  for (const row of body) {
    if (isTotalLabel(row.cells[side])) continue;
    // A legend under the matrix has nothing to its right.
    if (row.cells.length <= side + 1 && !headed.has(dictionary[subject].spell(textOf(row.cells[side]))))
      continue;
    const name =
      row.cells[side] === undefined ? cells.missing(row, side, labelOf(subject)) : rowName(row, side);
    if (name && headed.has(name)) diagonal.cells++;
    for (let column = side + 1; column < row.cells.length; column++) {
      const cell = row.cells[column];
      const head = heads[column];
      if (cell === undefined || isDash(cell) || cell === '\\' || TICK.test(textOf(cell))) continue;
      if (header.cells[column] === undefined) {
        cells.fault(row, column, 'noColumnName', {
          en: 'The column of this cell has no name.',
          zh: '此单元格所在的列没有名称。',
        });
      }
      if (!name || !head) continue;
      const [from, to] = turned ? [head, name] : [name, head];
      if (isCross(cell)) {
        if (from === to) diagonal.crossed.push(from);
        else forbid(from, to);
      } else if (typeof cell === 'string' && !isNumeric(cell)) {
        cells.fault(row, column, 'badMatrixCell', {
          en: `${quote(cell)} is neither a cost nor an X.`,
          zh: `${quote(cell)} 既不是成本，也不是 X。`,
        });
      } else if (from === to) {
        if (Number(textOf(cell)) !== 0) diagonal.priced++;
      } else if (subject === 'category') {
        cells.fault(row, column, 'categoryCost', {
          en: 'Only colour changes have costs. Between categories, write X or leave the cell blank.',
          zh: '只有换色才有成本。类别之间请填 X 或留空。',
        });
      } else {
        const cost = cells.cost(row, column);
        if (cost !== undefined) costs.push({ from, to, cost });
      }
    }
  }
  if (crossesForbid(diagonal, subject, context)) for (const name of diagonal.crossed) forbid(name, name);
  if (diagonal.priced > 0) {
    report.notice('diagonalCosts', {
      en: `Staying on a ${subject} is free, so ${counted(diagonal.priced, 'number')} on the diagonal went unused.`,
      zh: `不换${labelOf(subject).zh}没有成本，因此对角线上的 ${diagonal.priced} 个数字未被使用。`,
    });
  }
  report.notice('matrixDirection', {
    en: `${turned ? 'As the corner says, columns are "from" and rows' : 'Rows are "from" and columns'} are "to". A number is the cost of that step, X forbids it, and a blank allows it at the default cost.`,
    zh: `${turned ? '按左上角的标注，列是“从”，行是“到”' : '行是“从”，列是“到”'}。数字是该步的成本，X 表示禁止，空白表示允许并采用默认成本。`,
  });
  if (forbidden.size + costs.length === 0 && !report.failed) {
    throw refusal(
      'emptyMatrix',
      { en: 'The matrix has no cost and no X.', zh: '矩阵中没有任何成本或 X。' },
      { sheet: sheet.name },
    );
  }
  const rules = [...forbidden].map(([from, to]) => ({
    on: subject,
    type: 'notFollowedBy' as const,
    from: [from],
    to,
  }));
  return { rules, costs, matrixOf: subject };
}

function subjectOf(
  { sheet, header, body, side }: Matrix,
  { options, dictionary, report }: RulesContext,
): RuleSubject | undefined {
  if (options.subject) return options.subject;
  const known = (subject: RuleSubject): number =>
    header.cells.filter((cell) => dictionary[subject].find(textOf(cell))).length;
  if (known('colour') !== known('category'))
    return known('colour') > known('category') ? 'colour' : 'category';
  const labels = [textOf(header.cells[side]), sheet.name ?? '']
    .flatMap((label) => label.split(/[\s\\/:：]+/))
    .map(fieldsMeantBy);
  if (labels.some((fields) => fields.get('category') === 0)) return 'category';
  if (labels.some((fields) => fields.has('colour'))) return 'colour';
  if (body.some(({ cells }) => cells.slice(side + 1).some(isNumeric))) return 'colour';
  report.ask(
    { sheet: sheet.name, row: header.number },
    'ambiguousSubject',
    { en: 'Are the names in this matrix colours or categories?', zh: '此矩阵中的名称是颜色还是类别？' },
    {
      option: 'subject',
      choices: (['colour', 'category'] as const).map((value) => ({ value, label: labelOf(value) })),
    },
  );
  return undefined;
}

/** Many people cross out the whole diagonal to say "does not apply". Single crosses are meant. */
function crossesForbid(
  { cells, crossed }: { cells: number; crossed: string[] },
  subject: RuleSubject,
  { options, report }: RulesContext,
): boolean {
  if (options.diagonal) return options.diagonal === 'forbid';
  if (crossed.length === 0 || crossed.length < cells) return true;
  if (subject === 'colour') {
    report.notice('diagonalCrosses', {
      en: 'The crosses on the diagonal were taken to mean "no change": a colour may follow itself.',
      zh: '对角线上的 X 按“不换色”处理：同一颜色可以连续。',
    });
    return false;
  }
  report.ask(
    { sheet: report.found.sheet },
    'ambiguousDiagonal',
    {
      en: 'The whole diagonal is crossed out. May a category follow itself?',
      zh: '整条对角线都标了 X。同一类别可以连续吗？',
    },
    {
      option: 'diagonal',
      choices: [
        { value: 'ignore', label: { en: 'Yes: ignore the diagonal', zh: '可以：忽略对角线' } },
        { value: 'forbid', label: { en: 'No: none may follow itself', zh: '不可以：任何类别都不能连续' } },
      ],
    },
  );
  return false;
}
