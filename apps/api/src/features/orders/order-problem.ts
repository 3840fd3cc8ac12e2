import {
  DEFAULT_PRICES,
  type Fault,
  type Fixture,
  fault,
  itemOfRow,
  type OrderRow,
  onLineClock,
  type Problem,
  parseProblem,
} from '@paintloop/model';
import { respell } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line, Topology } from '../../platform/database/generated/client.ts';
import { withoutNulls } from '../../platform/input/optional.ts';
import { refuse, refuseArchived, refuseFaults } from '../../platform/input/refuse.ts';
import { loadSpeller } from '../catalogue/dictionary.ts';
import { contentOf } from '../rule-sets/rule-set-content.ts';
import { fixturesOutOf } from './fixtures-out.ts';
import { planItems, startOf, timingOf } from './order-clock.ts';
import type { OrderContent } from './order-content.ts';

/** What holds for one run only. Each that is left out comes from the order, its line or its rule set. */
export interface Circumstances {
  /** Null asks for none. */
  ruleSetId?: string | null;
  /** Null asks for none. */
  lineId?: string | null;
  topology?: Topology | null;
  previous?: { category: string; colour: string } | null;
  loaded?: unknown;
  /** A plant time. */
  start?: string | null;
  /** When an earlier run leaves the line free. */
  freeFrom?: string;
  frozen?: unknown;
  laps?: number | null;
  fixtureChangeCost?: number | null;
}

export type RunSource = Circumstances & { orderId: string };

/** A problem, and the stored things that it was made from. */
export interface SourcedProblem {
  plantId: string;
  problem: Problem;
  lineId?: string | null;
  orderId?: string | null;
  orderVersion?: number | null;
  ruleSetVersionId?: string | null;
}

/** @throws InputError */
export async function problemOfOrder(tx: Transaction, source: RunSource): Promise<SourcedProblem> {
  const order = await tx.order.findUniqueOrThrow({ where: { id: source.orderId } });
  refuseArchived('orderId', order);
  const content = { ...order, items: order.items as OrderRow[] };
  const sourced = await assembleProblem(tx, order.plantId, content, source);
  return { ...sourced, orderId: order.id, orderVersion: order.version };
}

/**
 * Joins an order, saved or not, to its line, its rule set and the fixture stocks, with every name
 * as the catalogue spells it. Items and rules keep their positions.
 * @throws InputError
 */
export async function assembleProblem(
  tx: Transaction,
  plantId: string,
  order: OrderContent,
  circumstances: Circumstances = {},
): Promise<SourcedProblem> {
  const { lineId = order.lineId, ruleSetId = order.ruleSetId, previous, loaded, frozen } = circumstances;
  if (order.items.length === 0) {
    refuse('items', 'emptyOrder', {
      en: `${order.name} has no items yet.`,
      zh: `${order.name}还没有订单行。`,
    });
  }
  const line = lineId ? await tx.line.findUniqueOrThrow({ where: { id: lineId } }) : null;
  if (line) refuseArchived('lineId', line);
  const ruleSet = ruleSetId
    ? await tx.ruleSet.findUniqueOrThrow({ where: { id: ruleSetId }, include: { currentVersion: true } })
    : null;
  if (ruleSet) refuseArchived('ruleSetId', ruleSet);
  const version = ruleSet?.currentVersion;

  const timing = await timingOf(tx, line);
  // Its stops follow once the problem's length is known to be sound.
  const clock = timing && {
    start: startOf(timing, order.start, circumstances),
    secondsPerSkid: timing.secondsPerSkid,
  };
  const ahead = { previous, loaded, clock };
  const shared = withoutNulls({ name: order.name, frozen });
  const unruled = parseProblem(
    order.kind === 'SEQUENCE'
      ? {
          kind: 'sequence',
          line: withoutNulls({
            topology: (circumstances.topology ?? line?.topology)?.toLowerCase(),
            ...ahead,
          }),
          items: order.items.map((row) => itemOfRow(row, 'sequence')),
          ...shared,
        }
      : {
          kind: 'plan',
          line: withoutNulls({ ...planGeometry(line, circumstances.laps ?? order.laps), ...ahead }),
          items: planItems(order.items, version ?? DEFAULT_PRICES, line, timing),
          fixtureChangeCost: circumstances.fixtureChangeCost ?? version?.fixtureChangeCost,
          ...shared,
        },
  );
  // The rules were checked when they were saved, and a full cost matrix is slow to parse twice.
  const { rules, changeover } = version ? contentOf(version) : unruled;
  const spelt = respell({ ...unruled, rules, changeover }, await loadSpeller(tx, plantId));
  const fixtures = spelt.kind === 'plan' && { fixtures: await fixturesOf(tx, plantId, line, spelt.items) };
  const timed = clock ? onLineClock(spelt, timing, clock.start) : spelt;
  return { plantId, problem: parseProblem({ ...timed, ...fixtures }), lineId, ruleSetVersionId: version?.id };
}

function planGeometry(line: Line | null, laps: number | null): object {
  const faults: Fault[] = [];
  if (!line) {
    faults.push(
      fault('lineId', 'planNeedsLine', { en: 'A plan needs a line.', zh: '多圈计划需要指定产线。' }),
    );
  } else if (line.skidsPerLap === null || line.partsPerSkid === null) {
    faults.push(
      fault('lineId', 'planNeedsGeometry', {
        en: `A plan needs to know the skids per lap and parts per skid of ${line.name}. Set them on the line.`,
        zh: `多圈计划需要${line.name}的每圈滑橇数和每橇件数，请在产线中设置。`,
      }),
    );
  }
  if (laps === null) {
    faults.push(
      fault('laps', 'planNeedsLaps', { en: 'Say how many laps to plan.', zh: '请填写计划的圈数。' }),
    );
  }
  refuseFaults(faults);
  return {
    skidsPerLap: line?.skidsPerLap,
    laps,
    partsPerSkid: line?.partsPerSkid,
    primerSkids: line?.primerSkids,
  };
}

/** The catalogue's stocks, less the fixtures that are out on the line. */
export async function fixturesOf(
  tx: Transaction,
  plantId: string,
  line: Line | null,
  items: readonly { category: string }[],
): Promise<Fixture[]> {
  const categories = await tx.category.findMany({ where: { plantId } });
  const byName = new Map(categories.map((category) => [category.name, category]));
  const out = line && (await fixturesOutOf(tx, line));
  return [...new Set(items.map((item) => item.category))].flatMap((category) => {
    const { fixtureStock = null, partsPerSkid = null } = byName.get(category) ?? {};
    const stock = fixtureStock === null ? null : Math.max(0, fixtureStock - (out?.get(category) ?? 0));
    return stock === null && partsPerSkid === null ? [] : withoutNulls({ category, stock, partsPerSkid });
  });
}
