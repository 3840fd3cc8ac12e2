import {
  type Block,
  type ColourBlock,
  colourBlocks,
  counted,
  countSkids,
  enteredBeside,
  grouped,
  isRing,
  listOf,
  outcomeOf,
  type PlanOutcome,
  type Problem,
  type Progress,
  type Result,
  ruleLabel,
  runsBy,
  type StopReason,
  Timetable,
  type Violation,
  wallClock,
  zoneOfClock,
} from '@paintloop/model';
import { inColumns } from './columns.ts';
import { duration } from './duration.ts';
import { deliveryLines, planVerdict, type ShowTime } from './plan-text.ts';

const VIOLATIONS_SHOWN = 20;
const CATEGORIES_SHOWN = 3;

const STOPPED: Partial<Record<StopReason, string>> = {
  target: 'stopped at the target',
  timeLimit: 'stopped at the time limit',
  generationLimit: 'stopped at the generation limit',
  cancel: 'interrupted',
};

export function progressText({ elapsedMs, generation, cost, lowerBound, shortfall }: Progress): string {
  const best = cost === undefined ? 'nothing valid yet' : `best ${cost}`;
  // The shortfall counts parts that are waiting too.
  const unpainted = shortfall ? `, ${counted(shortfall, 'part')} unpainted` : '';
  return `${duration(elapsedMs)}, generation ${grouped(generation)}: ${best}${unpainted}, lower bound ${lowerBound}`;
}

/** The verdict first, then the colour blocks. */
export function resultText(problem: Problem, result: Result, timeZone?: string): string {
  const { sequence, closest } = result;
  const times = timesOf(problem, timeZone);
  const plan = problem.kind === 'plan' ? problem : undefined;
  const outcome = plan && sequence && outcomeOf(plan, sequence);
  const stopped = result.stoppedBy && STOPPED[result.stoppedBy];
  const provenance = `${result.algorithm}, seed ${result.seed}: ${counted(result.generations, 'generation')} in ${duration(result.solveMs)}${stopped ? `, ${stopped}` : ''}.`;
  const paragraphs = [
    [
      orderText(problem),
      ...(sequence ? verdict(problem, result, outcome) : failure(problem, result)),
      ...(times && sequence ? [spanText(problem, sequence, times)] : []),
      provenance,
    ],
    outcome ? deliveryLines(plan, result, outcome, times?.show) : [],
    closest ? ['The closest attempt:', ...violationLines(closest.violations)] : [],
    blockLines(sequence ?? closest?.sequence ?? [], times),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

export function violationLines(violations: Violation[]): string[] {
  const lines = violations
    .slice(0, VIOLATIONS_SHOWN)
    .map(({ position, message }) => `  ${position === undefined ? '' : `Skid ${position + 1}: `}${message}`);
  const hidden = violations.length - lines.length;
  return hidden > 0 ? [...lines, `  … and ${grouped(hidden)} more.`] : lines;
}

function orderText(problem: Problem): string {
  const colours = counted(new Set(problem.items.map(({ colour }) => colour)).size, 'colour');
  const size =
    problem.kind === 'plan'
      ? `${counted(
          problem.items.reduce((sum, { parts }) => sum + parts, 0),
          'part',
        )} in ${colours} over ${counted(problem.line.laps, 'lap')} of ${counted(problem.line.skidsPerLap, 'skid')}`
      : `${counted(countSkids(problem.items), 'skid')} in ${colours} on ${isRing(problem) ? 'a ring' : 'an open line'}`;
  return `${counted(problem.items.length, 'item')}, ${size}.`;
}

interface Times {
  timetable: Timetable;
  zone: string;
  show: ShowTime;
}

function timesOf({ line: { clock } }: Problem, timeZone: string | undefined): Times | undefined {
  if (!clock) return undefined;
  const zone = timeZone ?? zoneOfClock(clock);
  const toSeconds = wallClock(zone);
  return { timetable: new Timetable(clock), zone, show: (time) => toSeconds(time).slice(0, -':00'.length) };
}

function spanText(problem: Problem, sequence: Block[], { timetable, zone, show }: Times): string {
  const last = countSkids(sequence) - 1;
  const off =
    problem.kind === 'plan' ? `, all off by ${show(timetable.offAt(last, problem.line.skidsPerLap))}` : '';
  return `Loaded from ${show(timetable.loadedAt(0))} to ${show(timetable.loadedAt(last))}${off} (${zone}).`;
}

function verdict(problem: Problem, result: Result, outcome: PlanOutcome | undefined): string[] {
  const { cost, colourChanges = 0, lowerBound, shortfall, fixtureChanges, revisitedColours = [] } = result;
  const { changeover } = problem;
  const costed = cost !== colourChanges || changeover.default !== 1 || changeover.costs.length > 0;
  const figure = `${counted(colourChanges, 'colour change')}${costed ? ` at a cost of ${cost}` : ''}`;
  const proof =
    result.status === 'optimal'
      ? `, the ${costed ? 'lowest' : 'fewest'} possible`
      : shortfall
        ? ''
        : `; not proven best (the lower bound is ${lowerBound})`;
  const lines = [`${figure}${proof}.`];
  if (problem.kind === 'plan')
    return [...lines, ...(outcome ? planVerdict(outcome, fixtureChanges ?? 0) : [])];
  const entered = enteredBeside(problem, cost ?? 0);
  const reason = entered.needsReason ? ', but broke the rules' : '';
  lines.push(
    `The order as entered had ${grouped(entered.colourChanges)}${costed ? `, at a cost of ${entered.cost}` : ''}${reason}.`,
  );
  if (revisitedColours.length > 0) {
    const visits = revisitedColours.map(
      ({ colour, visits: times }) => `${colour} ${times === 2 ? 'twice' : `${times} times`}`,
    );
    lines.push(`Visited more than once: ${listOf(visits).en}.`);
  }
  return lines;
}

function failure({ kind, rules }: Problem, { conflict }: Result): string[] {
  if (!conflict) return [`No valid ${kind} was found, and none was ruled out. More time may settle it.`];
  const atFault = conflict.rules.map((index) => `  rules[${index}]: ${ruleLabel(rules[index]).en}`);
  return [`This order is impossible. ${conflict.message}`, ...atFault];
}

function blockLines(sequence: Block[], times: Times | undefined): string[] {
  const rows = colourBlocks(sequence).map((stretch) => [
    String(stretch.start + 1),
    String(stretch.skids),
    ...(times ? [times.show(times.timetable.loadedAt(stretch.start))] : []),
    `${stretch.colour}: ${contentsOf(stretch)}`,
  ]);
  return rows.length === 0
    ? []
    : inColumns([['From', 'Skids', ...(times ? ['Loaded at'] : []), 'Colour'], ...rows]);
}

function contentsOf({ blocks }: ColourBlock): string {
  // Neighbouring blocks of a plan may differ only in their loads.
  const runs = runsBy(blocks, ({ category }) => category);
  const shown = runs.slice(0, CATEGORIES_SHOWN).map(({ category, skids }) => `${category} ×${skids}`);
  return [...shown, ...(runs.length > shown.length ? ['…'] : [])].join(', ');
}
