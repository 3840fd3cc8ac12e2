import {
  explainFaults,
  type Message,
  message,
  RULE_SUBJECTS,
  type RuleSubject,
  type Wording,
} from '@paintloop/model';
import {
  type Catalogue,
  catalogueSuggester,
  dictionaryOf,
  type FoundColumn,
  type FoundStatus,
  type Question,
  type Reading,
  type SheetFault,
} from '@paintloop/sheets';
import { builder } from '../../platform/graphql/builder.ts';
import { ErrorInterface } from '../../platform/graphql/errors.ts';
import { ExplanationInterface } from '../../platform/graphql/explanation-type.ts';
import { Refusal } from '../../platform/refusals.ts';
import { RuleSubjectType } from '../rule-sets/rule-type.ts';
import { DelimiterType, enumName, enumOf, SheetFieldType } from './sheet-input.ts';

const Placed = builder.interfaceRef<SheetFault>('SheetPlace').implement({
  description: 'Where in a spreadsheet something is. Each part is null where it does not apply.',
  fields: (t) => ({
    sheet: t.exposeString('sheet', { description: "The sheet's name.", nullable: true }),
    row: t.exposeInt('row', { description: 'The row, as the spreadsheet numbers it.', nullable: true }),
    column: t.exposeString('column', { description: "The column's letter.", nullable: true }),
  }),
});

const NoticeType = builder.objectRef<Message>('SheetNotice').implement({
  description: 'Something that the reader assumed or left out.',
  interfaces: [ExplanationInterface],
});

const SheetFaultType = builder.objectRef<SheetFault>('SheetFault').implement({
  description: 'Something to mend in the file.',
  interfaces: [ExplanationInterface, Placed],
});

const ChoiceType = builder.objectRef<{ value: unknown; label: Wording }>('SheetChoice').implement({
  description: 'One answer to a question.',
  fields: (t) => ({
    value: t.expose('value', {
      description: 'What to send, exactly as `SheetInput` takes it.',
      type: 'JSON',
    }),
    label: t.string({
      description: 'What to show.',
      resolve: ({ label }, _args, { locale }) => label[locale],
    }),
  }),
});

function inputValueOf(option: Question['option'], value: string): unknown {
  if (option === 'fillDown') return value === 'true';
  return ['sheet', 'encoding', 'columns'].includes(option) ? value : enumName(value);
}

const QuestionType = builder.objectRef<Question>('SheetQuestion').implement({
  description: 'The file can be read in more than one way. Send it again with the answer.',
  interfaces: [ExplanationInterface, Placed],
  fields: (t) => ({
    option: t.exposeString('option', {
      description:
        'The field of `SheetInput` that takes the answer. For `columns`, add `{ field, column: value }` to the list.',
    }),
    field: t.expose('field', {
      description: 'The field that wants a column.',
      type: SheetFieldType,
      nullable: true,
    }),
    choices: t.field({
      description: 'The possible answers.',
      type: [ChoiceType],
      resolve: ({ option, choices }) =>
        choices.map(({ value, label }) => ({ value: inputValueOf(option, value), label })),
    }),
  }),
});

const QuantitiesOfType = enumOf('SheetQuantitiesOf', 'What heads a column of quantities.', {
  colour: 'A colour, in a grid.',
  category: 'A category, in a grid.',
  day: 'A day or a week.',
});

const StatusType = builder.objectRef<FoundStatus>('SheetStatus').implement({
  description: "One of the values in an order's column of statuses.",
  fields: (t) => ({
    status: t.exposeString('status', { description: 'As written, which may be empty.' }),
    isRead: t.exposeBoolean('isRead', { description: 'Whether its rows are part of the order.' }),
    isClosed: t.exposeBoolean('isClosed', {
      description: 'Whether it says done, on hold or cancelled, so that `closedRows` decides on it.',
    }),
  }),
});

const ColumnType = builder.objectRef<FoundColumn>('SheetColumn').implement({
  description: 'A column that was found.',
  fields: (t) => ({
    letter: t.exposeString('letter', { description: 'A, B, C and so on.' }),
    header: t.exposeString('header', { description: 'Its header, which may be empty.' }),
    field: t.expose('field', {
      description: 'What it is read as; null when it is not read as a field.',
      type: SheetFieldType,
      nullable: true,
    }),
    quantitiesOf: t.expose('quantitiesOf', {
      description: 'Set for a column with no field that is read as the quantities of what heads it.',
      type: QuantitiesOfType,
      nullable: true,
    }),
    samples: t.exposeStringList('samples', { description: 'Its first three different values.' }),
  }),
});

export const ReadingType = builder.objectRef<Reading<unknown>>('SheetReading').implement({
  description: 'How a spreadsheet was understood, as far as the reader got.',
  fields: (t) => ({
    ok: t.boolean({
      description: 'Whether it can be imported: there is no fault and no question.',
      resolve: ({ content }) => content !== undefined,
    }),
    encoding: t.exposeString('encoding', { description: 'Of a text file.', nullable: true }),
    delimiter: t.expose('delimiter', { description: 'Of text.', type: DelimiterType, nullable: true }),
    sheets: t.exposeStringList('sheets', { description: 'All the sheets of a workbook.' }),
    sheet: t.exposeString('sheet', { description: 'The sheet that `columns` describes.', nullable: true }),
    headerRow: t.exposeInt('headerRow', {
      description: 'The row of the header; 0 when there is none.',
      nullable: true,
    }),
    columns: t.expose('columns', {
      description: 'The first 200 columns that are not blank.',
      type: [ColumnType],
    }),
    statuses: t.field({
      description: "The first 100 statuses of an order's rows, from which `keepStatuses` may choose.",
      type: [StatusType],
      resolve: ({ statuses = [] }) => statuses,
    }),
    notices: t.expose('notices', { description: 'What was assumed or left out.', type: [NoticeType] }),
    questions: t.expose('questions', { description: 'What has to be answered first.', type: [QuestionType] }),
    faults: t.expose('faults', { description: 'The first 1,000 faults.', type: [SheetFaultType] }),
    faultCount: t.exposeInt('faultCount', { description: 'The number of faults in all.' }),
  }),
});

export interface NewName {
  subject: RuleSubject;
  name: string;
  suggestion?: string;
}

export const NewNameType = builder.objectRef<NewName>('NewName').implement({
  description: 'A name in a file that is no name, code or alias in the catalogue.',
  fields: (t) => ({
    subject: t.expose('subject', {
      description: 'Whether it is a colour or a category.',
      type: RuleSubjectType,
    }),
    name: t.exposeString('name', { description: 'As first written.' }),
    suggestion: t.exposeString('suggestion', {
      description: 'A name in the catalogue that it nearly equals.',
      nullable: true,
    }),
  }),
});

export function newNamesAmong(
  namesOf: (subject: RuleSubject) => Iterable<string>,
  catalogue: Catalogue,
): NewName[] {
  const dictionary = dictionaryOf(catalogue);
  return RULE_SUBJECTS.flatMap((subject) => {
    const suggest = catalogueSuggester(subject === 'colour' ? catalogue.colours : catalogue.categories);
    return [...new Set(namesOf(subject))]
      .filter((name) => !dictionary[subject].find(name))
      .map((name) => ({ subject, name, suggestion: suggest(name) }));
  });
}

function placeInChinese({ sheet, row, column }: SheetFault): string {
  return [sheet && `工作表“${sheet}”`, row && `第 ${row} 行`, column && `${column} 列`]
    .filter(Boolean)
    .join('，');
}

export class SheetError extends Refusal {
  override readonly kind = 'BAD_USER_INPUT';
  override readonly status = 400;

  constructor(readonly reading: Reading<unknown>) {
    const faults = [...reading.questions, ...reading.faults];
    const en = explainFaults(faults, 'en');
    const zh = explainFaults(
      faults.map((fault) => ({ ...fault, path: placeInChinese(fault) })),
      'zh',
    );
    super(message('invalidSheet', { en, zh }));
  }
}

builder.objectType(SheetError, {
  name: 'SheetError',
  description: 'The spreadsheet has faults or open questions, so nothing was stored.',
  interfaces: [ErrorInterface],
  fields: (t) => ({
    reading: t.expose('reading', {
      description: 'The faults and questions, with their places.',
      type: ReadingType,
    }),
  }),
});

/** @throws SheetError */
export function accepted<Content>(reading: Reading<Content>): Content {
  if (reading.content === undefined) throw new SheetError(reading);
  return reading.content;
}
