import { readFileSync } from 'node:fs';
import readExcelFile from 'read-excel-file/node';
import type { Catalogue } from '../catalogue.ts';
import type { Source } from '../options.ts';
import type { OrderOptions } from '../read/order/context.ts';
import { readOrder } from '../read/order/index.ts';
import type { Reading } from '../report.ts';

export function contentOf<Content>({ content, faults, questions }: Reading<Content>): Content {
  if (content !== undefined) return content;
  throw new Error([...questions, ...faults].map(({ path, message }) => `${path}: ${message}`).join('\n'));
}

/** The items of an order that must load, as [category, colour, quantity]. */
export async function itemsOf(
  source: Source,
  options?: OrderOptions,
  catalogue?: Catalogue,
): Promise<(string | number)[][]> {
  const { items } = contentOf(await readOrder(source, options, catalogue));
  return items.map(({ category, colour, quantity }) => [category, colour, quantity]);
}

export const codesOf = (said: readonly { code: string }[]): string[] => said.map(({ code }) => code);

/** Each fault as "C4 notANumber". */
export const placesOf = ({ faults }: Reading<unknown>): string[] =>
  faults.map(({ column = '', row = '', code }) => `${column}${row} ${code}`.trim());

export const example = (name: string): Buffer =>
  readFileSync(new URL(`../../../../examples/${name}`, import.meta.url));

/** The rows of each sheet of a workbook, as a reader that is not ours finds them. */
export async function sheetsOf(bytes: Uint8Array): Promise<Record<string, unknown[][]>> {
  return Object.fromEntries(
    (await readExcelFile(Buffer.from(bytes))).map(({ sheet, data }) => [sheet, data]),
  );
}
