import { COST_TOLERANCE, tidyCost } from '@paintloop/model';
import type { Search } from '../search/search.ts';
import type { Decoder } from './decoder.ts';
import { blocksOf, type Layout, type LayoutScore, scoreOf } from './layout.ts';
import { compareScores } from './score.ts';

/** Turning layouts into blocks gets at most one part in this many of the time. */
const PUBLISHING_SHARE = 20;

/** The best plan so far, which reaches the shared search as often as that can be afforded. */
export class Champion {
  layout: Layout;
  score: LayoutScore;
  /** The generation that found it, and the first that had as little short. */
  generation = 0;
  shortfallGeneration = 0;
  private readonly search: Search;
  private readonly decoder: Decoder;
  private foundMs: number;
  private isPublished = false;
  private nextPublishMs = 0;

  constructor(search: Search, decoder: Decoder, layout: Layout) {
    this.search = search;
    this.decoder = decoder;
    this.layout = layout;
    this.score = scoreOf(decoder.instance, layout, decoder.keepTo);
    this.foundMs = search.elapsedMs();
  }

  /** Keeps a copy of a valid layout if it is the best yet. */
  consider(layout: Layout): void {
    const { search, decoder } = this;
    const score = scoreOf(decoder.instance, layout, decoder.keepTo);
    if (compareScores(score, this.score) >= 0) return;
    this.layout = { item: layout.item.slice(), load: layout.load.slice() };
    if (score.shortfall < this.score.shortfall) this.shortfallGeneration = search.generation;
    this.score = score;
    this.generation = search.generation;
    this.foundMs = search.elapsedMs();
    this.isPublished = false;
    // Whether the search ends here must not depend on the clock.
    const goal = Math.max(search.lowerBound, search.settings.target ?? 0);
    if (score.shortfall === 0 && score.cost <= goal + COST_TOLERANCE) this.publish();
  }

  publishIfDue(): void {
    // The all-empty plan that stands in until the first one is built is not worth showing.
    if (this.search.best && this.search.elapsedMs() >= this.nextPublishMs) this.publish();
  }

  /**
   * Sets the search's best rather than offering it: `offer` knows nothing of drift, and on the
   * largest plans its evaluator takes longer than a cancel may wait.
   */
  publish(): void {
    if (this.isPublished) return;
    const { search, decoder, foundMs } = this;
    const startedMs = search.elapsedMs();
    const sequence = blocksOf(decoder.instance, decoder.loader.opening, this.layout);
    const { cost, colourChanges, shortfall, fixtureChanges } = this.score;
    const evaluation = { cost: tidyCost(cost), colourChanges, shortfall, fixtureChanges, violations: [] };
    search.best = { sequence, evaluation, foundMs };
    this.isPublished = true;
    this.nextPublishMs = startedMs + PUBLISHING_SHARE * (search.elapsedMs() - startedMs);
  }
}
