import { grouped, InputError, LIMITS, limitFaults } from '@paintloop/model';
import { type Catalogue, dictionaryOf, EMPTY_CATALOGUE } from '../../catalogue.ts';
import type { Source, Unit } from '../../options.ts';
import { type Reading, Report, refusal } from '../../report.ts';
import { chooseSheet } from '../../tables/table.ts';
import type { OrderContext, OrderItem, OrderOptions, WrittenOrder } from './context.ts';
import { readGrid } from './grid.ts';
import { fitOf, layoutOf, readTable } from './layout.ts';
import { fitItemLimit } from './merge.ts';
import { type ImportProfile, openWithProfile, profileOf } from './profile.ts';
import { convertUnits, sumOf } from './units.ts';

export interface OrderSheet {
  /** What the items' quantities count. */
  unit: Unit;
  items: OrderItem[];
  /** Each is present when the file or the items count it. */
  totals: Partial<Record<Unit, number>>;
  /** The options of this reading with the file's headers: what to save, so as not to be asked again. */
  profile: ImportProfile;
}

export function readOrder(
  source: Source,
  given: OrderOptions = {},
  catalogue: Catalogue = EMPTY_CATALOGUE,
): Promise<Reading<OrderSheet>> {
  const report = new Report();
  const today = given.start ?? new Date().toISOString().slice(0, 10);
  return report.of(async () => {
    const { sheets, options } = await openWithProfile(source, given, report);
    const context = { options, catalogue, dictionary: dictionaryOf(catalogue), report, today };
    const found = chooseSheet(
      sheets.map((sheet) => layoutOf(sheet, context)),
      fitOf,
      report,
    );
    const read = found && ('across' in found ? readGrid(found, context) : readTable(found, context));
    if (!read || report.failed) return undefined;
    // An assumed unit is kept, or today's parts would be tomorrow's skids in another kind of order.
    const quantityUnit = options.quantityUnit ?? (read.unit ? undefined : options.unit);
    const profile = profileOf(found.sheet, { ...context, options: { ...options, quantityUnit } });
    return { ...finish(read, context), profile };
  });
}

function finish(
  { items: written, unit: stated }: WrittenOrder,
  context: OrderContext,
): Omit<OrderSheet, 'profile'> {
  const { options, report } = context;
  if (written.length === 0) {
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
  const items = fitItemLimit(convertUnits(written, counts, unit, context), report);
  assertWithinLimits(items, unit, report.found.sheet);
  return { unit, items, totals: { [counts]: sumOf(written), [unit]: sumOf(items) } };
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
