import type { PaintedBlock, Result, SequenceProblem } from '@paintloop/model';
import type { Publisher } from '../search/publisher.ts';
import type { Search } from '../search/search.ts';
import { run } from '../search/task.ts';
import { toSequence } from '../sequence/arrange/deal.ts';
import { type Given, givenOf } from '../sequence/arrange/reference.ts';
import { describeConflict } from '../sequence/explain/conflict.ts';
import { minimalRules, withRules } from '../sequence/explain/minimal-rules.ts';
import { ALL_PARTS } from '../sequence/memetic/breeder.ts';
import { conclude, effortOf, publisherOf, withGrace } from '../sequence/with-search.ts';
import { Board } from './anneal/board.ts';
import { causeOf, comeClose, decide, decideByRuns, plainConflict } from './explain.ts';
import type { Row } from './lineup.ts';
import { type RowEffort, RowOptimiser } from './optimise-rows.ts';
import { networkRules } from './relaxation.ts';
import { RowIncumbent } from './row-incumbent.ts';
import { prepare, type Setting, toItems, toNodes } from './setting.ts';
import { tidy } from './tidy.ts';

/** The `memetic` solver, for an order in which a spacing or a shortest run can bind. */
export async function solveByPositions(search: Search<SequenceProblem>): Promise<Result> {
  const { problem, options } = search;
  const setting = await search.setUp(prepare(problem, search.compiled));
  if (!setting) return search.resultAsGiven();
  const given = givenOf(setting.classes, problem.frozen, options.startFrom);
  const row = await search.setUp(new Board(setting.lineup).score(toNodes(setting, given.lots)));
  return row ? new PositionsSolve(search, setting, given, row).solve() : search.resultAsGiven();
}

/** One solve: from the problem to rows and back, with the search kept informed on the way. */
class PositionsSolve {
  private readonly search: Search<SequenceProblem>;
  private readonly setting: Setting;
  private readonly given: Given;
  private readonly givenRow: Row;
  private readonly effort: RowEffort;
  private readonly incumbent: RowIncumbent;
  private readonly optimiser: RowOptimiser;
  private readonly publisher: Publisher<Row>;

  constructor(search: Search<SequenceProblem>, setting: Setting, given: Given, givenRow: Row) {
    this.search = search;
    this.setting = setting;
    this.given = given;
    this.givenRow = givenRow;
    const effort = effortOf(search, ALL_PARTS, () => {
      this.publishFigures();
      return this.publisher.pause();
    });
    this.effort = { ...effort, timeLimitMs: search.isRepeatable ? Infinity : search.timeLimitMs };
    this.incumbent = new RowIncumbent(givenRow);
    this.incumbent.target = search.settings.target ?? -Infinity;
    this.optimiser = new RowOptimiser(setting, this.incumbent, this.effort, given);
    this.publisher = publisherOf(search, this.incumbent, {
      toBlocks: (row) => this.toSequence(row),
      lotsIn,
    });
  }

  async solve(): Promise<Result> {
    const { search, incumbent, optimiser } = this;
    const plain = incumbent.best.faults > 0 ? plainConflict(search.problem, search.compiled) : undefined;
    if (plain) incumbent.raiseBound(Infinity);
    else await optimiser.optimise();
    this.publishFigures();
    const { best } = incumbent;
    if (incumbent.isImpossible) await this.explain(plain ?? (await this.suspects()));
    else if (this.hasTimeToJudge(best))
      conclude(search, this.toSequence(await this.tidy(best)), this.publisher.foundMs, incumbent.isProven);
    return search.result();
  }

  private hasTimeToJudge(row: Row): boolean {
    return this.search.hasTimeToJudge({ faults: row.faults, lots: lotsIn(row) });
  }

  private publishFigures(): void {
    const { search, incumbent } = this;
    search.generation = this.optimiser.population.generations;
    if (!incumbent.isImpossible) search.raiseBound(incumbent.bound);
  }

  /** Rules that are enough to make the order impossible, as far as that is quickly seen. */
  private async suspects(): Promise<number[] | undefined> {
    const { search, effort } = this;
    if (this.optimiser.isRelaxationImpossible) return networkRules(search.problem);
    if ((await decideByRuns(search.problem, effort)) !== 'impossible') return undefined;
    return (await minimalRules(search.problem, effort, decideByRuns)).rules;
  }

  private async explain(suspects: number[] | undefined): Promise<void> {
    const { search, effort } = this;
    const { problem } = search;
    const { timeLimitMs, scheduler } = effort;
    const rules = await minimalRules(
      problem,
      effort,
      (trial, each) => decide(trial, { ...each, timeLimitMs }),
      suspects,
    );
    const cause = await causeOf(withRules(problem, rules.rules), scheduler);
    await run(comeClose(this.optimiser.population.annealer, effort.seed), scheduler);
    const { best } = this.incumbent;
    const closest = this.hasTimeToJudge(best)
      ? search.conclude(this.toSequence(best), search.elapsedMs())
      : search.best;
    search.conflict = describeConflict(problem, rules, cause, closest);
  }

  private async tidy(row: Row): Promise<Row> {
    const { search, setting, given, effort } = this;
    if (row === this.givenRow || row.faults > 0) return row;
    const nodes = row.nodes.slice();
    const { board } = this.optimiser.population.annealer;
    const task = tidy(board, nodes, toNodes(setting, given.reference), given.isFromPlanner, effort.seed);
    await run(task, withGrace(search, effort.scheduler));
    return { ...row, nodes };
  }

  private toSequence(row: Row): PaintedBlock[] {
    const { given, setting } = this;
    const { reference } = given;
    const lots = row === this.givenRow ? given.lots : toItems(setting, row.nodes, reference);
    return toSequence(setting.problem, lots, reference.nodes[0]);
  }
}

function lotsIn({ nodes }: Row): number {
  let lots = 0;
  for (let place = 0; place < nodes.length; place++) if (nodes[place] !== nodes[place + 1]) lots++;
  return lots;
}
