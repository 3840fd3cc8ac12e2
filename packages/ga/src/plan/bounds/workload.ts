import {
  type Backlog,
  backlogOf,
  type CompiledProblem,
  groupedBy,
  type OpenItem,
  type OpenSpacing,
  openSpacings,
  type PlanProblem,
} from '@paintloop/model';
import { roomIn } from '../../search/room-in.ts';
import { total } from '../sums.ts';
import { BOUND_TUNING } from '../tuning.ts';

export interface Lot extends OpenItem {
  /** The most parts on one skid, and in one lap. */
  perSkid: number;
  perLap: number;
  /** The fewest skids that carry it. */
  skids: number;
}

export interface ColourLoad {
  /** In order of deadline. */
  lots: Lot[];
  skids: number;
  longestRun: number;
  /** Of a run that is not the colour's only one. */
  shortestRun: number;
  /** Whether its first visit may go on with a run that has begun. */
  goesOn: boolean;
  /** What it costs to paint this colour first; Infinity if it may not be. */
  firstCost: number;
}

/** The parts that a plan can still paint, by colour. Colours with none are left out, and have no number. */
export interface Workload extends Backlog {
  problem: PlanProblem;
  primerSkids: number;
  /** The first few. */
  spacings: OpenSpacing[];
  lots: Lot[];
  colours: ColourLoad[];
  /** At `from * colours.length + to`. Infinity for a step that is forbidden, or is no change. */
  changeCost: Float64Array;
}

export function workloadOf(
  problem: PlanProblem,
  compiled: CompiledProblem,
  backlog = backlogOf(problem),
): Workload {
  const { ofItem, indexOf, names, forbidden, cannotOpen, maxRun, minRun } = compiled.colour;
  const stepCost = (from: number, to: number): number =>
    forbidden[from * names.length + to] ? Infinity : compiled.changeoverCost[from * names.length + to];
  const current = backlog.colour === undefined ? undefined : indexOf.get(backlog.colour);
  const spacings = openSpacings(problem, compiled).slice(0, BOUND_TUNING.mostSpacings);
  const lots = backlog.items
    .filter(({ stock, deadline }) => stock.greatest > 0 && deadline > backlog.opening)
    .map((open): Lot => {
      const perSkid = Math.min(open.stock.partsPerSkid, open.stock.greatest);
      const places = spacings.reduce(
        (most, spacing) =>
          spacing.counts(open.item)
            ? Math.min(most, roomIn(backlog.lap, spacing.limit, spacing.window))
            : most,
        backlog.lap,
      );
      const perLap = Math.min(open.stock.greatest, places * perSkid);
      return { ...open, perSkid, perLap, skids: Math.ceil(open.parts / perSkid) };
    });
  const groups = groupedBy(lots, ({ colour }) => colour);
  const numbers = groups.map(([{ item }]) => ofItem[item]);
  const changeCost = new Float64Array(numbers.length ** 2);
  for (const [row, from] of numbers.entries()) {
    for (let column = 0; column < numbers.length; column++)
      changeCost[row * numbers.length + column] = row === column ? Infinity : stepCost(from, numbers[column]);
  }
  const colours = numbers.map(
    (colour, index): ColourLoad => ({
      lots: groups[index],
      skids: total(groups[index], ({ skids }) => skids),
      longestRun: stepCost(colour, colour) === Infinity ? 1 : maxRun[colour],
      shortestRun: minRun[colour],
      goesOn: colour === current,
      firstCost: current === undefined ? (cannotOpen[colour] ? Infinity : 0) : stepCost(current, colour),
    }),
  );
  return { ...backlog, problem, primerSkids: problem.line.primerSkids, spacings, lots, colours, changeCost };
}

/** The open skids that no part needs. */
export function spareSkids({ length, opening, colours }: Workload): number {
  return length - opening - total(colours, ({ skids }) => skids);
}
