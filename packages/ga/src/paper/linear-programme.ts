import { blockPerSkid, compileProblem, countSkids, type Problem, sequenceAsEntered } from '@paintloop/model';
import { assertWithinPaperModel } from './scope.ts';
import { LINE_END, type StepTerms, stepTerms } from './step-terms.ts';

/** The file grows with the square of this: about 20 MB. */
const MAX_SKIDS = 500;
const TERMS_PER_LINE = 8;

interface Arc extends StepTerms {
  from: number;
  to: number;
  variable: string;
}

/**
 * The paper's 0-1 programme in CPLEX LP format: a vertex per skid, a variable per arc, and
 * Miller-Tucker-Zemlin constraints against subtours. An open line gains a vertex for its ends.
 * @throws InputError for plans, rules about more than two neighbours, and orders that are too large
 */
export function toLinearProgramme(problem: Problem): string {
  assertWithinPaperModel(problem, { en: 'The 0-1 programme', zh: '0-1 规划模型' }, MAX_SKIDS);
  const compiled = compileProblem(problem);
  const skids = blockPerSkid(sequenceAsEntered(problem)).map(({ item }) => item);
  const vertices = compiled.ring ? skids : [LINE_END, ...skids];
  const size = vertices.length;
  const arcs = vertices.flatMap((fromItem, from) =>
    vertices.flatMap((toItem, to): Arc[] => {
      if (from === to && size > 1) return [];
      // A ring of one skid has no neighbours: its loop is free.
      const terms = stepTerms(compiled, fromItem, size === 1 ? LINE_END : toItem);
      return [{ from, to, variable: `x_${from}_${to}`, ...terms }];
    }),
  );
  const sum = (name: string, terms: Arc[], total: number): string[] =>
    terms.length === 0
      ? []
      : [
          ` ${name}: ${wrapped(
            terms.map(({ variable }) => variable),
            ' + ',
          )} = ${total}`,
        ];
  const fixedVertices = countSkids(problem.frozen) + (compiled.ring ? 0 : 1);
  const frozenArcs = arcs.filter(({ from, to }) => to === from + 1 && to < fixedVertices);
  const legend = vertices.map((item, vertex) => {
    if (item === LINE_END) return `\\ ${vertex}: the ends of the open line`;
    const { category, colour } = problem.items[item];
    // Quoting keeps a line break in a name from ending the comment.
    return `\\ ${vertex}: item ${item}, ${JSON.stringify(category)} in ${JSON.stringify(colour)}`;
  });

  return [
    '\\ x_i_j is 1 when vertex j directly follows vertex i; u_i is the place of i in the tour.',
    ...legend,
    'Minimize',
    ` cost: ${wrapped(
      arcs.map(({ changeover, variable }) => `${changeover} ${variable}`),
      ' + ',
    )}`,
    'Subject To',
    ...vertices.flatMap((_, vertex) => [
      ...sum(
        `out_${vertex}`,
        arcs.filter(({ from }) => from === vertex),
        1,
      ),
      ...sum(
        `in_${vertex}`,
        arcs.filter(({ to }) => to === vertex),
        1,
      ),
    ]),
    ...arcs
      .filter(({ from, to }) => from > 0 && to > 0)
      .map(
        ({ from, to, variable }) =>
          ` tour_${from}_${to}: u_${from} - u_${to} + ${size - 1} ${variable} <= ${size - 2}`,
      ),
    ...sum(
      'colour_rules',
      arcs.filter(({ colourRules }) => colourRules),
      0,
    ),
    ...sum(
      'category_rules',
      arcs.filter(({ categoryRules }) => categoryRules),
      0,
    ),
    ...sum('frozen', frozenArcs, frozenArcs.length),
    'Bounds',
    ...vertices.slice(1).map((_, index) => ` 1 <= u_${index + 1} <= ${size - 1}`),
    'Binary',
    ` ${wrapped(
      arcs.map(({ variable }) => variable),
      ' ',
    )}`,
    'End',
    '',
  ].join('\n');
}

/** Some readers of the format refuse long lines. */
function wrapped(terms: string[], joiner: string): string {
  return terms
    .map((term, index) => (index === 0 ? '' : index % TERMS_PER_LINE === 0 ? `\n  ${joiner}` : joiner) + term)
    .join('');
}
