import {
  type Block,
  blockPerSkid,
  fixtureChangePositions,
  isPainted,
  LABELS,
  type LoadedBlock,
  type Locale,
  lapAndPosition,
  lastLoaded,
  listSkids,
  lotsOf,
  type PlanProblem,
  type Problem,
} from '@paintloop/model';
import type { Translate } from '../catalogue.ts';
import { labelOf } from '../tables/headers.ts';
import { inLanguage } from './local-names.ts';
import type { OutputCell, OutputSheet, OutputValue } from './output.ts';
import type { Times } from './times.ts';
import { WORDS } from './words.ts';

export interface Listing {
  problem: Problem;
  sequence: readonly Block[];
  locale: Locale;
  times: Times | undefined;
  painted(colour: string): OutputCell;
  /** Given when some name differs in the reader's language. */
  translate?: Translate;
}

/** A row for every skid. Laps and positions are counted from 1, as on the shop floor. */
export function loadingList({ problem, sequence, locale, times, painted, translate }: Listing): OutputSheet {
  const lots = blockPerSkid(
    lotsOf(problem, sequence).map(({ skids }, index) => ({ skids, number: index + 1 })),
  );
  const plan = problem.kind === 'plan';
  const referenced = problem.items.some(({ reference }) => reference);
  const rows = listSkids(problem, sequence).map((skid) => {
    const notes = [
      skid.content !== 'parts' && WORDS[skid.content][locale],
      skid.frozen && WORDS.loaded[locale],
      skid.colourChange && WORDS.colourChange[locale],
      skid.fixtureChange && WORDS.fixtureChange[locale],
      skid.late && WORDS.late[locale],
    ].filter(Boolean);
    return [
      ...(plan ? [skid.lap, skid.lapPosition] : [skid.position]),
      skid.category,
      skid.colour && painted(skid.colour),
      ...(plan ? [skid.parts] : []),
      ...(referenced ? [skid.reference] : []),
      notes.join(locale === 'zh' ? '；' : '; ') || undefined,
      ...(times ? [times.at(skid.loadedAt)] : []),
      ...(times && plan ? [times.at(skid.offAt)] : []),
      lots[skid.position - 1].number,
      ...(translate
        ? [
            skid.category && translate('category', skid.category),
            skid.colour && translate('colour', skid.colour),
          ]
        : []),
    ];
  });
  const header = [
    plan && WORDS.lap,
    WORDS.position,
    labelOf('category'),
    labelOf('colour'),
    plan && LABELS.parts,
    referenced && labelOf('reference'),
    WORDS.note,
    times && WORDS.loadedAt,
    times && plan && WORDS.offAt,
    WORDS.lot,
    translate && inLanguage(labelOf('category')),
    translate && inLanguage(labelOf('colour')),
  ];
  return {
    name: WORDS.loadingList[locale],
    header: header.flatMap((word) => (word ? word[locale] : [])),
    rows,
  };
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
export function fixtureChangeList(
  problem: PlanProblem,
  { sequence, locale, times, translate }: Listing,
): OutputSheet {
  const { skidsPerLap } = problem.line;
  const ahead = blockPerSkid(lastLoaded(problem.line, skidsPerLap));
  const skids = [...ahead, ...blockPerSkid(sequence)];
  const fixturesOn = (skid: LoadedBlock): OutputValue[] =>
    isPainted(skid) ? [skid.category, skid.load] : [undefined, undefined];
  const stretches: { lap: number; first: number; last: number; change: OutputValue[] }[] = [];
  for (const skid of fixtureChangePositions(problem, sequence)) {
    const [lap, position] = lapAndPosition(problem, skid);
    const index = ahead.length + skid;
    const change = [...fixturesOn(skids[index - skidsPerLap]), ...fixturesOn(skids[index])];
    const open = stretches.at(-1);
    const continues = open?.lap === lap && open.last === position - 1;
    if (continues && change.every((value, column) => value === open.change[column])) open.last = position;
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
    ...(times ? [WORDS.loadedAt] : []),
    ...(translate ? [WORDS.takeOff, WORDS.putOn].map(inLanguage) : []),
  ];
  return {
    name: WORDS.fixtureChanges[locale],
    header: header.map((word) => word[locale]),
    rows: stretches.map(({ lap, first, last, change }) => [
      lap,
      first,
      last,
      last - first + 1,
      ...change,
      ...(times ? [times.loading((lap - 1) * skidsPerLap + first - 1)] : []),
      ...(translate ? [change[0], change[2]].map((name) => name && translate('category', String(name))) : []),
    ]),
  };
}
