import type { Transaction } from '../../platform/database/client.ts';
import type { Line, LineEvent, Prisma, Release } from '../../platform/database/generated/client.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { publicId } from '../../platform/ids.ts';
import { LineEventKindType } from '../line-log/event-type.ts';
import { queuedOn } from '../line-log/line-state.ts';
import { ReleaseType } from '../line-log/release-type.ts';
import { UNDOABLE_KINDS } from '../line-log/undo-report.ts';

type Station = Pick<Line, 'id' | 'position' | 'eventCount' | 'currentReleaseId' | 'skidsPerLap'>;

const MOST_EARLIER_RELEASES = 4;
const MOST_EVENTS = 20;
/** Reports are looked for no further back, so that the search does not grow with the line's age. */
const RECENT_EVENTS = 5_000;

/** Scrap is found when a skid comes round, so the earlier lists reach a lap back. */
async function releasesAt(tx: Transaction, line: Station): Promise<Release[]> {
  if (!line.currentReleaseId) return [];
  const current = await tx.release.findUniqueOrThrow({ where: { id: line.currentReleaseId } });
  const releases = [current];
  const reach = Math.max(0, current.startsAt - (line.skidsPerLap ?? 1));
  while (releases[0].startsAt > reach && releases.length <= MOST_EARLIER_RELEASES) {
    const earlier = await tx.release.findFirst({
      where: {
        lineId: line.id,
        state: 'ENDED',
        number: { not: null },
        startsAt: { lt: releases[0].startsAt },
      },
      orderBy: { number: 'desc' },
    });
    if (!earlier) break;
    releases.unshift(earlier);
  }
  return [...releases, ...(await queuedOn(tx, line))];
}

function recentEvents(
  { id, eventCount }: Station,
  kinds: LineEvent['kind'][],
): Pick<Prisma.LineEventFindManyArgs, 'where' | 'orderBy' | 'take'> {
  const number = { gt: eventCount - RECENT_EVENTS, lte: eventCount };
  return {
    where: { lineId: id, number, kind: { in: kinds } },
    orderBy: { number: 'desc' },
    take: MOST_EVENTS,
  };
}

const ReportType = builder
  .objectRef<LineEvent & { author: { name: string } | null; undoneBy: object | null }>('StationReport')
  .implement({
    description: 'A report of scrap, missing parts or fixtures, as the station shows it.',
    fields: (t) => ({
      eventId: t.id({ description: 'For `undoReport`.', resolve: ({ id }) => publicId('LineEvent', id) }),
      idempotencyKey: t.exposeString('idempotencyKey', {
        nullable: true,
        description: 'What it was sent with.',
      }),
      kind: t.expose('kind', { type: LineEventKindType, description: 'What was reported.' }),
      count: t.float({
        description: 'How many parts or fixtures.',
        resolve: ({ fixtures, goodParts }) => Math.abs(fixtures || goodParts),
      }),
      category: t.string({
        description: 'Of the parts or fixtures.',
        resolve: ({ category }) => category ?? '',
      }),
      position: t.exposeInt('skidPosition', { nullable: true, description: 'Of the skid on the line.' }),
      note: t.exposeString('note', { nullable: true, description: 'What its author added.' }),
      authorName: t.string({
        nullable: true,
        description: 'Who made it.',
        resolve: ({ author }) => author?.name,
      }),
      occurredAt: t.expose('occurredAt', { type: 'DateTime', description: 'When it happened.' }),
      isUndone: t.boolean({
        description: 'Whether it was taken back.',
        resolve: ({ undoneBy }) => undoneBy !== null,
      }),
    }),
  });

const ConfirmationType = builder.objectRef<LineEvent>('StationConfirmation').implement({
  description: 'Skids that were confirmed as loaded in one go.',
  fields: (t) => ({
    from: t.int({
      description: "The line's position before.",
      resolve: ({ position, skids }) => position - skids,
    }),
    to: t.exposeInt('position', { description: 'Its position afterwards.' }),
  }),
});

export const StationType = builder.objectRef<Station>('Station').implement({
  description: "What a line's loading station shows. Operators may read all of it.",
  fields: (t) => ({
    now: t.field({
      type: 'DateTime',
      description: "The server's time, by which a device can correct its own.",
      resolve: () => new Date(),
    }),
    releases: t.field({
      type: [ReleaseType],
      description: `In the line's order: up to ${MOST_EARLIER_RELEASES} that hold the lap before the current one, that one, and what is queued. Each holds from its \`startsAt\` until the next begins.`,
      resolve: (line, _args, { db }) => releasesAt(db, line),
    }),
    reports: t.field({
      type: [ReportType],
      description: `The last ${MOST_EVENTS}, latest first.`,
      resolve: (line, _args, { db }) =>
        db.lineEvent.findMany({
          ...recentEvents(line, UNDOABLE_KINDS),
          include: { author: { select: { name: true } }, undoneBy: { select: { id: true } } },
        }),
    }),
    confirmations: t.field({
      type: [ConfirmationType],
      description: `The last ${MOST_EVENTS}, latest first, whether or not they still stand.`,
      resolve: (line, _args, { db }) => db.lineEvent.findMany(recentEvents(line, ['LOADED'])),
    }),
  }),
});
