import { along } from '../../search/annealing.ts';
import type { Random } from '../../search/random.ts';
import type { Task } from '../../search/task.ts';
import type { Groups } from '../groups.ts';
import { emptyLayout, type Layout, scoreOf } from '../layout.ts';
import { TUNING } from '../tuning.ts';
import { NONE } from '../values.ts';
import { WHEEL, wheelOf } from '../wheel.ts';
import { Grid } from './grid.ts';
import type { Scale } from './scale.ts';
import { VISIT_MOVES, Visits } from './visits.ts';

/** What a sketch has learnt that each item and each stock is worth. It holds at any grain. */
export interface SketchPrices {
  demand: Float64Array;
  stocks: Float64Array;
}

export interface Sketched {
  layout: Layout;
  sketchPrices?: SketchPrices;
}

export type Stage = typeof TUNING.sketch.coarse;

/**
 * Anneals the visits to colours. Wherever a move changes a colour, the column of fixtures under it is refitted as
 * well as it can be, so the colours move over a layout that stays in order. In the annealer proper they freeze
 * first, over a layout that is still noise. Quantities and stocks are kept by prices, so a result must be mended.
 */
export class Sketch {
  private readonly scale: Scale;
  private readonly groups: Groups;
  private readonly random: Random;
  private readonly grid: Grid;
  private readonly visits: Visits;
  /** Per cell: the last move in which it was refitted. */
  private readonly refittedIn: Float64Array;
  private move = 0;
  /** The skids of primer that each painted one has been made to allow for. */
  private primerShare = 0;
  private best: { layout: Layout; faults: number; cost: number } | undefined;

  constructor(scale: Scale, groups: Groups, random: Random, start?: Sketched) {
    this.scale = scale;
    this.groups = groups;
    this.random = random;
    this.grid = new Grid(scale, groups);
    this.visits = new Visits(scale, this.grid, groups, random);
    this.refittedIn = new Float64Array(scale.cells);
    if (start) this.copy(start);
  }

  /** The plan as it stands, or skid by skid the best that it has passed through. */
  get result(): Sketched {
    const { demand, stocks } = this.grid;
    return {
      layout: this.best?.layout ?? this.layout(),
      sketchPrices: { demand: demand.price, stocks: stocks.quotas.price },
    };
  }

  /** @param progressOf from the work done, how far it should have cooled; it ends at 1 */
  *run(stage: Stage, progressOf: (work: number) => number): Task {
    const { grid, visits, random, scale } = this;
    const { powers } = TUNING.sketch;
    const wheel = wheelOf(VISIT_MOVES.map((kind) => stage.mix[kind]));
    const roundWork = Math.max(TUNING.sketch.roundWork, scale.cells, grid.stocks.quotas.excess.length);
    for (let progress = progressOf(0), before = progress; progress < 1; progress = progressOf(grid.work)) {
      const temperature = along(stage.temperature, progress) * scale.dearness ** powers.temperature;
      const stiffness = along(stage.stiffness, progress);
      const step = Math.min(stiffness, along(stage.priceRate, progress) * (progress - before));
      before = progress;
      visits.changeoverShare = Math.min(
        1,
        along(stage.changeoverShare, progress) * scale.dearness ** powers.changeoverShare,
      );
      if (!scale.isExact) this.allowForPrimer();
      grid.demand.learn(stiffness, step);
      grid.stocks.quotas.learn(stiffness, step);
      for (const until = grid.work + roundWork; grid.work < until; ) {
        visits.propose(wheel[random.below(WHEEL)]);
        this.settle(-temperature * Math.log(1 - random.fraction()));
      }
      if (scale.isExact) this.noteBest();
      yield;
    }
  }

  /** Refits the columns of the move, and gives up as soon as those that are left are unlikely to save it. */
  private settle(allowance: number): void {
    const { grid, visits, refittedIn } = this;
    const { journal, logged } = visits;
    const { width, cells } = this.scale;
    const { reach, hope } = TUNING.sketch;
    const move = ++this.move;
    const budget = allowance - visits.energy;
    let entry = 0;
    grid.work += 4;
    for (
      ;
      entry < logged && grid.energy <= budget + visits.promise + hope * Math.sqrt((logged - entry) / 2);
      entry += 2
    ) {
      const cell = journal[entry];
      if (refittedIn[cell] === move) continue;
      const first = cell - width * Math.min(reach, Math.floor(cell / width));
      const last = cell + width * Math.min(reach, Math.floor((cells - 1 - cell) / width));
      grid.refit(first, last);
      for (let at = first; at <= last; at += width) refittedIn[at] = move;
    }
    if (entry === logged && grid.energy <= budget) {
      grid.keep();
      visits.keep();
    } else {
      grid.undo();
      visits.undo();
    }
  }

  private noteBest(): void {
    const { grid, best } = this;
    const faults = grid.demand.overdrawn + grid.stocks.quotas.overdrawn;
    if (best && faults > best.faults) return;
    const layout = this.layout();
    const { cost } = scoreOf(this.scale.instance, layout);
    grid.work += this.scale.cells >> 1;
    if (!best || faults < best.faults || cost < best.cost) this.best = { layout, faults, cost };
  }

  /** Skid by skid, with each item's parts shared among its skids. */
  private layout(): Layout {
    const { instance, grain } = this.scale;
    const { opening, length, room, categoryOf } = instance;
    const layout = emptyLayout(instance);
    const left = instance.demand.slice();
    const skids = new Int32Array(left.length);
    for (let position = opening; position < length; position++) {
      const item = this.grid.item[Math.floor((position - opening) / grain)] ?? NONE;
      layout.item[position] = item;
      if (item !== NONE) skids[item]++;
    }
    for (let position = opening; position < length; position++) {
      const item = layout.item[position];
      if (item === NONE) continue;
      layout.load[position] = Math.min(room[categoryOf[item]], Math.ceil(left[item] / skids[item]--));
      left[item] -= layout.load[position];
      if (layout.load[position] === 0) layout.item[position] = NONE;
    }
    return layout;
  }

  private copy({ layout, sketchPrices }: Sketched): void {
    const { grid, scale } = this;
    const { opening, colourOf, lineEnd } = scale.instance;
    const items = grid.item.map((_, cell) => layout.item[opening + scale.skidOf(cell)] ?? NONE);
    const firstItem = items.find((item) => item !== NONE) ?? this.groups.items[0];
    let colour = lineEnd.colour === NONE ? colourOf[firstItem] : lineEnd.colour;
    for (const [cell, item] of items.entries()) {
      if (item !== NONE) colour = colourOf[item];
      grid.colour[cell] = colour;
      for (let back = 1; item !== NONE && back <= grid.primer && items[cell - back] === NONE; back++)
        grid.colour[cell - back] = colour;
    }
    for (const [cell, item] of items.entries()) {
      if (item !== NONE && grid.primedAt(cell) >= grid.primer && cell < grid.deadline[item])
        grid.put(cell, item);
    }
    grid.keep();
    if (!sketchPrices) return;
    grid.demand.price.set(sketchPrices.demand);
    grid.stocks.quotas.price.set(sketchPrices.stocks);
  }

  /** There are no primer cells, so every item asks for its share of them. */
  private allowForPrimer(): void {
    const { colour, demand, needed } = this.grid;
    const { cells, grain, instance } = this.scale;
    let changes = 0;
    for (let cell = 1; cell < cells; cell++) changes += +(colour[cell] !== colour[cell - 1]);
    const share = Math.min(1, (changes * instance.primerSkids) / (cells * grain));
    for (let item = 0; item < needed.length; item++)
      demand.excess[item] += needed[item] * (share - this.primerShare);
    this.primerShare = share;
  }
}
