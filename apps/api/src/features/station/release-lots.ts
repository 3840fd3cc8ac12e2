import {
  isPainted,
  type Locale,
  type Lot,
  lotsOf,
  type Problem,
  sliceBlocks,
  swatchFinder,
  timetableOf,
} from '@paintloop/model';
import { dictionaryOf, translator } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { Release, Run } from '../../platform/database/generated/client.ts';
import { weigh } from '../../platform/workload/weigh.ts';
import { coloursOf, loadNamedEntries, respelt } from '../catalogue/dictionary.ts';
import { fullLoadsOn, ringBefore } from '../line-log/run-list.ts';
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
  const ring = await ringBefore(tx, line, { problem, dictionary }, startsAt, startsAt);
  // As the line's skids are, so that a renaming does not look like a change.
  const sequence = sliceBlocks(resultOf({ ...run, kind: 'SOLVE' })?.sequence ?? [], 0, skids).map((block) =>
    isPainted(block) ? respelt(block, dictionary) : block,
  );

  const translate = translator(entries, locale);
  const named: ShownLot['named'] = (subject, name) =>
    name === undefined ? undefined : { name, localName: translate(subject, name) };
  const swatchOf = swatchFinder(await coloursOf(tx, plantId));
  const fullLoadOf = problem.kind === 'sequence' ? await fullLoadsOn(tx, line) : undefined;
  const timetable = timetableOf(problem);
  return lotsOf(problem, sequence, { firstNumber, ...ring }).map((lot) => ({
    ...lot,
    named,
    swatch: lot.colour && swatchOf(lot.colour),
    assumedLoad: lot.category === undefined ? undefined : fullLoadOf?.(lot.category),
    loadedAt: timetable && new Date(timetable.loadedAt(lot.start)),
  }));
}
