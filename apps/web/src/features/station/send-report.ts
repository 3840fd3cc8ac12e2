import type { TadaDocumentNode } from 'gql.tada';
import type { AnyVariables } from 'urql';
import { client } from '../../graphql/client.ts';
import { type Failure, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { fetchSignedIn } from '../../graphql/session.ts';
import type { Entry, Outcome } from './outbox.ts';
import type { Report } from './reports.ts';

const onRelease = graphql(`
  fragment ReleaseLogged on Release @_unmask {
    line {
      eventCount
    }
  }
`);

const onEvent = graphql(`
  fragment EventLogged on LineEvent @_unmask {
    line {
      eventCount
    }
  }
`);

const reportLoaded = graphql(
  `
    mutation ReportLoaded($releaseId: ID!, $loadedSkids: Int!, $key: String!, $occurredAt: DateTime) {
      answer: reportLoaded(releaseId: $releaseId, loadedSkids: $loadedSkids, idempotencyKey: $key, occurredAt: $occurredAt) {
        ...ReleaseLogged
        ...Failure
      }
    }
  `,
  [onRelease, failureFragment],
);

const undoLoaded = graphql(
  `
    mutation UndoLoaded($releaseId: ID!, $loadedSkids: Int!, $fromLoadedSkids: Int, $reportKey: String, $key: String!, $occurredAt: DateTime) {
      answer: undoLoaded(releaseId: $releaseId, loadedSkids: $loadedSkids, fromLoadedSkids: $fromLoadedSkids, reportKey: $reportKey, idempotencyKey: $key, occurredAt: $occurredAt) {
        ...ReleaseLogged
        ...Failure
      }
    }
  `,
  [onRelease, failureFragment],
);

const reportScrap = graphql(
  `
    mutation ReportScrap($releaseId: ID!, $skid: Int!, $count: Int!, $note: String, $key: String!, $occurredAt: DateTime) {
      answer: reportScrap(releaseId: $releaseId, skid: $skid, parts: $count, note: $note, idempotencyKey: $key, occurredAt: $occurredAt) {
        ...EventLogged
        ...Failure
      }
    }
  `,
  [onEvent, failureFragment],
);

const reportMissing = graphql(
  `
    mutation ReportMissing($releaseId: ID!, $skid: Int!, $count: Int!, $note: String, $key: String!, $occurredAt: DateTime) {
      answer: reportMissing(releaseId: $releaseId, skid: $skid, parts: $count, note: $note, idempotencyKey: $key, occurredAt: $occurredAt) {
        ...EventLogged
        ...Failure
      }
    }
  `,
  [onEvent, failureFragment],
);

const reportFixtures = graphql(
  `
    mutation ReportFixtures($lineId: ID!, $category: String!, $out: Int, $back: Int, $note: String, $key: String!, $occurredAt: DateTime) {
      answer: reportFixtures(lineId: $lineId, category: $category, out: $out, back: $back, note: $note, idempotencyKey: $key, occurredAt: $occurredAt) {
        ...EventLogged
        ...Failure
      }
    }
  `,
  [onEvent, failureFragment],
);

const undoReport = graphql(
  `
    mutation UndoReport($lineId: ID!, $eventId: ID, $reportKey: String, $key: String!) {
      answer: undoReport(lineId: $lineId, eventId: $eventId, reportKey: $reportKey, idempotencyKey: $key) {
        ...EventLogged
        ...Failure
      }
    }
  `,
  [onEvent, failureFragment],
);

/** A wireless link can die without an error. The next attempt has the same key, so giving up is safe. */
const PATIENCE_MS = 15_000;

/** One attempt at a report. urql leaves out the variables that a mutation does not declare. */
export function sendReport(lineId: string, { key, report }: Entry<Report>): Promise<Outcome> {
  switch (report.kind) {
    case 'LOADED':
    case 'UNLOADED':
      return attempt(report.kind === 'LOADED' ? reportLoaded : undoLoaded, { ...report, key });
    case 'SCRAPPED':
    case 'MISSING':
      return attempt(report.kind === 'SCRAPPED' ? reportScrap : reportMissing, { ...report, key });
    case 'FIXTURES_OUT':
      return attempt(reportFixtures, { ...report, lineId, key, out: report.count });
    case 'FIXTURES_BACK':
      return attempt(reportFixtures, { ...report, lineId, key, back: report.count });
    case 'UNDONE':
      return attempt(undoReport, { ...report, lineId, key });
  }
}

type Answer = { line?: { eventCount: number } } & Partial<Failure>;

async function attempt<Variables extends AnyVariables>(
  mutation: TadaDocumentNode<unknown, Variables>,
  variables: NoInfer<Variables>,
): Promise<Outcome> {
  const { data, error } = await client.mutation<{ answer?: Answer }>(mutation, variables, {
    fetch: (input, init) => fetchSignedIn(input, { ...init, signal: AbortSignal.timeout(PATIENCE_MS) }),
  });
  const { line, faults, message } = data?.answer ?? {};
  if (line) return { logged: line.eventCount };
  // Any other error, such as an outage of the database or a limit on requests, will pass.
  const malformed = error?.graphQLErrors.find(({ extensions }) => extensions.code === 'BAD_USER_INPUT');
  const refusal = faults?.[0]?.message ?? message ?? malformed?.message;
  return refusal === undefined ? undefined : { refusal };
}
