import { randomUUID } from 'node:crypto';
import { blockOf, parseProblem, sliceBlocks } from '@paintloop/model';
import { ordersOnLine } from '../../apps/api/src/features/from-line/open-orders.ts';
import { parsePublicId, publicId } from '../../apps/api/src/platform/ids.ts';
import { completedRun } from './completed-run.ts';
import type { Workbench } from './workbench.ts';

const GEOMETRY = { skidsPerLap: 4, partsPerSkid: 2, primerSkids: 0 };

const KINDS = {
  r: { category: 'Sill', colour: 'Red' },
  b: { category: 'Sill', colour: 'Blue' },
  R: { category: 'Grille', colour: 'Red' },
  B: { category: 'Grille', colour: 'Blue' },
};
const LETTERS = Object.keys(KINDS);

export const letterOf = (block: any): string =>
  Object.entries(KINDS).find(
    ([, kind]) => kind.category === block.category && kind.colour === block.colour,
  )?.[0] ?? '.';

/** A plan of full skids, written a letter a skid with a dot for an empty one, and filled up to whole laps. */
export function planOf(letters: string, { frozen = 0, line = {}, terms = {} } = {}) {
  const laps = Math.max(1, Math.ceil(letters.length / GEOMETRY.skidsPerLap));
  const items = Object.values(KINDS).map((kind) => ({ ...kind, parts: 10_000, ...terms }));
  const problem = parseProblem({ kind: 'plan', line: { ...GEOMETRY, laps, ...line }, items });
  const sequence = [...letters.padEnd(laps * GEOMETRY.skidsPerLap, '.')].map((letter) =>
    letter === '.' ? { fill: 'empty' as const, skids: 1 } : blockOf(problem, LETTERS.indexOf(letter), 1, 2),
  );
  return { problem: parseProblem({ ...problem, frozen: sliceBlocks(sequence, 0, frozen) }), sequence };
}

export const idOf = (id: string) => parsePublicId(id).id;

const FIGURES =
  'skids colourChanges fixtureChanges goodParts dueParts onTimeParts scrappedParts missingParts';
const RELEASE = 'id state loadedSkids skids firstNumber startsAt';

/** A line whose runs are written straight into the database, so that a test decides every skid. */
export async function openLine(bench: Workbench) {
  const { call, attempt, read, installation, plant, plantId } = bench;
  const { db } = installation;
  const { id: lineId } = await call('createLine', { plantId, input: { name: randomUUID(), ...GEOMETRY } });

  /** `replans` and `follows` name a parent; `columns` are laid over the run's row. */
  async function run(letters: string, { replans = '', follows = '', columns = {}, ...options }: any = {}) {
    const { problem, sequence } = planOf(letters, options);
    const parentId = replans || follows ? idOf(replans || follows) : undefined;
    const sharesStart = replans && columns.lineStart === undefined;
    const parent = sharesStart && (await db.run.findUniqueOrThrow({ where: { id: parentId } }));
    const { id } = await db.run.create({
      data: {
        ...completedRun(problem, sequence),
        ...{ plantId: plant.databaseId, lineId: idOf(lineId), parentId },
        ...(parent && {
          originId: parent.originId ?? parent.id,
          lineStart: parent.lineStart,
          orderId: parent.orderId,
        }),
        derivation: replans ? 'REPLAN' : follows ? 'NEXT_SHIFT' : undefined,
        ...columns,
      },
    });
    return publicId('Run', id);
  }

  async function log() {
    const events = [];
    for (let after: string | undefined, more = true; more; ) {
      const { log } = await read(
        lineId,
        `log(first: 200 ${after ? `after: "${after}"` : ''}) { pageInfo { hasNextPage endCursor } nodes {
          id number kind position presumed fixtures release { id } done { ${FIGURES} } planned { ${FIGURES} } } }`,
      );
      events.push(...log.nodes);
      ({ endCursor: after, hasNextPage: more } = log.pageInfo);
    }
    return events;
  }

  return {
    lineId,
    run,
    log,
    release: (runId: string, when?: string) =>
      call('releaseRun', { runId, when, acceptWarnings: true }, RELEASE),
    state: (releaseId: string) => read(releaseId, RELEASE),
    /** A report under a new key, unless it is given one. It may be refused. */
    report: (name: string, args: object, selection = 'id') =>
      attempt(name, { idempotencyKey: randomUUID(), ...args }, selection),
    load: (releaseId: string, loadedSkids: number, more = {}) =>
      call('reportLoaded', { releaseId, loadedSkids, ...more }, RELEASE),
    async totals(side: 'done' | 'planned') {
      const events = await log();
      return Object.fromEntries(
        FIGURES.split(' ').map((figure) => [
          figure,
          events.reduce((sum, event) => sum + event[side][figure], 0),
        ]),
      );
    },
    /** An order with a row for each letter: by default, of one full skid. */
    async order(letters: string, quantity = 2) {
      const items = [...letters].map((letter) => ({ ...KINDS[letter as keyof typeof KINDS], quantity }));
      return idOf(
        (await call('createOrder', { plantId, input: { name: letters, kind: 'PLAN', laps: 2, items } })).id,
      );
    },
    /** The good parts of each open order. */
    async open() {
      const line = await db.line.findUniqueOrThrow({ where: { id: idOf(lineId) } });
      const orders = await ordersOnLine(db, line, line.position);
      return orders.map(({ order, rows }) => [order?.id, rows.reduce((sum, { good }) => sum + good, 0)]);
    },
  };
}
