import {
  type Block,
  blockPerSkid,
  countSkids,
  fixtureChangePositions,
  isPainted,
  isRing,
  type Locale,
  type PlanProblem,
  type Problem,
} from '@paintloop/model';
import { labelOf } from '../tables/headers.ts';
import type { OutputCell, OutputSheet, OutputValue } from './output.ts';
import { WORDS } from './words.ts';

export interface Listing {
  problem: Problem;
  sequence: readonly Block[];
  locale: Locale;
  painted(colour: string): OutputCell;
}

/** A row for every skid. Laps and positions are counted from 1, as on the shop floor. */
export function loadingList({ problem, sequence, locale, painted }: Listing): OutputSheet {
  const plan = problem.kind === 'plan' ? problem : undefined;
  const referenced = problem.items.some(({ reference }) => reference);
  const refitted = new Set(plan && fixtureChangePositions(plan, sequence));
  const frozen = countSkids(problem.frozen);
  let gunColour = isRing(problem) ? sequence.findLast(isPainted)?.colour : problem.line.previous?.colour;
  const rows = blockPerSkid(sequence).map((skid, position) => {
    const load = isPainted(skid) ? skid : undefined;
    const notes = [
      !isPainted(skid) && WORDS[skid.fill][locale],
      position < frozen && WORDS.loaded[locale],
      load && gunColour !== undefined && load.colour !== gunColour && WORDS.colourChange[locale],
      refitted.has(position) && WORDS.fixtureChange[locale],
    ].filter(Boolean);
    gunColour = load?.colour ?? gunColour;
    return [
      ...(plan ? lapAndPosition(plan, position) : [position + 1]),
      load?.category,
      load && painted(load.colour),
      ...(plan ? [load?.load] : []),
      ...(referenced ? [load && problem.items[load.item].reference] : []),
      notes.join(locale === 'zh' ? '；' : '; ') || undefined,
    ];
  });
  const header = [
    plan && WORDS.lap,
    WORDS.position,
    labelOf('category'),
    labelOf('colour'),
    plan && WORDS.load,
    referenced && labelOf('reference'),
    WORDS.note,
  ];
  return {
    name: WORDS.loadingList[locale],
    header: header.flatMap((word) => (word ? word[locale] : [])),
    rows,
  };
}

export function lapAndPosition({ line }: PlanProblem, position: number): [lap: number, position: number] {
  return [Math.floor(position / line.skidsPerLap) + 1, (position % line.skidsPerLap) + 1];
}

/** Past this, tabs are no longer a way to find a lap, and the list stays whole. */
const MAX_LAP_SHEETS = 100;

export function lapSheets({ line }: PlanProblem, list: OutputSheet, locale: Locale): OutputSheet[] {
  if (line.laps > MAX_LAP_SHEETS) return [list];
  return Array.from({ length: line.laps }, (_, lap) => ({
    name: locale === 'zh' ? `第 ${lap + 1} 圈` : `Lap ${lap + 1}`,
    header: list.header,
    rows: list.rows.slice(lap * line.skidsPerLap, (lap + 1) * line.skidsPerLap),
  }));
}

/** For the loading station: which fixtures come off skids as they return, and which go on. Like neighbours share a row. */
export function fixtureChangeList(problem: PlanProblem, { sequence, locale }: Listing): OutputSheet {
  const skids = blockPerSkid(sequence);
  const fixturesOn = (skid: Block): OutputValue[] =>
    isPainted(skid) ? [skid.category, skid.load] : [undefined, undefined];
  const stretches: { lap: number; first: number; last: number; change: OutputValue[] }[] = [];
  for (const skid of fixtureChangePositions(problem, sequence)) {
    const [lap, position] = lapAndPosition(problem, skid);
    const change = [...fixturesOn(skids[skid - problem.line.skidsPerLap]), ...fixturesOn(skids[skid])];
    const open = stretches.at(-1);
    const continues = open?.lap === lap && open.last === position - 1;
    if (continues && change.every((value, index) => value === open.change[index])) open.last = position;
    else stretches.push({ lap, first: position, last: position, change });
  }
  const header = [
    WORDS.lap,
    WORDS.firstSkid,
    WORDS.lastSkid,
    labelOf('skids'),
    WORDS.takeOff,
    WORDS.perSkid,
    WORDS.putOn,
    WORDS.perSkid,
  ];
  return {
    name: WORDS.fixtureChanges[locale],
    header: header.map((word) => word[locale]),
    rows: stretches.map(({ lap, first, last, change }) => [lap, first, last, last - first + 1, ...change]),
  };
}
