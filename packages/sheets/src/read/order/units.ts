import { counted, grouped } from '@paintloop/model';
import type { Unit } from '../../options.ts';
import type { OrderContext, OrderItem, WrittenItem } from './context.ts';

export const sumOf = (items: readonly OrderItem[]): number =>
  items.reduce((sum, { quantity }) => sum + quantity, 0);

/** Turns parts into skids, or skids into parts, and says how. */
export function convertUnits(
  written: WrittenItem[],
  from: Unit,
  to: Unit,
  { options, catalogue, report }: OrderContext,
): OrderItem[] {
  const ofCategory = new Map(catalogue.categories.map(({ name, partsPerSkid }) => [name, partsPerSkid]));
  const used = new Set<number>();
  let assumed = 0;
  const items = written.map(({ partsPerSkid: ofRow, ...item }) => {
    if (from === to) return item;
    const known = ofRow ?? ofCategory.get(item.category) ?? options.partsPerSkid ?? options.linePartsPerSkid;
    if (known === undefined) assumed++;
    const partsPerSkid = known ?? 1;
    used.add(partsPerSkid);
    // A skid carries one item, so each row's last skid may go part-loaded.
    return {
      ...item,
      quantity: to === 'skids' ? Math.ceil(item.quantity / partsPerSkid) : item.quantity * partsPerSkid,
    };
  });
  if (from === to) return items;
  const [before, after] = [sumOf(written), sumOf(items)];
  const rates = [...used].sort((a, b) => a - b);
  const [least, most] = [rates[0], rates[rates.length - 1]];
  const rate =
    least === most
      ? { en: counted(least, 'part'), zh: `${least}` }
      : { en: `${least} to ${most} parts`, zh: `${least} 至 ${most}` };
  const rounded = most > 1;
  report.notice(
    to === 'skids' ? 'partsToSkids' : 'skidsToParts',
    to === 'skids'
      ? {
          en: `${counted(before, 'part')} became ${counted(after, 'skid')}, at ${rate.en} a skid${rounded ? ' with each row rounded up' : ''}.`,
          zh: `按每橇 ${rate.zh} 件${rounded ? '、每行向上取整' : ''}，${grouped(before)} 件折合 ${grouped(after)} 个滑橇。`,
        }
      : {
          en: `${counted(before, 'skid')} became ${counted(after, 'part')}, at ${rate.en} a skid.`,
          zh: `按每橇 ${rate.zh} 件，${grouped(before)} 个滑橇折合 ${grouped(after)} 件。`,
        },
  );
  if (assumed > 0) {
    const all = assumed === written.length;
    report.notice('partsPerSkidAssumed', {
      en: `Parts per skid is not given${all ? '' : ` for ${counted(assumed, 'row')}`}, so 1 was assumed.`,
      zh: `${all ? '' : `有 ${assumed} 行`}未给出每橇件数，已按 1 件计。`,
    });
  }
  return items;
}
