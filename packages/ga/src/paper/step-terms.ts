import type { CompiledProblem } from '@paintloop/model';

/** Stands for what lies beyond either end of an open line. */
export const LINE_END = -1;

/** What one step adds to the paper's three objectives: d(i,j), and whether R and S forbid it. */
export interface StepTerms {
  changeover: number;
  colourRules: number;
  categoryRules: number;
}

/** The step from a skid of item `from` to one of item `to`. Either may be `LINE_END`. */
export function stepTerms(
  { colour, category, changeoverCost }: CompiledProblem,
  from: number,
  to: number,
): StepTerms {
  if (to === LINE_END) return { changeover: 0, colourRules: 0, categoryRules: 0 };
  const fromColour = from === LINE_END ? colour.previous : colour.ofItem[from];
  const fromCategory = from === LINE_END ? category.previous : category.ofItem[from];
  if (fromColour === undefined || fromCategory === undefined) {
    return {
      changeover: 0,
      colourRules: colour.cannotOpen[colour.ofItem[to]],
      categoryRules: category.cannotOpen[category.ofItem[to]],
    };
  }
  const colourStep = fromColour * colour.names.length + colour.ofItem[to];
  return {
    changeover: changeoverCost[colourStep],
    colourRules: colour.forbidden[colourStep],
    categoryRules: category.forbidden[fromCategory * category.names.length + category.ofItem[to]],
  };
}
