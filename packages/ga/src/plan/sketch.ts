import { type Instance, UNLIMITED } from './instance.ts';
import { emptyLayout, type Layout } from './layout.ts';
import { NONE } from './values.ts';

/**
 * The open part of a plan at a coarser grain: each cell stands for several places on the ring.
 * A colour change there costs about as much as a fixture change, so an anneal can settle both
 * together. Skid by skid, the colours freeze long before the fixtures.
 */
export class Sketch {
  readonly instance: Instance;
  private readonly fine: Instance;
  private readonly grain: number;

  constructor(fine: Instance, cellsPerLap: number) {
    const { problem, compiled, opening, lineEnd, room } = fine;
    const grain = fine.lap / cellsPerLap;
    const cellAt = (position: number): number => Math.round((position - opening) / grain);
    const placeOf = (cell: number): number => Math.floor((cell + 0.5) * grain);
    const deadline = fine.deadline.map((position) => Math.max(0, cellAt(position)));
    const demand = fine.demand.map((parts, item) => (deadline[item] > 0 ? parts : 0));
    const lapCategory = Int32Array.from(
      { length: cellsPerLap },
      (_, cell) => lineEnd.lapCategory[placeOf(cell)],
    );
    const start = {
      ...lineEnd,
      position: 0,
      paintedUntil: 0,
      colourRun: cellAt(opening + lineEnd.colourRun),
      lapCategory,
      lapLoad: lapCategory.map((_, cell) => Math.min(UNLIMITED, lineEnd.lapLoad[placeOf(cell)] * grain)),
    };
    // There are no primer cells, so a change pays for the fixtures that its primer skids displace.
    const perPrimer = 2 * fine.primerSkids * problem.fixtureChangeCost;
    const { category } = compiled;
    this.fine = fine;
    this.grain = grain;
    this.instance = {
      ...fine,
      problem: {
        ...problem,
        items: problem.items.map((item, index) => ({ ...item, parts: demand[index] })),
        frozen: [],
        keepCloseTo: undefined,
        fixtureChangeCost: problem.fixtureChangeCost * grain,
      },
      compiled: {
        ...compiled,
        category: {
          ...category,
          forbidden: new Uint8Array(category.forbidden.length),
          cannotOpen: new Uint8Array(category.cannotOpen.length),
        },
        changeoverCost: compiled.changeoverCost.map((cost, step) =>
          step % (fine.colours + 1) === 0 ? 0 : cost + perPrimer,
        ),
      },
      lap: cellsPerLap,
      length: cellAt(fine.length),
      primerSkids: 0,
      opening: 0,
      lineStart: start,
      lineEnd: start,
      demand,
      due: fine.due.map(cellAt),
      deadline,
      unpaintable: 0,
      room: room.map((parts, index) => Math.max(1, Math.min(fine.stock[index], Math.round(parts * grain)))),
      stockSteps: fine.stockSteps.map(
        (steps) => steps && { ...steps, from: steps.from.map((from) => Math.max(0, cellAt(from))) },
      ),
      colourRun: fine.colourRun.map((limit) => (limit === UNLIMITED ? limit : Math.max(1, limit / grain))),
      categoryRun: fine.categoryRun.map(() => UNLIMITED),
      shortestColourRuns: undefined,
      shortestCategoryRuns: undefined,
      spacings: [],
      changeCost: fine.changeCost + perPrimer,
    };
  }

  /** A layout of the sketch, skid by skid. It has no primer and the wrong quantities, and so must be mended. */
  enlarge({ item, load }: Layout): Layout {
    const { fine, grain } = this;
    const layout = emptyLayout(fine);
    for (let position = fine.opening; position < fine.length; position++) {
      const cell = Math.floor((position - fine.opening) / grain);
      const held = item[cell] ?? NONE;
      layout.item[position] = held;
      layout.load[position] = held === NONE ? 0 : Math.ceil(load[cell] / grain);
    }
    return layout;
  }
}
