import type { Task } from '../search/task.ts';
import { skidsPerKind } from '../sequence/network/network.ts';
import { Enumeration } from './exact.ts';
import { type Lineup, NO_LIMIT } from './lineup.ts';
import { RowIncumbent } from './row-incumbent.ts';
import { TUNING } from './tuning.ts';

/**
 * Whether the rules on categories are impossible whatever the colours, as when two spacings each have
 * room and cannot interleave. Without its colours, an order often has few enough nodes to enumerate.
 */
export function* areCategoriesImpossible(lineup: Lineup): Task<boolean> {
  const { length, frozen, category } = lineup;
  const { mostSkids, mostKindsAlone, firstTurn } = TUNING.exact;
  if (category.kinds > mostKindsAlone || length - frozen.length > mostSkids) return false;
  const incumbent = new RowIncumbent({ nodes: new Uint16Array(), cost: 0, faults: Infinity });
  yield* new Enumeration(withoutColours(lineup), incumbent).takeTurn(firstTurn);
  return incumbent.isImpossible;
}

/** A node for each kind of category, with the spacings that count a kind whole or not at all. */
function withoutColours(lineup: Lineup): Lineup {
  const { category, frozen, spacings } = lineup;
  const { kinds, kindOf } = category;
  return {
    ...lineup,
    frozen: frozen.map((node) => kindOf[node]),
    count: skidsPerKind(lineup, category),
    category: { ...category, kindOf: Int32Array.from({ length: kinds }, (_, kind) => kind) },
    colour: {
      kinds: 1,
      kindOf: new Int32Array(kinds),
      faults: new Uint8Array(4),
      hasBans: false,
      shortest: Int32Array.of(1, 1),
      longest: Int32Array.of(NO_LIMIT, NO_LIMIT),
      aheadKind: -1,
      aheadRun: 0,
    },
    cost: new Float64Array(4),
    spacings: spacings.flatMap((spacing) => {
      const isCounted = new Uint8Array(kinds);
      for (const [node, kind] of kindOf.entries()) isCounted[kind] = spacing.isCounted[node];
      const isByKind = kindOf.every((kind, node) => isCounted[kind] === spacing.isCounted[node]);
      return isByKind ? { ...spacing, isCounted } : [];
    }),
  };
}
