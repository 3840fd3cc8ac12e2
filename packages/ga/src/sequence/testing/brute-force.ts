import {
  blockOf,
  blockPerSkid,
  compileProblem,
  type Evaluation,
  evaluate,
  forbids,
  type PaintedBlock,
  paintedPerItem,
  type SequenceProblem,
} from '@paintloop/model';

/** The length of the colour run and of the category run that end at a skid. */
type Runs = [number, number];

/**
 * The least cost of a valid sequence, or Infinity: tries every item at every position, and
 * remembers what it has seen. It reads the rules themselves and shares nothing with the solver.
 */
export function bruteForce(problem: SequenceProblem): number {
  const { items, rules, line, changeover } = problem;
  const frozen = blockPerSkid(problem.frozen).map(({ item }) => item);
  const loaded = blockPerSkid(line.loaded ?? []);
  const left = items.map(({ skids }) => skids);
  const total = left.reduce((sum, skids) => sum + skids);
  const wraps = line.topology === 'ring' && total > 1;
  const subjects = ['colour', 'category'] as const;
  const longest = total + loaded.length;
  const limits = items.map((item) =>
    subjects.map((on) =>
      Math.min(
        ...rules.map((rule) =>
          rule.type === 'maxRun' && rule.on === on && (rule.values?.includes(item[on]) ?? true)
            ? rule.limit
            : longest,
        ),
        longest,
      ),
    ),
  );

  function price(from: { colour: string; category: string } | undefined, item: number): number {
    const to = items[item];
    if (rules.some((rule) => forbids(rule, from?.[rule.on], to[rule.on]))) return Infinity;
    if (!from || from.colour === to.colour) return 0;
    const listed = changeover.costs.find((step) => step.from === from.colour && step.to === to.colour);
    return listed?.cost ?? changeover.default;
  }
  const prices = items.map((from) => items.map((_, to) => price(from, to)));

  /** `heads` are the runs that began at the first skid, as far as they have got. */
  function close(first: number, last: number, heads: Runs, runs: Runs): number {
    const isTooLong = subjects.some(
      (on, side) =>
        items[first][on] === items[last][on] &&
        Math.min(total, heads[side] + runs[side]) > limits[last][side],
    );
    return isTooLong ? Infinity : prices[last][first];
  }

  const loadedRun = (on: 'colour' | 'category', item: number): number =>
    loaded.length - 1 - loaded.findLastIndex((skid) => skid[on] !== items[item][on]);

  const seen = new Map<string, number>();
  function rest(placed: number, first: number, last: number, heads: Runs, runs: Runs): number {
    if (placed === total) return wraps ? close(first, last, heads, runs) : 0;
    const matter = (lengths: Runs, item: number): number[] =>
      lengths.map((length, side) => (limits[item]?.[side] < longest ? length : 0));
    const key = `${left} ${last} ${matter(runs, last)} ${wraps ? [first, matter(heads, first)] : ''}`;
    let least = seen.get(key);
    if (least !== undefined) return least;
    least = Infinity;
    for (let item = 0; item < items.length; item++) {
      if (left[item] === 0 || (frozen[placed] ?? item) !== item) continue;
      const opening =
        line.topology === 'ring' ? 0 : placed === 0 && price(loaded.at(-1) ?? line.previous, item);
      const step = placed === 0 ? Number(opening) : prices[last][item];
      const next = subjects.map((on, side) =>
        items[last]?.[on] === items[item][on] ? runs[side] + 1 : 1 + (placed === 0 ? loadedRun(on, item) : 0),
      ) as Runs;
      if (step === Infinity || next.some((run, side) => run > limits[item][side])) continue;
      const nextHeads = next.map((run, side) => (run === placed + 1 ? run : heads[side])) as Runs;
      left[item]--;
      least = Math.min(least, step + rest(placed + 1, placed === 0 ? item : first, item, nextHeads, next));
      left[item]++;
    }
    seen.set(key, least);
    return least;
  }
  return rest(0, -1, -1, [0, 0], [0, 0]);
}

/** What the evaluator finds in each arrangement of the skids that are not frozen. Slower, but it knows every rule. */
export function everyEvaluation(problem: SequenceProblem): Iterable<Evaluation> {
  const compiled = compileProblem(problem);
  const frozen = paintedPerItem(problem, problem.frozen);
  const left = problem.items.map(({ skids }, item) => skids - frozen[item]);
  function* after(start: PaintedBlock[]): Iterable<Evaluation> {
    if (left.every((skids) => skids === 0)) yield evaluate(problem, start, compiled);
    for (let item = 0; item < left.length; item++) {
      if (left[item] === 0) continue;
      left[item]--;
      yield* after([...start, blockOf(problem, item, 1)]);
      left[item]++;
    }
  }
  return after(problem.frozen);
}

/** The least cost of a valid one, or Infinity. It ends at the first that costs less than `enough`. */
export function cheapestOfAll(problem: SequenceProblem, enough = 0): number {
  let least = Infinity;
  for (const { cost, violations } of everyEvaluation(problem)) {
    if (violations.length === 0) least = Math.min(least, cost);
    if (least < enough) break;
  }
  return least;
}
