import { records } from '../files/delimited.ts';

/** Several names in one cell, with semicolons between them. A name that contains one is quoted. */
export function joinNames(names: readonly string[]): string {
  return names.map((name) => (/[;；"\r\n]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name)).join('; ');
}

/** Line breaks and full-width semicolons separate names too. */
export function splitNames(cell: string): string[] {
  const text = cell.includes('"') ? cell : cell.replaceAll('；', ';');
  return [...records(text, ';')].flatMap(({ fields }) => fields.map((field) => field.trim())).filter(Boolean);
}
