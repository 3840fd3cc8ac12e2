import {
  colourBlocks,
  countSkids,
  evaluate,
  guessSwatch,
  LABELS,
  type Locale,
  lapAndPosition,
  localise,
  type PlanProblem,
  type Problem,
  paintedPerItem,
  type Result,
  sequenceAsEntered,
  type Wording,
} from '@paintloop/model';
import { type CatalogueColour, Names } from '../catalogue.ts';
import { someOf } from '../report.ts';
import { labelOf } from '../tables/headers.ts';
import { fixtureChangeList, type Listing, lapSheets, loadingList } from './loading-list.ts';
import type { OutputCell, OutputSheet, OutputValue, WriteOptions } from './output.ts';
import { render } from './render.ts';
import { STATUS_WORDS, WORDS } from './words.ts';

/**
 * As CSV, the loading list. As a workbook, also a summary and the colour blocks, and for a plan a
 * sheet per lap. A result with no valid sequence gives its summary alone, so that nobody loads it.
 */
export function writeResult(
  problem: Problem,
  result: Result,
  options: WriteOptions,
  colours: readonly CatalogueColour[] = [],
): Promise<Uint8Array> {
  const { locale = 'en', format } = options;
  const { sequence } = result;
  if (!sequence) return render([summary(problem, result, locale)], options);
  const listing = { problem, sequence, locale, painted: painter(colours) };
  const list = loadingList(listing);
  if (format === 'csv') return render([list], options);
  const rest =
    problem.kind === 'plan'
      ? [
          demand(problem, result, listing),
          fixtureChangeList(problem, listing),
          ...lapSheets(problem, list, locale),
        ]
      : [list];
  return render([summary(problem, result, locale), blockList(listing), ...rest], options);
}

function painter(colours: readonly CatalogueColour[]): (colour: string) => OutputCell {
  const names = new Names(colours);
  const cells = new Map<string, OutputCell>();
  return (colour) => {
    if (!cells.has(colour)) {
      const known = names.find(colour);
      cells.set(colour, {
        value: colour,
        fill: colours.find(({ name }) => name === known)?.swatch ?? guessSwatch(colour),
      });
    }
    return cells.get(colour);
  };
}

function summary(problem: Problem, result: Result, locale: Locale): OutputSheet {
  const plan = problem.kind === 'plan' ? problem : undefined;
  const entered = problem.kind === 'sequence' ? evaluate(problem, sequenceAsEntered(problem)) : undefined;
  const facts: [Wording, OutputValue][] = [
    [WORDS.name, problem.name || undefined],
    [WORDS.status, STATUS_WORDS[result.status][locale]],
    [WORDS.conflict, result.conflict && localise(result.conflict, locale)],
    [WORDS.colourChanges, result.colourChanges],
    [WORDS.enteredChanges, entered?.colourChanges],
    [WORDS.fixtureChangeCount, result.fixtureChanges],
    [WORDS.cost, result.cost],
    [WORDS.lowerBound, result.lowerBound],
    [WORDS.shortfall, result.shortfall],
    [WORDS.laps, plan?.line.laps],
    [LABELS.skidsPerLap, plan?.line.skidsPerLap],
    [labelOf('skids'), result.sequence && countSkids(result.sequence)],
    [labelOf('parts'), plan?.items.reduce((sum, { parts }) => sum + parts, 0)],
    [WORDS.algorithm, result.algorithm],
    [WORDS.seed, result.seed],
    ...(result.closest?.violations ?? []).map((violation): [Wording, string] => [
      WORDS.broken,
      localise(violation, locale),
    ]),
  ];
  return {
    name: WORDS.summary[locale],
    rows: facts
      .filter(([, value]) => value !== undefined)
      .map(([label, value]) => [{ value: label[locale], bold: true }, value]),
  };
}

/** In a plan, the lap and position are those at which the block starts. */
function blockList({ problem, sequence, locale, painted }: Listing): OutputSheet {
  const plan = problem.kind === 'plan' ? problem : undefined;
  const header = [
    WORDS.block,
    labelOf('colour'),
    ...(plan ? [WORDS.lap, WORDS.position] : [WORDS.firstSkid, WORDS.lastSkid]),
    labelOf('skids'),
    WORDS.categories,
  ];
  return {
    name: WORDS.colourBlocks[locale],
    header: header.map((word) => word[locale]),
    rows: colourBlocks(sequence).map(({ colour, start, skids, blocks }, index) => [
      index + 1,
      painted(colour),
      ...(plan ? lapAndPosition(plan, start) : [start + 1, start + skids]),
      skids,
      someOf([...new Set(blocks.map(({ category }) => category))])[locale],
    ]),
  };
}

function demand(
  problem: PlanProblem,
  { shortages = [] }: Result,
  { sequence, locale, painted }: Listing,
): OutputSheet {
  const done = paintedPerItem(problem, sequence);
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
  ];
  return {
    name: WORDS.demand[locale],
    header: header.map((word) => word[locale]),
    rows: problem.items.map(({ category, colour, reference, dueLap, parts }, item) => [
      category,
      painted(colour),
      reference,
      dueLap ?? problem.line.laps,
      parts,
      done[item],
      { value: parts - done[item], bold: done[item] < parts },
      causes.get(item),
    ]),
  };
}
