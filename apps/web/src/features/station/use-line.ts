import { useEffect, useState } from 'react';
import { client } from '../../graphql/client.ts';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { refresh } from '../../graphql/refresh.ts';

const lineFragment = graphql(`
  fragment StationLine on Line @_unmask {
    position
    eventCount
    currentRelease {
      id
      secondsBehind
      lastReportAt
    }
    fixturesOut {
      category
      fixtures
    }
    station {
      now
      releases {
        id
      }
      confirmations {
        from
        to
      }
      reports {
        eventId
        idempotencyKey
        kind
        count
        category
        position
        note
        authorName
        occurredAt
        isUndone
      }
    }
  }
`);

const lineSubscription = graphql(
  `
    subscription StationChanged($lineId: ID!) {
      lineChanged(lineId: $lineId) {
        ...StationLine
      }
    }
  `,
  [lineFragment],
);

const lineQuery = graphql(
  `
    query StationLine($lineId: ID!) {
      line(id: $lineId) {
        ...StationLine
      }
    }
  `,
  [lineFragment],
);

/** The server's last word on a line, and how far its clock is ahead of this device's. */
export type LineState = ResultOf<typeof lineFragment> & { clockOffsetMs: number };

/** A line that stands still sends no event, yet falls behind. */
export const PACE_REFRESH_MS = 30_000;

export function useLine(lineId: string): LineState | undefined {
  const [line, setLine] = useState<LineState>();
  useEffect(() => {
    function hear(news: ResultOf<typeof lineFragment> | null | undefined, isInOrder: boolean): void {
      if (!news) return;
      const clockOffsetMs = Date.parse(news.station.now) - Date.now();
      setLine((known) =>
        isInOrder || news.eventCount >= (known?.eventCount ?? 0) ? { ...news, clockOffsetMs } : known,
      );
    }
    const ask = async (): Promise<void> =>
      hear((await client.query(lineQuery, { lineId })).data?.line, false);
    const timer = setInterval(ask, PACE_REFRESH_MS);
    // Asked as well, since a proxy may hold back a stream.
    void ask();
    const { unsubscribe } = client.subscription(lineSubscription, { lineId }).subscribe(({ data, error }) => {
      // The stream is refused once its reader has left the plant, which the whole screen must then show.
      if (error) void refresh('all');
      hear(data?.lineChanged, true);
    });
    return () => {
      clearInterval(timer);
      unsubscribe();
    };
  }, [lineId]);
  return line;
}
