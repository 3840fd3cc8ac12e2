import { COST_TOLERANCE } from '@paintloop/model';
import type { Search } from '../search/search.ts';
import type { Decoder } from './decoder.ts';
import { blocksOf, type Layout, scoreOf } from './layout.ts';
import { compareScores, type Score } from './score.ts';

/** The model's evaluator gets at most one part in this many of the time. */
const EVALUATOR_SHARE = 20;

/** The best plan so far, which reaches the shared search as often as that can be afforded. */
export class Champion {
  layout: Layout;
  score: Score;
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
    this.score = scoreOf(decoder.instance, layout, decoder.reference?.itemAt);
    this.foundMs = search.elapsedMs();
  }

  /** Keeps a copy of a valid layout if it is the best yet. */
  consider(layout: Layout): void {
    const { search, decoder } = this;
    const score = scoreOf(decoder.instance, layout, decoder.reference?.itemAt);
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
    if (this.search.elapsedMs() >= this.nextPublishMs) this.publish();
  }

  publish(): void {
    if (this.isPublished) return;
    const { search, decoder } = this;
    const startedMs = search.elapsedMs();
    // The shared search knows nothing of drift, so it must not choose between this and the last.
    search.best = undefined;
    search.offer(blocksOf(decoder.instance, decoder.loader.opening, this.layout));
    search.best &&= { ...(search.best as NonNullable<Search['best']>), foundMs: this.foundMs };
    this.isPublished = true;
    this.nextPublishMs = startedMs + EVALUATOR_SHARE * (search.elapsedMs() - startedMs);
  }
}
