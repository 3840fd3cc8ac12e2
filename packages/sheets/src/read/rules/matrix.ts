import { counted, type RuleSubject, type Wording } from '@paintloop/model';
import { columnLetter, type Row, textOf } from '../../files/sheet.ts';
import { sayStruck, textIn } from '../../files/struck.ts';
import { quote, type Report, refusal } from '../../report.ts';
import { CellReader } from '../../tables/cell-reader.ts';
import { fieldsMeantBy, labelOf } from '../../tables/headers.ts';
import { announce } from '../../tables/table.ts';
import { axesOf } from './axes.ts';
import { CostReader, isCost } from './costs.ts';
import { directionOf } from './direction.ts';
import { type Matrix, spreadEntries } from './find-matrix.ts';
import {
  askForSubject,
  CATEGORY_COST,
  isBlank,
  isCross,
  isTick,
  type RuleSheet,
  type RulesContext,
} from './rule-sheet.ts';
import { OpenSteps, rulesAndCosts, type Step } from './steps.ts';
import { mirroredSteps } from './triangle.ts';

export function readMatrix(matrix: Matrix, context: RulesContext): RuleSheet | undefined {
  const { sheet, header, body, side } = matrix;
  const { options, report } = context;
  announce({ sheet, header, body, columns: {}, rivals: {} }, report);
  spreadEntries(matrix);
  if (!options.struck) blankStruckEntries(matrix, report);
  const subject = subjectOf(matrix, context);
  const way = directionOf(matrix, context);
  if (!subject || !way) return undefined;
  const turned = way.direction === 'fromColumns';
  if (matrix.unnamed !== 'rows')
    announce({ sheet, header, body, columns: { [turned ? 'to' : 'from']: side }, rivals: {} }, report);
  const cells = new CellReader(
    sheet,
    { numbers: (column) => column > side, texts: (column) => column <= side },
    options,
    report,
  );
  const { names, heads, rows } = axesOf(matrix, subject, cells, context);
  const entries = rows.flatMap(({ row }) => row.cells.filter((_, column) => heads[column]));
  const labels = [textOf(header.cells[side]), ...matrix.captions.map(({ text }) => text), sheet.name ?? ''];
  const costs = new CostReader(cells, entries, labels, context);
  const headed = heads.flatMap((head) => (head && !head.open ? head.names : []));
  const onTop = new Set(heads);
  const diagonal = {
    cells: rows.flatMap(({ group }) => (group && !group.open && onTop.has(group) ? group.names : [])).length,
    crossed: [] as string[],
    priced: 0,
  };
  const steps: Step[] = [];
  const ticked: Step[] = [];
  const open = new OpenSteps(names);

  /** Undefined for a cell that is at fault. */
  const costIn = (row: Row, column: number, staying: boolean): number | undefined => {
    const cell = row.cells[column];
    if (isCross(cell)) return Infinity;
    if (typeof cell === 'string' && !isCost(cell)) {
      return cells.fault(row, column, 'badMatrixCell', {
        en: `${quote(cell)} is neither a cost nor an X.`,
        zh: `${quote(cell)} 既不是成本，也不是 X。`,
      });
    }
    if (staying) return Number(/[1-9]/.test(textOf(cell)));
    if (subject === 'colour') return costs.read(row, column);
    return cells.fault(row, column, 'categoryCost', CATEGORY_COST);
  };

  for (const { row, group } of rows) {
    for (let column = side + 1; column < row.cells.length; column++) {
      const head = heads[column];
      if (isBlank(row.cells[column])) continue;
      const allowed = isTick(row.cells[column]);
      if (header.cells[column] === undefined && !allowed) {
        cells.fault(row, column, 'noColumnName', {
          en: 'The column of this cell has no name.',
          zh: '此单元格所在的列没有名称。',
        });
      }
      if (!group || !head) continue;
      const [froms, tos] = turned ? [head, group] : [group, head];
      const staying = group === head && !group.open;
      const cost = allowed ? 0 : costIn(row, column, staying && group.names.length === 1);
      if (cost === undefined) continue;
      if (staying && cost === Infinity) diagonal.crossed.push(...group.names);
      else if (staying && group.names.length === 1) diagonal.priced += cost;
      else if (froms.open || tos.open) {
        if (!allowed) open.add(froms, tos, cost);
      } else {
        names.take(froms.names.length * tos.names.length - 1);
        for (const from of froms.names)
          for (const to of tos.names) if (from !== to) (allowed ? ticked : steps).push({ from, to, cost });
      }
    }
  }
  const given = [
    ...steps,
    ...(ticked.length === 0 && !report.failed ? mirroredSteps(matrix, headed, steps, context) : []),
  ];
  const crossed = crossesForbid(diagonal, subject, context) ? diagonal.crossed : [];
  const all = [
    ...given,
    ...open.besides([...given, ...ticked]),
    ...crossed.map((name) => ({ from: name, to: name, cost: Infinity })),
  ];
  if (diagonal.priced > 0) {
    report.notice('diagonalCosts', {
      en: `Staying on a ${subject} is free, so ${counted(diagonal.priced, 'number')} on the diagonal went unused.`,
      zh: `不换${labelOf(subject).zh}没有成本，因此对角线上的 ${diagonal.priced} 个数字未被使用。`,
    });
  }
  report.notice('matrixDirection', directionWords(turned, way.label));
  if (all.length === 0 && !report.failed) {
    throw refusal(
      'emptyMatrix',
      { en: 'The matrix has no cost and no X.', zh: '矩阵中没有任何成本或 X。' },
      { sheet: sheet.name },
    );
  }
  return { ...rulesAndCosts(all, subject), matrixOf: subject };
}

function directionWords(turned: boolean, label: string | undefined): Wording {
  const columns = label ? `As ${quote(label)} says, columns` : 'Columns';
  return {
    en: `${turned ? `${columns} are "from" and rows` : 'Rows are "from" and columns'} are "to". A number is the cost of that step, X forbids it, and a blank allows it at the default cost.`,
    zh: `${label ? `按标注 ${quote(label)}，` : ''}${turned ? '列是“从”，行是“到”' : '行是“从”，列是“到”'}。数字是该步的成本，X 表示禁止，空白表示允许并采用默认成本。`,
  };
}

/** An entry that is struck through has been taken back. */
function blankStruckEntries({ sheet, body, side }: Matrix, report: Report): void {
  const addresses: string[] = [];
  for (const { cells, struck, number } of body) {
    for (const column of struck?.keys() ?? []) {
      if (column <= side) continue;
      cells[column] = undefined;
      addresses.push(columnLetter(column) + number);
    }
  }
  if (addresses.length > 0) sayStruck(sheet, textIn(addresses), report);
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
  if (body.some(({ cells }) => cells.slice(side + 1).some(isCost))) return 'colour';
  return askForSubject({ sheet: sheet.name, row: header.number }, report);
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
