import type { Block } from '@paintloop/model';
import type { Figures } from './answer.ts';
import type { Incumbent } from './incumbent.ts';
import { letCancelArrive } from './let-cancel-arrive.ts';
import type { Search } from './search.ts';

/** How a solver's own form of solution becomes an answer. */
export interface Presentation<Solution> {
  toBlocks(solution: Solution): Block[];
  /** The solver's own figures for a valid solution. With them, the evaluator is run only on the result. */
  figuresOf?(solution: Solution): Figures;
  /** For a solver that asks `Search.hasTimeToJudge`. */
  lotsIn?(solution: Solution): number;
  isWorthShowing(solution: Solution): boolean;
  /** The most of the time that may go to writing out solutions for progress reports. */
  shareOfTime: number;
}

/** Passes an incumbent on to the search. Writing out a huge one takes a while, so not every one is shown. */
export class Publisher<Solution> {
  /** When the incumbent last improved. */
  foundMs: number;
  foundGeneration = 0;
  private readonly search: Search;
  private readonly incumbent: Incumbent<Solution>;
  private readonly presentation: Presentation<Solution>;
  private published: Solution | undefined;
  private nextDueMs = 0;

  constructor(search: Search, incumbent: Incumbent<Solution>, presentation: Presentation<Solution>) {
    this.search = search;
    this.incumbent = incumbent;
    this.presentation = presentation;
    this.foundMs = search.elapsedMs();
    incumbent.onImproved = () => {
      this.foundMs = search.elapsedMs();
      this.foundGeneration = search.generation;
    };
  }

  publish(): void {
    const { search, presentation, foundMs } = this;
    const { best } = this.incumbent;
    if (best === this.published) return;
    const startedMs = search.elapsedMs();
    const blocks = presentation.toBlocks(best);
    if (presentation.figuresOf) search.claim(blocks, presentation.figuresOf(best), foundMs);
    else search.offer(blocks, foundMs);
    this.published = best;
    this.nextDueMs = startedMs + (search.elapsedMs() - startedMs) / presentation.shareOfTime;
  }

  /** `Search.pause`, with the incumbent published first if someone is watching and it is due. */
  async pause(): Promise<void> {
    const { search, incumbent, presentation } = this;
    const isNews = incumbent.best !== this.published && presentation.isWorthShowing(incumbent.best);
    if (!search.options.onProgress || !isNews || search.elapsedMs() < this.nextDueMs) return search.pause();
    // A cancel that is already waiting must not wait for this too.
    await letCancelArrive();
    if (search.isCancelled()) return;
    this.publish();
    await search.pause(presentation.lotsIn?.(incumbent.best));
  }
}
