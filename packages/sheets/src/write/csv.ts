export type CsvValue = string | number | boolean | Date | null | undefined;

/** With semicolons, numbers get a decimal comma: the pair that German Excel expects. */
export type CsvDelimiter = ',' | ';';

/** Without it Excel reads a CSV file in the local code page. */
export const CSV_BOM = '\uFEFF';

/**
 * Text that a spreadsheet would run as a formula. Apostrophes ahead of the sign are included, so
 * that taking one away again always gives the original back.
 */
export const FORMULA_LIKE = /^'*\s*[=+\-@＝＋－＠]/;

/** One record with its line end. Text that looks like a formula gets an apostrophe in front. */
export function csvLine(values: readonly CsvValue[], delimiter: CsvDelimiter = ','): string {
  return `${values.map((value) => csvField(value, delimiter)).join(delimiter)}\r\n`;
}

/** A whole file, to be stored or sent as UTF-8. */
export function toCsv(rows: readonly (readonly CsvValue[])[], delimiter: CsvDelimiter = ','): string {
  return CSV_BOM + rows.map((row) => csvLine(row, delimiter)).join('');
}

function csvField(value: CsvValue, delimiter: CsvDelimiter): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'number') {
    // 1.234 could be taken for a thousand and more; 1.2340 cannot.
    const digits = String(value).replace(/^[1-9]\d{0,2}\.\d{3}$/, '$&0');
    return delimiter === ';' ? digits.replace('.', ',') : digits;
  }
  const text = FORMULA_LIKE.test(value) ? `'${value}` : value;
  // Both delimiters are quoted: Excel splits on the one of its own region, whichever we chose.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
