import type { LineEvent } from '../../platform/database/generated/client.ts';
import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { FIGURES, type Figure, PLANNED_COLUMNS } from './figures.ts';

export const LineEventKindType = builder.enumType('LineEventKind', {
  description: 'What happened on a line.',
  values: {
    RELEASED: { description: 'A run was laid on the line, to take over at once or later.' },
    TOOK_OVER: { description: 'A release became the current one.' },
    WITHDRAWN: { description: 'A release was taken off the line.' },
    LOADED: { description: 'Skids were loaded.' },
    LOADING_UNDONE: { description: 'Skids turned out not to have been loaded.' },
    SCRAPPED: { description: 'Parts of a loaded skid were scrapped.' },
    MISSING: { description: 'A skid was loaded with fewer parts than listed.' },
    FIXTURES_OUT: { description: 'Fixtures were taken out of use.' },
    FIXTURES_BACK: { description: 'Fixtures came back into use.' },
    REPORT_UNDONE: { description: 'A report of scrap, missing parts or fixtures was taken back.' },
  } as const,
});

type Figures = Pick<LineEvent, Figure | 'scrappedParts' | 'missingParts'>;

const LineFiguresType = builder.objectRef<Figures>('LineFigures').implement({
  description: 'What an event adds to the totals of its line. Whatever it takes back is below 0.',
  fields: (t) => ({
    skids: t.exposeInt('skids', { description: 'Primer and empty skids included.' }),
    colourChanges: t.exposeInt('colourChanges', { description: 'Against the painted skid really ahead.' }),
    fixtureChanges: t.exposeInt('fixtureChanges', { description: 'Against the skid really a lap ahead.' }),
    goodParts: t.exposeFloat('goodParts', {
      description: "Parts loaded, less scrap and missing parts. A sequence's skids are taken to be full.",
    }),
    dueParts: t.exposeFloat('dueParts', { description: 'The good parts that have a due date or lap.' }),
    onTimeParts: t.exposeFloat('onTimeParts', { description: 'Those of them that were loaded in time.' }),
    scrappedParts: t.exposeFloat('scrappedParts', { description: 'Parts that were scrapped.' }),
    missingParts: t.exposeFloat('missingParts', { description: 'Parts that were listed and not hung.' }),
  }),
});

function selecting<Column extends string>(columns: readonly Column[]): Record<Column, true> {
  return Object.fromEntries(columns.map((column) => [column, true])) as Record<Column, true>;
}

export const LineEventType = builder.prismaNode('LineEvent', {
  description: "An entry of a line's log. It is never changed or removed: an undo is a further entry.",
  id: { field: 'id', access: 'STATION' },
  select: ROW_REF,
  fields: (t) => ({
    number: t.exposeInt('number', {
      access: 'STATION',
      description: "Counts its line's events from 1, without gaps.",
    }),
    kind: t.expose('kind', { access: 'STATION', type: LineEventKindType, description: 'What happened.' }),
    line: t.relation('line', { access: 'STATION', description: 'Where it happened.' }),
    release: t.relation('release', {
      nullable: true,
      description: 'The release that it is about, or whose skids they were. Null for fixtures.',
    }),
    position: t.exposeInt('position', { description: "The line's `position` afterwards." }),
    loadedSkids: t.int({
      nullable: true,
      description: "For LOADED and LOADING_UNDONE, how many of the release's skids were loaded afterwards.",
      select: { kind: true, position: true, release: { select: { startsAt: true } } },
      resolve: ({ kind, position, release }) =>
        release && (kind === 'LOADED' || kind === 'LOADING_UNDONE') ? position - release.startsAt : null,
    }),
    skid: t.int({
      nullable: true,
      description: "For scrap and missing parts, the skid of the release's run, from 0.",
      select: { colour: true, skidPosition: true, release: { select: { startsAt: true } } },
      resolve: ({ colour, skidPosition, release }) =>
        release && colour !== null && skidPosition !== null ? skidPosition - release.startsAt : null,
    }),
    category: t.exposeString('category', { nullable: true, description: 'Of the parts or fixtures.' }),
    colour: t.exposeString('colour', { nullable: true, description: 'Of the parts.' }),
    reference: t.exposeString('reference', { nullable: true, description: 'Of the parts.' }),
    fixtures: t.exposeInt('fixtures', { description: 'How many more fixtures are out; below 0 for fewer.' }),
    done: t.field({
      type: LineFiguresType,
      description: 'What it adds to what the line has done.',
      select: selecting([...FIGURES, 'scrappedParts', 'missingParts']),
      resolve: (event) => event,
    }),
    planned: t.field({
      type: LineFiguresType,
      description:
        'What it adds to the plan: the open part of a release, less the rest of what that replaces.',
      select: selecting(Object.values(PLANNED_COLUMNS)),
      resolve: (event) => {
        const figures = Object.entries(PLANNED_COLUMNS).map(([figure, column]) => [figure, event[column]]);
        return { ...Object.fromEntries(figures), scrappedParts: 0, missingParts: 0 };
      },
    }),
    presumed: t.exposeBoolean('presumed', {
      description: 'Whether nobody reported it, but a later release or a report on a later list implied it.',
    }),
    undoes: t.relation('undoes', { nullable: true, description: 'For REPORT_UNDONE, the report.' }),
    undoneBy: t.relation('undoneBy', {
      nullable: true,
      description: 'The event that took this report back.',
    }),
    note: t.exposeString('note', { nullable: true, description: 'What its author added.' }),
    author: t.relation('author', { nullable: true, description: 'Who caused it.' }),
    idempotencyKey: t.exposeString('idempotencyKey', {
      nullable: true,
      description: 'The key of the report that caused it.',
    }),
    occurredAt: t.expose('occurredAt', {
      type: 'DateTime',
      description: 'When it happened. REPORT_UNDONE has the time of its report.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When the server heard of it.' }),
  }),
});
