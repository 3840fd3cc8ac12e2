import { blockOf, compileProblem, countedAhead, evaluate, parseProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import { Random } from '../search/random.ts';
import { WindowMeter } from './window-meter.ts';

test('a meter has room for a skid exactly when the evaluator allows it, as skids come and go', () => {
  const random = new Random(1);
  const verdicts = new Set();
  for (let round = 0; round < 200; round++) {
    const skid = (isHeavy) => ({ category: isHeavy ? 'Heavy' : 'Light', colour: 'Red', skids: 1 });
    const loaded = Array.from({ length: 1 + random.below(5) }, () => skid(random.below(2)));
    const line = round % 2 ? { topology: 'open', loaded } : {};
    const limit = 1 + random.below(3);
    const rule = {
      on: 'category',
      type: 'spacing',
      values: ['Heavy'],
      limit,
      window: limit + 1 + random.below(6),
    };
    const orderOf = (heavy) =>
      parseProblem({ kind: 'sequence', line, rules: [rule], items: heavy.map(skid) });
    const heavy = new Array(7).fill(0);
    const [table] = compileProblem(orderOf(heavy.map(() => 1))).category.windows;
    const meter = new WindowMeter({ ...table, ahead: countedAhead(table) }, heavy.length, round % 2 === 0);
    for (let change = 0; change < 8; change++) {
      const position = random.below(heavy.length);
      if (heavy[position]) meter.add(position, -1);
      heavy[position] ^= 1;
      if (!heavy[position]) continue;
      const problem = orderOf(heavy);
      const blocks = heavy.map((_, item) => blockOf(problem, item, 1));
      const hasRoom = meter.hasRoom(position);
      expect(hasRoom).toBe(evaluate(problem, blocks).violations.length === 0);
      verdicts.add(hasRoom);
      if (hasRoom) meter.add(position, 1);
      else heavy[position] = 0;
    }
  }
  expect(verdicts.size).toBe(2);
});
