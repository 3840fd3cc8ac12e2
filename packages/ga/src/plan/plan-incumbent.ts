import { COST_TOLERANCE, tidyCost } from '@paintloop/model';
import { Incumbent } from '../search/incumbent.ts';
import { Publisher } from '../search/publisher.ts';
import type { Search } from '../search/search.ts';
import type { Instance } from './instance.ts';
import { blocksOf, type Layout, type LayoutScore, scoreOf } from './layout.ts';
import type { LineEnd } from './loader.ts';
import { compareScores } from './score.ts';
import { TUNING } from './tuning.ts';

interface ScoredLayout {
  layout: Layout;
  score: LayoutScore;
}

/** What a layout is scored and written out against. */
interface Setting {
  instance: Instance;
  opening: LineEnd;
  keepTo: Layout | undefined;
}

/** The best plan so far. Any search of plans need only show its layouts to `considerLayout`. */
export class PlanIncumbent extends Incumbent<ScoredLayout> {
  readonly publisher: Publisher<ScoredLayout>;
  /** The first generation that had as little short. */
  shortfallGeneration = 0;
  private readonly search: Search;
  private readonly setting: Setting;

  constructor(search: Search, setting: Setting, first: Layout) {
    const { instance, opening, keepTo } = setting;
    super(
      { layout: first, score: scoreOf(instance, first, keepTo) },
      (candidate, best) => compareScores(candidate.score, best.score) < 0,
      ({ layout, score }) => ({ layout: { item: layout.item.slice(), load: layout.load.slice() }, score }),
    );
    this.search = search;
    this.setting = setting;
    this.publisher = new Publisher(search, this, {
      toBlocks: ({ layout }) => blocksOf(instance, opening, layout),
      // The evaluator knows nothing of drift, and is too slow to run on every one of the largest plans.
      figuresOf: ({ score: { cost, colourChanges, shortfall, fixtureChanges } }) => ({
        cost: tidyCost(cost),
        colourChanges,
        shortfall,
        fixtureChanges,
      }),
      // An all-empty plan stands in until the solver has published its first.
      isWorthShowing: () => search.best !== undefined,
      shareOfTime: TUNING.progressShare,
    });
  }

  /** Keeps a copy of a valid layout if it is the best yet. */
  considerLayout(layout: Layout): void {
    const { search, setting } = this;
    const { shortfall } = this.best.score;
    const score = scoreOf(setting.instance, layout, setting.keepTo);
    if (!this.consider({ layout, score })) return;
    if (score.shortfall < shortfall) this.shortfallGeneration = search.generation;
    // Whether the search ends here must not depend on the clock.
    const goal = Math.max(search.lowerBound, search.settings.target ?? 0);
    if (score.shortfall === 0 && score.cost <= goal + COST_TOLERANCE) this.publisher.publish();
  }
}
