import {
  colourBlocks,
  countSkids,
  evaluate,
  LABELS,
  type Locale,
  lapAndPosition,
  localise,
  outcomeOf,
  type PlanOutcome,
  type PlanProblem,
  type Problem,
  type Result,
  sequenceAsEntered,
  swatchFinder,
  type Wording,
} from '@paintloop/model';
import { type Catalogue, EMPTY_CATALOGUE, translator } from '../catalogue.ts';
import { someOf } from '../report.ts';
import { labelOf } from '../tables/headers.ts';
import { fixtureChangeList, type Listing, lapSheets, loadingList } from './loading-list.ts';
import { ifNeeded, inLanguage } from './local-names.ts';
import type { OutputCell, OutputSheet, WriteOptions } from './output.ts';
import { render } from './render.ts';
import { type Times, timesOf } from './times.ts';
import { COST_WORDS, OUTCOME_WORDS, STATUS_WORDS, WORDS } from './words.ts';

/**
 * As CSV, the loading list. As a workbook, also a summary and the colour blocks, and for a plan a
 * sheet per lap. A result with no valid sequence gives its summary alone, so that nobody loads it.
 */
export function writeResult(
  problem: Problem,
  result: Result,
  options: WriteOptions,
  catalogue: Catalogue = EMPTY_CATALOGUE,
): Promise<Uint8Array> {
  const { locale = 'en', format } = options;
  const { sequence } = result;
  if (!sequence) return render([summary(problem, result, locale)], options);
  const times = timesOf(problem, options.timeZone);
  const translate = ifNeeded(translator(catalogue, locale), problem);
  const swatchOf = swatchFinder(catalogue.colours);
  const painted = (colour: string): OutputCell => ({ value: colour, fill: swatchOf(colour) });
  const listing = { problem, sequence, locale, times, translate, painted };
  const list = loadingList(listing);
  if (format === 'csv') return render([list], options);
  if (problem.kind === 'sequence')
    return render([summary(problem, result, locale, times), blockList(listing), list], options);
  const outcome = outcomeOf(problem, sequence);
  const sheets = [
    summary(problem, result, locale, times, outcome),
    blockList(listing),
    demand(problem, result, outcome, listing),
    fixtureChangeList(problem, listing),
    ...lapSheets(problem, list, locale),
  ];
  return render(sheets, options);
}

type Fact = [Wording, OutputCell];

function summary(
  problem: Problem,
  result: Result,
  locale: Locale,
  times?: Times,
  outcome?: PlanOutcome,
): OutputSheet {
  const plan = problem.kind === 'plan' ? problem : undefined;
  const entered = problem.kind === 'sequence' ? evaluate(problem, sequenceAsEntered(problem)) : undefined;
  const facts: Fact[] = [
    [WORDS.name, problem.name || undefined],
    [LABELS.status, STATUS_WORDS[result.status][locale]],
    [WORDS.conflict, result.conflict && localise(result.conflict, locale)],
    [WORDS.colourChanges, result.colourChanges],
    [WORDS.enteredChanges, entered?.colourChanges],
    [WORDS.fixtureChangeCount, result.fixtureChanges],
    [WORDS.cost, result.cost],
    [WORDS.lowerBound, result.lowerBound],
    [WORDS.shortfall, outcome?.totals.short ?? result.shortfall],
    [WORDS.laps, plan?.line.laps],
    [LABELS.skidsPerLap, plan?.line.skidsPerLap],
    [labelOf('skids'), result.sequence && countSkids(result.sequence)],
    [labelOf('parts'), plan?.items.reduce((sum, { parts }) => sum + parts, 0)],
    [WORDS.algorithm, result.algorithm],
    [WORDS.seed, result.seed],
    ...(outcome ? datedFacts(outcome) : []),
    [WORDS.start, times?.loading(0)],
    [WORDS.lastLoadedAt, times?.loading(countSkids(result.sequence ?? []) - 1)],
    [WORDS.timeZone, times?.zone],
    ...(result.closest?.violations ?? []).map(
      (violation): Fact => [WORDS.broken, localise(violation, locale)],
    ),
    [WORDS.outcome, OUTCOME_WORDS[outcome?.totals.short ? 'short' : result.status][locale]],
  ];
  return {
    name: WORDS.summary[locale],
    rows: facts
      .filter(([, value]) => value !== undefined)
      .map(([label, value]) => [{ value: label[locale], bold: true }, value]),
  };
}

/** None for a plan in which nothing is early at a price, late or waiting. */
function datedFacts({ totals, costs }: PlanOutcome): Fact[] {
  const parts = Object.keys(costs) as (keyof typeof costs)[];
  return [
    [WORDS.lateParts, totals.late || undefined],
    [WORDS.waiting, totals.waiting || undefined],
    ...(costs.holding + costs.late > 0 ? parts.map((part): Fact => [COST_WORDS[part], costs[part]]) : []),
  ];
}

/** In a plan, the lap and position are those at which the block starts. */
function blockList(listing: Listing): OutputSheet {
  const { problem, sequence, locale, times, painted, translate } = listing;
  const listed = (blocks: readonly { category: string }[], nameOf = (name: string): string => name): string =>
    someOf([...new Set(blocks.map(({ category }) => nameOf(category)))])[locale];
  const plan = problem.kind === 'plan' ? problem : undefined;
  const header = [
    WORDS.block,
    labelOf('colour'),
    ...(plan ? [WORDS.lap, WORDS.position] : [WORDS.firstSkid, WORDS.lastSkid]),
    labelOf('skids'),
    WORDS.categories,
    ...(times ? [WORDS.loadedAt] : []),
    ...(translate ? [labelOf('colour'), WORDS.categories].map(inLanguage) : []),
  ];
  return {
    name: WORDS.colourBlocks[locale],
    header: header.map((word) => word[locale]),
    rows: colourBlocks(sequence).map(({ colour, start, skids, blocks }, index) => [
      index + 1,
      painted(colour),
      ...(plan ? lapAndPosition(plan, start) : [start + 1, start + skids]),
      skids,
      listed(blocks),
      ...(times ? [times.loading(start)] : []),
      ...(translate
        ? [translate('colour', colour), listed(blocks, (name) => translate('category', name))]
        : []),
    ]),
  };
}

function demand(
  problem: PlanProblem,
  { shortages = [] }: Result,
  { deliveries, totals }: PlanOutcome,
  listing: Listing,
): OutputSheet {
  const { locale, times, painted, translate } = listing;
  const isDated = times !== undefined || totals.late + totals.waiting > 0;
  const { laps, skidsPerLap } = problem.line;
  const lapOf = (dueSkid = laps * skidsPerLap): number => Math.ceil(dueSkid / skidsPerLap);
  const causes = new Map(shortages.map((shortage) => [shortage.item, localise(shortage, locale)]));
  const header = [
    labelOf('category'),
    labelOf('colour'),
    labelOf('reference'),
    labelOf('dueLap'),
    labelOf('parts'),
    WORDS.painted,
    WORDS.shortfall,
    WORDS.note,
    ...(isDated ? [WORDS.lateParts, WORDS.waiting] : []),
    ...(times ? [labelOf('due'), WORDS.lastOffAt] : []),
    ...(translate ? [labelOf('category'), labelOf('colour')].map(inLanguage) : []),
  ];
  return {
    name: WORDS.demand[locale],
    header: header.map((word) => word[locale]),
    rows: problem.items.map(({ category, colour, reference, due, dueLap, dueSkid, parts }, item) => {
      const { painted: done, short, late, waiting, lastOffAt } = deliveries[item];
      return [
        category,
        painted(colour),
        reference,
        due === undefined ? (dueLap ?? lapOf(dueSkid)) : undefined,
        parts,
        done,
        { value: short, bold: short > 0 },
        waiting > 0 ? WORDS.notYetDue[locale] : causes.get(item),
        ...(isDated ? [{ value: late, bold: late > 0 }, waiting] : []),
        ...(times ? [due && times.at(Date.parse(due)), times.at(lastOffAt)] : []),
        ...(translate ? [translate('category', category), translate('colour', colour)] : []),
      ];
    }),
  };
}
