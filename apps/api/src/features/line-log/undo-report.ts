import type { LineEventKind } from '../../platform/database/generated/client.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { append, lastEventOf, type OpenLog } from './open-log.ts';
import { changeFixturesOut } from './report-fixtures.ts';

interface Undoing {
  lineId: string;
  eventId?: string | null;
  reportKey?: string | null;
}

export const UNDOABLE_KINDS: LineEventKind[] = ['SCRAPPED', 'MISSING', 'FIXTURES_OUT', 'FIXTURES_BACK'];
const AMOUNTS = [
  'fixtures',
  'goodParts',
  'dueParts',
  'onTimeParts',
  'scrappedParts',
  'missingParts',
] as const;

/**
 * Adds the opposite of a report, at the report's own time so that no day is left with half of the pair.
 * @throws InputError
 */
export async function undoReport(log: OpenLog, undoing: Undoing): Promise<void> {
  const path = undoing.eventId ? 'eventId' : 'reportKey';
  const id = await eventIdOf(log, undoing);
  const report =
    id &&
    (await log.tx.lineEvent.findFirst({
      where: { id, lineId: log.line.id, kind: { in: UNDOABLE_KINDS } },
      include: { undoneBy: { select: { id: true } } },
    }));
  if (!report) {
    refuse(path, 'noSuchReport', {
      en: `This is no report of scrap, missing parts or fixtures on ${log.line.name}.`,
      zh: `这不是${log.line.name}的报废、缺件或支架上报。`,
    });
  }
  if (report.undoneBy) {
    log.lastEventId = report.undoneBy.id;
    return;
  }
  const { releaseId, skidPosition, category, colour, reference, occurredAt, fixtures } = report;
  if (category && fixtures !== 0) await changeFixturesOut(log, category, -fixtures, path);
  await append(log, {
    kind: 'REPORT_UNDONE',
    undoesId: report.id,
    ...{ releaseId, skidPosition, category, colour, reference, occurredAt },
    ...Object.fromEntries(AMOUNTS.map((amount) => [amount, 0 - report[amount]])),
  });
}

async function eventIdOf(log: OpenLog, { eventId, reportKey }: Undoing): Promise<string | undefined> {
  if (!eventId === !reportKey) {
    refuse('eventId', 'eventOrKey', {
      en: 'Give one of eventId and reportKey.',
      zh: 'eventId 和 reportKey 必须且只能指定一个。',
    });
  }
  return eventId || lastEventOf(log, reportKey ?? '');
}
