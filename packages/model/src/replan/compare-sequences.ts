import { blockPerSkid, isPainted } from '../blocks.ts';
import { groupBy } from '../group-by.ts';
import type { PaintedBlock } from '../schema/block.ts';
import { commonOrder } from './common-order.ts';
import { identityOf, matchItems } from './match-items.ts';
import type { Schedule } from './schedule.ts';

export const SKID_CHANGE_KINDS = ['moved', 'added', 'removed', 'reloaded'] as const;

/** Consecutive skids of one item to which the same thing happened. */
export interface SkidChange {
  /** `reloaded` skids kept their turn and carry another number of parts. */
  kind: (typeof SKID_CHANGE_KINDS)[number];
  category: string;
  colour: string;
  reference?: string;
  skids: number;
  /** Where the first of them stood, counted from 0. Absent when added. */
  from?: number;
  /** Where the first of them stands now. Absent when removed. */
  to?: number;
  /** In plans, the parts on each skid before and after. */
  fromLoad?: number;
  toLoad?: number;
}

/** Counts are of painted skids: primer and empty skids follow from them and are not compared. */
export interface SequenceComparison {
  /** Skids that come in the same order as before, with the same load. */
  kept: number;
  /** Those of the kept skids that changes ahead of them pushed to another position. */
  shifted: number;
  moved: number;
  added: number;
  removed: number;
  reloaded: number;
  /** In order of position: the new one, or for removed skids the old. */
  changes: SkidChange[];
}

interface Skid {
  position: number;
  block: PaintedBlock;
  reference: string | undefined;
  /** Equal for skids of the same item, across both orders. */
  product: number;
}

/** The fewest skids that must be moved, added or removed to turn one result into the other. */
export function compareSequences(before: Schedule, after: Schedule): SequenceComparison {
  const [oldSkids, newSkids] = paintedSkids(before, after);
  const partners = commonOrder(
    oldSkids.map(({ product }) => product),
    newSkids.map(({ product }) => product),
  );
  const loose = new Set(oldSkids.keys());
  for (const partner of partners) loose.delete(partner);
  const waiting = groupBy([...loose].reverse(), (index) => oldSkids[index].product);

  const totals = { kept: 0, shifted: 0, moved: 0, added: 0, removed: 0, reloaded: 0 };
  const changes: SkidChange[] = [];
  const record = (kind: SkidChange['kind'], skid: Skid, from?: Skid, to?: Skid): void => {
    totals[kind]++;
    append(changes, changeOf(kind, skid, from, to));
  };
  for (const [index, skid] of newSkids.entries()) {
    const origin = partners[index] >= 0 ? partners[index] : waiting.get(skid.product)?.pop();
    if (origin === undefined) {
      record('added', skid, undefined, skid);
      continue;
    }
    const old = oldSkids[origin];
    // A skid that others have crossed is out of order, yet a planner sees it where it always was.
    const hasMoved = loose.delete(origin) && old.position !== skid.position;
    if (hasMoved) record('moved', skid, old, skid);
    else if (old.block.load !== skid.block.load) record('reloaded', skid, old, skid);
    else {
      totals.kept++;
      if (old.position !== skid.position) totals.shifted++;
    }
  }
  for (const index of loose) record('removed', oldSkids[index], oldSkids[index]);
  const placeOf = ({ from = 0, to = from }: SkidChange): number => to;
  return { ...totals, changes: changes.sort((a, b) => placeOf(a) - placeOf(b)) };
}

function paintedSkids(before: Schedule, after: Schedule): [Skid[], Skid[]] {
  const newIdentities = after.problem.items.map(identityOf);
  const oldIdentities = matchItems(before.problem.items, after.problem.items).map((match, index) =>
    match === undefined ? identityOf(before.problem.items[index]) : newIdentities[match],
  );
  const numbers = new Map([...oldIdentities, ...newIdentities].map((identity, index) => [identity, index]));
  const skidsOf = ({ problem, sequence }: Schedule, identities: string[]): Skid[] => {
    const products = identities.map((identity) => numbers.get(identity) ?? -1);
    return blockPerSkid(sequence).flatMap((block, position) =>
      isPainted(block)
        ? { position, block, reference: problem.items[block.item].reference, product: products[block.item] }
        : [],
    );
  };
  return [skidsOf(before, oldIdentities), skidsOf(after, newIdentities)];
}

function changeOf(kind: SkidChange['kind'], { block, reference }: Skid, from?: Skid, to?: Skid): SkidChange {
  return {
    kind,
    category: block.category,
    colour: block.colour,
    ...(reference && { reference }),
    skids: 1,
    ...(from && { from: from.position }),
    ...(to && { to: to.position }),
    ...(from?.block.load && { fromLoad: from.block.load }),
    ...(to?.block.load && { toLoad: to.block.load }),
  };
}

const SAME_WITHIN_A_CHANGE = ['kind', 'category', 'colour', 'reference', 'fromLoad', 'toLoad'] as const;

function append(changes: SkidChange[], next: SkidChange): void {
  const last = changes.at(-1);
  const continues =
    last &&
    SAME_WITHIN_A_CHANGE.every((field) => last[field] === next[field]) &&
    (['from', 'to'] as const).every((end) => last[end] === undefined || last[end] + last.skids === next[end]);
  if (continues) last.skids++;
  else changes.push(next);
}
