import { parseProblem } from '@paintloop/model';

const items = [
  { category: 'Sill', colour: 'Red', skids: 2 },
  { category: 'Grille', colour: 'White', skids: 2 },
  { category: 'Bumper', colour: 'Black', skids: 2 },
  { category: 'Bumper', colour: 'Red', skids: 1 },
];
const noWhiteAfterRed = { on: 'colour', type: 'notFollowedBy', from: ['Red'], to: ['White'] };
const sillsApart = { on: 'category', type: 'notAdjacent', from: ['Sill'], to: ['Sill', 'Grille'] };
const whiteAfterBlack = { on: 'colour', type: 'onlyAfter', from: ['Black'], to: ['White'] };
const changeover = { costs: [{ from: 'Black', to: 'White', cost: 2.5 }] };

const small = (name: string, optimum: number, extra: object) => ({
  name,
  optimum,
  problem: parseProblem({ kind: 'sequence', items, ...extra }),
});

/** Orders small enough to work out on paper. */
export const SMALL_CASES = [
  small('a ring with rules and costs', 4.5, { rules: [noWhiteAfterRed], changeover }),
  small('an open line that white cannot open', 3.5, {
    line: { topology: 'open' },
    rules: [whiteAfterBlack],
    changeover,
  }),
  small('an open line after a blue skid', 4, {
    line: { topology: 'open', previous: { category: 'Sill', colour: 'Blue' } },
    rules: [sillsApart],
  }),
  small('a ring with frozen skids', 4, {
    frozen: [
      { item: 1, skids: 1 },
      { item: 0, skids: 1 },
    ],
    rules: [{ on: 'colour', type: 'notAdjacent', from: ['Black'], to: ['White'] }],
  }),
  small('a wholly frozen order', 3, {
    line: { topology: 'open' },
    frozen: items.map(({ skids }, item) => ({ item, skids })),
  }),
  small('a ring of one skid', 0, { items: [{ ...items[0], skids: 1 }], rules: [sillsApart] }),
];
