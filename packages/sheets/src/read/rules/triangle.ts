import type { Matrix } from './find-matrix.ts';
import type { RulesContext } from './rule-sheet.ts';
import type { Step } from './steps.ts';

const BOTH_WAYS =
  /(?<!\bnot |\bnicht |\bnon |\bno |\p{L})s[yi]m+[eé]tr|both (?:ways|directions)|beide Richtungen|(?<![不非])[对對対][称稱]/iu;
/** Of one half's cells. Fewer entries are exceptions to the default cost, and no table of distances. */
const FILLED = 0.7;

/** The steps that the blank half of a triangular matrix stands for. `names` are in the order of the columns. */
export function mirroredSteps(
  matrix: Matrix,
  names: string[],
  steps: Step[],
  { options, report }: RulesContext,
): Step[] {
  const placeOf = new Map(names.map((name, index) => [name, index]));
  const isOneHalf = (unheaded: number): boolean =>
    new Set(steps.map(({ from, to }) => (placeOf.get(from) ?? unheaded) < (placeOf.get(to) ?? unheaded)))
      .size === 1;
  // A triangle may leave off its empty column, which is the first or the last.
  if (![-1, names.length].some(isOneHalf) || options.blankHalf === 'default') return [];
  const size = new Set([...names, ...steps.flatMap(({ from, to }) => [from, to])]).size;
  const labels = [matrix.header.cells[matrix.side], ...matrix.captions.map(({ text }) => text)];
  if (options.blankHalf === 'mirror' || labels.some((text) => BOTH_WAYS.test(String(text)))) {
    report.notice('matrixMirrored', {
      en: 'One half of the matrix is blank, and each entry was taken to hold in both directions.',
      zh: '矩阵的一半为空，每个单元格按双向都适用处理。',
    });
    return steps.map(({ from, to, cost }) => ({ from: to, to: from, cost }));
  }
  const priced = steps.filter(({ cost }) => cost !== Infinity).length;
  if (priced < 2 || steps.length < (FILLED * size * (size - 1)) / 2) return [];
  report.ask(
    { sheet: matrix.sheet.name },
    'blankHalf',
    {
      en: 'One half of the matrix is blank. Does each entry hold in both directions?',
      zh: '矩阵的一半为空。每个单元格是否对两个方向都适用？',
    },
    {
      option: 'blankHalf',
      choices: [
        { value: 'mirror', label: { en: 'Yes: the same both ways', zh: '是：两个方向相同' } },
        { value: 'default', label: { en: 'No: blanks have the default cost', zh: '否：空白处采用默认成本' } },
      ],
    },
  );
  return [];
}
