import {
  countSkids,
  isPainted,
  type LoadedBlock,
  type Locale,
  type Lot,
  lotsOf,
  type Problem,
  sliceBlocks,
  swatchFinder,
  timetableOf,
} from '@paintloop/model';
import { type Dictionary, dictionaryOf, translator } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { Release, Run } from '../../platform/database/generated/client.ts';
import { weigh } from '../../platform/workload/weigh.ts';
import { coloursOf, loadNamedEntries } from '../catalogue/dictionary.ts';
import { fullLoadsOn } from '../line-log/run-list.ts';
import { blocksBetween } from '../line-log/stream.ts';
import { resultOf } from '../runs/stored-run.ts';

export interface ShownName {
  name: string;
  localName: string;
}

/** A lot with what the catalogue and the clock say of it. */
export interface ShownLot extends Lot {
  named(subject: 'colour' | 'category', name: string | undefined): ShownName | undefined;
  swatch?: string;
  assumedLoad?: number;
  loadedAt?: Date;
}

/** About as much work as reading this many bytes. */
const WEIGHT_OF_SKID = 10;

export async function lotsOfRelease(
  tx: Transaction,
  release: Pick<Release, 'plantId' | 'lineId' | 'startsAt' | 'skids' | 'firstNumber'>,
  run: Pick<Run, 'problem' | 'result'>,
  locale: Locale,
): Promise<ShownLot[]> {
  const { plantId, lineId, startsAt, skids, firstNumber } = release;
  weigh(skids * WEIGHT_OF_SKID);
  const problem = run.problem as Problem;
  const line = await tx.line.findUniqueOrThrow({ where: { id: lineId } });
  const entries = await loadNamedEntries(tx, plantId);
  const dictionary = dictionaryOf(entries);
  const skidsPerLap = problem.kind === 'plan' ? problem.line.skidsPerLap : (line.skidsPerLap ?? undefined);

  // Of the time before the line's first skid, only the run can tell.
  const declared: readonly LoadedBlock[] = problem.line.loaded ?? [];
  const ahead = [
    ...respelt(sliceBlocks(declared, 0, countSkids(declared) - startsAt), dictionary),
    ...(await blocksBetween(tx, lineId, startsAt - (skidsPerLap ?? 1), startsAt, dictionary)),
  ];
  const sequence = respelt(
    sliceBlocks(resultOf({ ...run, kind: 'SOLVE' })?.sequence ?? [], 0, skids),
    dictionary,
  );

  const translate = translator(entries, locale);
  const named: ShownLot['named'] = (subject, name) =>
    name === undefined ? undefined : { name, localName: translate(subject, name) };
  const swatchOf = swatchFinder(await coloursOf(tx, plantId));
  const fullLoadOf = problem.kind === 'sequence' ? await fullLoadsOn(tx, line) : undefined;
  const timetable = timetableOf(problem);
  return lotsOf(problem, sequence, { firstNumber, ahead, skidsPerLap }).map((lot) => ({
    ...lot,
    named,
    swatch: lot.colour && swatchOf(lot.colour),
    assumedLoad: lot.category === undefined ? undefined : fullLoadOf?.(lot.category),
    loadedAt: timetable && new Date(timetable.loadedAt(lot.start)),
  }));
}

/** As the line's skids are, so that a renaming does not look like a change. */
function respelt<B extends LoadedBlock>(blocks: readonly B[], { category, colour }: Dictionary): B[] {
  return blocks.map((block) => {
    const loaded: LoadedBlock = block;
    if (!isPainted(loaded)) return block;
    return { ...block, category: category.spell(loaded.category), colour: colour.spell(loaded.colour) };
  });
}
