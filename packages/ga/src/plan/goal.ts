import { type Block, compareSequences } from '@paintloop/model';
import type { Instance } from './instance.ts';
import { blocksOf, type Layout, type LayoutScore, layoutOf, scoreOf } from './layout.ts';

export interface ScoredLayout {
  layout: Layout;
  score: LayoutScore;
  /** The earlier plan, pushed along wherever this one has been. Drift is counted against it. */
  keepTo: Layout | undefined;
}

/** What the plans of one solve are judged by. */
export class Goal {
  readonly instance: Instance;
  /** An earlier plan, which need not be valid: the problem's `keepCloseTo`, or else the one to start from. */
  readonly keepTo: Layout | undefined;
  /** Whether the skids moved come before the cost. */
  readonly countsMoves: boolean;

  constructor(instance: Instance, startFrom?: readonly Block[]) {
    const { keepCloseTo } = instance.problem;
    const earlier = keepCloseTo ?? startFrom;
    this.instance = instance;
    this.keepTo = earlier && layoutOf(instance, earlier);
    this.countsMoves = keepCloseTo !== undefined;
  }

  score(layout: Layout, keepTo = this.keepTo): LayoutScore {
    const { instance } = this;
    const { problem } = instance;
    const score = scoreOf(instance, layout, keepTo);
    if (!problem.keepCloseTo) return score;
    const after = { problem, sequence: blocksOf(instance, layout) };
    return { ...score, moved: compareSequences({ problem, sequence: problem.keepCloseTo }, after).moved };
  }

  scored(layout: Layout, keepTo = this.keepTo): ScoredLayout {
    return { layout, score: this.score(layout, keepTo), keepTo };
  }
}
