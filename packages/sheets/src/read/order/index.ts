import { grouped, InputError, LIMITS, limitFaults, PLAN_DETAILS, ROW_FIELDS } from '@paintloop/model';
import { type Catalogue, dictionaryOf, EMPTY_CATALOGUE } from '../../catalogue.ts';
import { openSheets } from '../../files/open.ts';
import type { Source, Unit } from '../../options.ts';
import { type Reading, Report, refusal } from '../../report.ts';
import { chooseSheet } from '../../tables/table.ts';
import { readGrid } from './grid.ts';
import { fitOf, layoutOf, readTable } from './layout.ts';
import type { OrderContext, OrderItem, OrderLines, OrderOptions } from './lines.ts';
import { fitItemLimit } from './merge.ts';
import { convertUnits, sumOf } from './units.ts';

export interface OrderSheet {
  /** What the items' quantities count. */
  unit: Unit;
  items: OrderItem[];
  /** Each is present when the file or the items count it. */
  totals: Partial<Record<Unit, number>>;
}

export function readOrder(
  source: Source,
  options: OrderOptions = {},
  catalogue: Catalogue = EMPTY_CATALOGUE,
): Promise<Reading<OrderSheet>> {
  const report = new Report();
  const context = { options, catalogue, dictionary: dictionaryOf(catalogue), report };
  return report.of(async () => {
    const sheets = await openSheets(source, options, report);
    const found = chooseSheet(
      sheets.map((sheet) => layoutOf(sheet, context)),
      fitOf,
      report,
    );
    const read = found && ('across' in found ? readGrid(found, context) : readTable(found, context));
    return read && !report.failed ? finish(read, context) : undefined;
  });
}

function finish({ lines, unit: stated }: OrderLines, context: OrderContext): OrderSheet {
  const { options, report } = context;
  if (lines.length === 0) {
    throw refusal(
      'noItems',
      { en: 'The order has no items.', zh: '订单中没有任何订单行。' },
      { sheet: report.found.sheet },
    );
  }
  const counts = stated ?? options.quantityUnit ?? options.unit ?? 'skids';
  if (!stated && !options.quantityUnit) {
    report.notice('unitAssumed', {
      en: `The file does not say whether its quantities are skids or parts. They were taken as ${counts}.`,
      zh: `文件未说明数量是滑橇数还是件数，已按${counts === 'skids' ? '滑橇数' : '件数'}处理。`,
    });
  }
  const unit = options.unit ?? counts;
  if (unit === 'skids') leaveOutTerms(lines, report);
  const items = fitItemLimit(convertUnits(lines, counts, unit, context), report);
  assertWithinLimits(items, unit, report.found.sheet);
  return { unit, items, totals: { [counts]: sumOf(lines), [unit]: sumOf(items) } };
}

function leaveOutTerms(lines: OrderItem[], report: Report): void {
  for (const term of PLAN_DETAILS) {
    if (lines.every((line) => line[term] === undefined)) continue;
    const { label, plural, codes } = ROW_FIELDS[term];
    report.notice(codes.leftOut, {
      en: `${plural} were left out: they apply to plans, not to sequences.`,
      zh: `已略过${label.zh}：它只适用于多圈计划，不适用于单个序列。`,
    });
    for (const line of lines) line[term] = undefined;
  }
}

function assertWithinLimits(items: OrderItem[], unit: Unit, sheet: string | undefined): void {
  const faults = [
    ...limitFaults('', 'items', items.length),
    ...limitFaults('', 'colours', new Set(items.map(({ colour }) => colour)).size),
    ...limitFaults('', 'categories', new Set(items.map(({ category }) => category)).size),
    ...limitFaults('', 'skids', unit === 'skids' ? sumOf(items) : 0),
  ];
  if (faults.length > 0) throw new InputError(faults);
  const huge = items.find(({ quantity }) => quantity > LIMITS.parts);
  if (!huge) return;
  const limit = grouped(LIMITS.parts);
  throw refusal(
    'pastLimit',
    { en: `The item is past the limit of ${limit} parts.`, zh: `此订单行超过了 ${limit} 件的上限。` },
    { sheet, row: huge.row },
  );
}
