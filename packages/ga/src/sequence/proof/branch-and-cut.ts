import { isWhole, type LinearModel } from './linear-model.ts';

/** A part of the search: its parent's, with narrower limits on one column. */
interface Branch {
  parent: Branch | undefined;
  column: number;
  least: number;
  most: number;
  /** No answer in the branch costs less. */
  bound: number;
  /** How far the column must move from its value in the parent: above 0 for up. */
  move: number;
}

export interface Brancher {
  /** Whether nothing that costs this much is of interest. */
  isTooDear(bound: number): boolean;
  onAnswer(values: Float64Array): void;
}

/**
 * Branch and cut on the linear model. HiGHS's own integer search cannot take cuts as it goes, so
 * it starts again for every answer that falls into several rings, and each start costs as much as
 * hundreds of these branches.
 */
export class BranchAndCut {
  private readonly model: LinearModel;
  private readonly brancher: Brancher;
  private readonly widest: Float64Array;
  /** Dearest first. */
  private readonly open: Branch[];
  private diving: Branch | undefined;
  private narrowed = new Set<number>();
  /** The least bound of a branch that was closed although it might hold an answer of interest. */
  private floor = Infinity;
  /** What a unit move of each column has added to the bound, down and up, and how often it was seen. */
  private readonly gains = new Map<number, { sum: number; times: number }>();
  private readonly allGains = { sum: 1e-6, times: 1 };

  constructor(model: LinearModel, bound: number, brancher: Brancher) {
    this.model = model;
    this.brancher = brancher;
    this.widest = model.most.slice();
    this.open = [{ parent: undefined, column: 0, least: 0, most: model.most[0], bound, move: 0 }];
  }

  get isFinished(): boolean {
    return !this.diving && this.open.length === 0;
  }

  /** No answer of interest costs less. */
  get bound(): number {
    return Math.min(this.floor, this.diving?.bound ?? Infinity, this.open.at(-1)?.bound ?? Infinity);
  }

  /** Explores one branch: the upper child of the last, or when that is closed, the cheapest. */
  advance(): void {
    const branch = this.diving ?? this.open.pop();
    this.diving = undefined;
    const closedAt = branch && this.explore(branch);
    if (closedAt !== undefined && !this.brancher.isTooDear(closedAt))
      this.floor = Math.min(this.floor, closedAt);
  }

  /** @returns the bound at which the branch is closed, unless it is split */
  private explore(branch: Branch): number | undefined {
    const isHopeless = (bound: number): boolean =>
      bound >= this.floor - 1e-9 || this.brancher.isTooDear(bound);
    if (isHopeless(branch.bound)) return branch.bound;
    this.enter(branch);
    const answer = this.model.solve(isHopeless);
    if (!answer) return branch.bound;
    const bound = Math.max(answer.bound, branch.bound);
    if (branch.parent && bound < Infinity) this.learn(branch, bound - branch.bound);
    if (isHopeless(bound)) return bound;
    const column = this.chooseColumn(answer.values);
    if (column < 0) {
      this.brancher.onAnswer(answer.values);
      return bound;
    }
    const value = answer.values[column];
    const [down, up] = [Math.floor(value), Math.ceil(value)];
    const child = { parent: branch, column, bound };
    this.diving = { ...child, least: up, most: this.model.most[column], move: up - value };
    const place = this.open.findLastIndex((other) => other.bound >= bound) + 1;
    this.open.splice(place, 0, { ...child, least: this.model.least[column], most: down, move: down - value });
    return undefined;
  }

  private enter(branch: Branch): void {
    const narrowed = new Set<number>();
    for (let step = branch; step.parent; step = step.parent) {
      if (!narrowed.has(step.column)) this.model.limit(step.column, step.least, step.most);
      narrowed.add(step.column);
    }
    for (const column of this.narrowed)
      if (!narrowed.has(column)) this.model.limit(column, 0, this.widest[column]);
    this.narrowed = narrowed;
  }

  private learn({ column, move }: Branch, gain: number): void {
    const key = 2 * column + (move > 0 ? 1 : 0);
    const seen = this.gains.get(key) ?? { sum: 0, times: 0 };
    this.gains.set(key, seen);
    for (const gains of [seen, this.allGains]) {
      gains.sum += gain / Math.abs(move);
      gains.times++;
    }
  }

  /** The fractional column expected to raise the bound most in both children (pseudo-costs); -1 for none. */
  private chooseColumn(values: Float64Array): number {
    const expected = (key: number, move: number): number => {
      const { sum, times } = this.gains.get(key) ?? this.allGains;
      return move * Math.max(1e-6, sum / times);
    };
    let chosen = -1;
    let highest = -1;
    for (let column = 0; column < values.length; column++) {
      if (isWhole(values[column])) continue;
      const fraction = values[column] - Math.floor(values[column]);
      const promise = expected(2 * column, fraction) * expected(2 * column + 1, 1 - fraction);
      if (promise <= highest) continue;
      chosen = column;
      highest = promise;
    }
    return chosen;
  }
}
