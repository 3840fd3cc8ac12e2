import {
  blockOf,
  type Caution,
  cautionsBehind,
  countSkids,
  type Fixture,
  isPainted,
  judgeList,
  LIMITS,
  type ListVerdict,
  type LoadedBlock,
  lookBackOf,
  type Problem,
  parseProblem,
  type Schedule,
  sliceBlocks,
} from '@paintloop/model';
import { respell } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line } from '../../platform/database/generated/client.ts';
import { loadDictionary, loadSpeller } from '../catalogue/dictionary.ts';
import { blocksBetween } from '../line-log/stream.ts';
import { fixturesOf } from '../orders/order-problem.ts';
import { contentOf } from '../rule-sets/rule-set-content.ts';
import { type StoredRun, validScheduleOf } from '../runs/stored-run.ts';

/** The skids before a position, as far back as a problem looks. */
export async function pastAt(
  tx: Transaction,
  line: Line,
  position: number,
  problem: Problem,
): Promise<LoadedBlock[]> {
  const { skids, painted } = lookBackOf(problem);
  const dictionary = await loadDictionary(tx, line.plantId);
  for (let reach = skids; ; reach *= 4) {
    const past = await blocksBetween(tx, line.id, Math.max(0, position - reach), position, dictionary);
    if (reach >= Math.min(position, LIMITS.skids) || countSkids(past.filter(isPainted)) >= painted)
      return past;
  }
}

/** Where the catalogue says nothing of a category, what a sent problem said still holds. */
export function withFixturesOf(sent: Problem | undefined, today: Fixture[]): Fixture[] {
  if (sent?.kind !== 'plan') return today;
  const fixtures = new Map(sent.fixtures.map(({ changes: _, ...fixture }) => [fixture.category, fixture]));
  for (const fixture of today)
    fixtures.set(fixture.category, { ...fixtures.get(fixture.category), ...fixture });
  return [...fixtures.values()];
}

/**
 * A run under the current version of its rule set, the line's geometry and the stocks, in the catalogue's names.
 * @throws InputError when it has no valid sequence
 */
export async function scheduleToday(tx: Transaction, run: StoredRun, line: Line): Promise<Schedule> {
  const stored = validScheduleOf('runId', run);
  const version = run.ruleSetVersionId
    ? await tx.ruleSetVersion.findFirst({
        where: { currentOf: { versions: { some: { id: run.ruleSetVersionId } } } },
      })
    : null;
  const { rules } = version ? contentOf(version) : stored.problem;
  // Costs have no bearing on what holds, and are slow to parse.
  const spelt = respell(
    { ...stored.problem, rules, changeover: { default: 1, costs: [] } },
    await loadSpeller(tx, line.plantId),
  );
  const geometry = spelt.kind === 'plan' && {
    line: {
      ...spelt.line,
      partsPerSkid: line.partsPerSkid ?? spelt.line.partsPerSkid,
      primerSkids: line.primerSkids,
    },
    fixtures: withFixturesOf(
      run.orderId ? undefined : spelt,
      await fixturesOf(tx, line.plantId, line, spelt.items),
    ).map(
      // Changes that the planner gave are news that the catalogue has not had.
      (today) => {
        const own = spelt.fixtures.find(({ category }) => category === today.category);
        return own?.changes && own.stock === today.stock ? { ...today, changes: own.changes } : today;
      },
    ),
  };
  const problem = parseProblem({ ...spelt, ...geometry });
  const sequence = stored.sequence.map((block) =>
    isPainted(block) ? blockOf(problem, block.item, block.skids, block.load) : block,
  );
  return { problem, sequence };
}

/** Where a run lies on its line. All are positions. */
interface Span {
  startsAt: number;
  /** Before this the line's skids count, and from here on the run's. */
  takesOverAt: number;
  /** The skids before this are loaded, and are not judged. */
  position: number;
}

/** Judges the skids of `scheduleToday` that are still to be loaded, behind those that will be ahead of them. */
export async function verdictOn(
  tx: Transaction,
  line: Line,
  today: Schedule,
  span: Span,
): Promise<ListVerdict & { cautions: Caution[] }> {
  const own = Math.max(0, span.takesOverAt - span.startsAt);
  const loaded = Math.max(own, span.position - span.startsAt);
  const past = await pastAt(tx, line, span.takesOverAt, today.problem);
  const ahead = past.length > 0 ? [...past, ...sliceBlocks(today.sequence, own, loaded)] : [];
  const verdict = judgeList(today, loaded, ahead);
  const blamed = [...verdict.faults, ...verdict.joins].map(({ rule }) => rule);
  const cautions = cautionsBehind(today.problem, ahead, sliceBlocks(today.sequence, loaded))
    .filter(({ rule }) => !blamed.includes(rule))
    .map((caution) => ({ ...caution, position: loaded + caution.position }));
  return { ...verdict, cautions };
}
