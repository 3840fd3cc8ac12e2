import { COST_TOLERANCE, tidyCost } from '@paintloop/model';
import { Incumbent } from '../search/incumbent.ts';
import { Publisher } from '../search/publisher.ts';
import type { Search } from '../search/search.ts';
import type { ScoredLayout } from './goal.ts';
import type { Instance } from './instance.ts';
import { blocksOf, copyOf } from './layout.ts';
import { compareScores } from './score.ts';
import { TUNING } from './tuning.ts';

/** The best plan so far. Any search of plans need only show its own to `considerPlan`. */
export class PlanIncumbent extends Incumbent<ScoredLayout> {
  readonly publisher: Publisher<ScoredLayout>;
  private readonly search: Search;

  constructor(search: Search, instance: Instance, first: ScoredLayout) {
    super(
      first,
      (candidate, best) => compareScores(candidate.score, best.score) < 0,
      ({ layout, score, keepTo }) => ({ layout: copyOf(layout), score, keepTo }),
    );
    this.search = search;
    this.publisher = new Publisher(search, this, {
      toBlocks: ({ layout }) => blocksOf(instance, layout),
      // The evaluator knows nothing of drift, and is too slow to run on every one of the largest plans.
      figuresOf: ({ score: { cost, colourChanges, partsShort, fixtureChanges } }) => ({
        cost: tidyCost(cost),
        colourChanges,
        shortfall: partsShort,
        fixtureChanges,
      }),
      // An all-empty plan stands in until the solver has published its first.
      isWorthShowing: () => search.best !== undefined,
      shareOfTime: TUNING.progressShare,
    });
  }

  /** Keeps a copy of a valid layout if it is the best yet. */
  considerPlan(plan: ScoredLayout): void {
    const { score } = plan;
    const { search } = this;
    if (!this.consider(plan)) return;
    // Whether the search ends here must not depend on the clock.
    const goal = Math.max(search.lowerBound, search.settings.target ?? 0);
    if (score.shortfall === 0 && score.cost <= goal + COST_TOLERANCE) this.publisher.publish();
  }
}
