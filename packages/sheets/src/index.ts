export {
  type Catalogue,
  type Dictionary,
  dictionaryOf,
  EMPTY_CATALOGUE,
  Names,
  translator,
} from './catalogue.ts';
export { assertFileSize } from './files/allowance.ts';
export { decodeAs, unicodeEncodingOf } from './files/encoding.ts';
export * from './options.ts';
export { CATALOGUE_FIELDS, FIXTURE_FIELDS, readCatalogue, readFixtures } from './read/catalogue.ts';
export type { OrderItem } from './read/order/context.ts';
export { type OrderSheet, readOrder } from './read/order/index.ts';
export { type ImportProfile, importProfileSchema, profileJsonSchema } from './read/order/profile.ts';
export { RULE_FIELDS } from './read/rules/find-list.ts';
export { type OrderedNames, readRules } from './read/rules/index.ts';
export type { RuleSheet } from './read/rules/rule-sheet.ts';
export type { FoundColumn, FoundStatus, Question, Reading, SheetFault } from './report.ts';
export { respell, respellRules, type Speller } from './respell.ts';
export { addRules, NO_RULES, type RuleBook } from './rule-book.ts';
export { columnSummary } from './tables/column-summary.ts';
export { FIELDS, type Field, labelOf } from './tables/headers.ts';
export { problemWarnings } from './warnings/index.ts';
export { catalogueSuggester, nameWarnings, type Warning } from './warnings/names.ts';
export { CSV_BOM, type CsvValue, csvLine, toCsv } from './write/csv.ts';
export { writeOrder, writeRules } from './write/inputs.ts';
export { CONTENT_TYPES, FILE_FORMATS, type FileFormat, type WriteOptions } from './write/output.ts';
export { writeResult } from './write/result.ts';
export { TEMPLATES, type Template, writeTemplate } from './write/templates.ts';
