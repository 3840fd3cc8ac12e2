import { builder } from '../../platform/graphql/builder.ts';
import { LineEventType } from './event-type.ts';
import { type Loss, reportLoss } from './losses.ts';
import { ReleaseType } from './release-type.ts';
import { reporting } from './report.ts';
import { reportFixtures } from './report-fixtures.ts';
import { reportLoaded, undoLoaded } from './report-loading.ts';
import { undoReport } from './undo-report.ts';

const REPORT = { access: 'OPERATOR', errors: {} } as const;

const KEY = 'Makes a retry safe: the same request with the same key counts once. Unique on its line.';

const { releaseId, lineId, idempotencyKey, occurredAt, note } = builder.args((t) => ({
  releaseId: t.id({ of: 'Release', required: true, description: 'The list that was being loaded.' }),
  lineId: t.id({ of: 'Line', required: true, description: 'The line.' }),
  idempotencyKey: t.string({ required: true, description: KEY }),
  occurredAt: t.field({ type: 'DateTime', description: 'When it happened, if not now.' }),
  note: t.string({ description: 'Why, in up to 200 characters.' }),
}));

const lossArgs = builder.args((t) => ({
  releaseId,
  skid: t.int({ required: true, description: "A loaded skid of the release's run, counted from 0." }),
  parts: t.int({ required: true, description: 'How many of its parts.' }),
  ...{ note, idempotencyKey, occurredAt },
}));

builder.mutationFields((t) => ({
  reportLoaded: t.field({
    ...REPORT,
    type: ReleaseType,
    description:
      'Says how far a release has been loaded. It never moves the line back, so a repeat changes nothing. On a queued release, it presumes that the list ahead was finished. A report on a release that has just been replaced still counts; if it goes past where the two lists part, the line returns to the old one.',
    args: {
      releaseId,
      loadedSkids: t.arg.int({ required: true, description: "How many, from its run's first skid." }),
      idempotencyKey: t.arg.string({ description: KEY }),
      occurredAt,
    },
    resolve: reporting('release', reportLoaded),
  }),
  undoLoaded: t.field({
    ...REPORT,
    type: ReleaseType,
    description: 'Takes the line back to a count of loaded skids, also behind a takeover.',
    args: {
      releaseId,
      loadedSkids: t.arg.int({ required: true, description: 'How many of its skids are really loaded.' }),
      fromLoadedSkids: t.arg.int({
        description:
          'The count that is being undone. If the line is elsewhere by now, the undo is refused, so that it loses no later report.',
      }),
      reportKey: t.arg.string({
        description:
          'The `idempotencyKey` of the `reportLoaded` that is being undone. No more is taken back than that report added.',
      }),
      ...{ idempotencyKey, occurredAt },
    },
    resolve: reporting('release', undoLoaded),
  }),
  reportScrap: t.field({
    ...REPORT,
    type: LineEventType,
    description: 'Says that parts of a loaded skid are scrap. They are open again.',
    args: lossArgs,
    resolve: reporting<Loss>('event', (log, loss) => reportLoss(log, 'SCRAPPED', loss)),
  }),
  reportMissing: t.field({
    ...REPORT,
    type: LineEventType,
    description: 'Says that a skid was loaded without some of its parts. They stay open.',
    args: lossArgs,
    resolve: reporting<Loss>('event', (log, loss) => reportLoss(log, 'MISSING', loss)),
  }),
  reportFixtures: t.field({
    ...REPORT,
    type: LineEventType,
    description:
      "Says that fixtures went out of use, or came back. The line's later runs have that many fewer.",
    args: {
      lineId,
      category: t.arg.string({ required: true, description: 'Its name, code or alias.' }),
      out: t.arg.int({ description: 'How many more are out.' }),
      back: t.arg.int({ description: 'How many came back, in place of `out`.' }),
      ...{ note, idempotencyKey, occurredAt },
    },
    resolve: reporting('event', reportFixtures),
  }),
  undoReport: t.field({
    ...REPORT,
    type: LineEventType,
    description: 'Takes back a report of scrap, missing parts or fixtures. Undoing it again changes nothing.',
    args: {
      lineId,
      eventId: t.arg.id({ of: 'LineEvent', description: 'The report.' }),
      reportKey: t.arg.string({ description: "The report's `idempotencyKey`, in place of `eventId`." }),
      idempotencyKey,
    },
    resolve: reporting('event', undoReport),
  }),
}));
