import { nameKey } from '@paintloop/model';
import { type Row, textOf } from '../../files/sheet.ts';
import { quote, rowsNamed, someOf } from '../../report.ts';
import { askForColumn } from '../../tables/table.ts';
import { CANCELLED, FINISHED, NEGATION } from '../../tables/vocabulary.ts';
import type { OrderContext, OrderOptions } from './context.ts';
import { nameOf, type OrderTable } from './order-table.ts';

type Verdict = 'read' | 'skip' | 'ask';

/** Beyond this many different values, a column is no status. */
const MOST_STATUSES = 1_000;
const SHOWN_STATUSES = 100;

function verdictOn(status: string, { keepStatuses, closedRows }: OrderOptions): Verdict {
  if (keepStatuses?.length) {
    const kept = keepStatuses.map(nameKey);
    if (kept.includes(nameKey(status))) return 'read';
    // SAP lists several codes in a cell: REL PRT MACM.
    const codes = /^[\p{Lu} ]+$/u.test(status) ? status.split(/ +/).filter(({ length }) => length <= 4) : [];
    if (!codes.some((code) => kept.includes(nameKey(code)))) return 'skip';
  }
  if (closedRows === 'read' || NEGATION.foundIn(status)) return 'read';
  if (CANCELLED.foundIn(status)) return 'skip';
  return FINISHED.foundIn(status) ? (closedRows ?? 'ask') : 'read';
}

/** The rows that their status keeps out of the order. Says what was left out, and what was not. */
export function rowsOfOtherStatus(table: OrderTable, rows: Row[], context: OrderContext): Set<Row> {
  const { options, report } = context;
  const column = table.all[table.columns.status ?? -1];
  if (!column && options.keepStatuses?.length) askForColumn(table, 'status', report);
  if (!column) return new Set();
  const verdicts = new Map<string, Verdict>();
  const skipped = new Set<Row>();
  let doubtful: Row | undefined;
  for (const row of rows) {
    const status = textOf(row.cells[column.index]);
    const verdict = verdicts.get(status) ?? verdictOn(status, options);
    if (verdicts.size < MOST_STATUSES) verdicts.set(status, verdict);
    if (verdict === 'skip') skipped.add(row);
    if (verdict === 'ask') doubtful ??= row;
  }
  report.found.statuses = [...verdicts].slice(0, SHOWN_STATUSES).map(([status, verdict]) => ({
    status,
    isRead: verdict === 'read',
    isClosed: verdictOn(status, {}) !== 'read',
  }));
  const statuses = (...wanted: Verdict[]): string[] =>
    [...verdicts].filter(([, verdict]) => wanted.includes(verdict)).map(([status]) => quote(status));
  const name = nameOf(column);
  if (doubtful) {
    const closed = someOf(statuses('ask', 'skip'));
    report.ask(
      { sheet: table.sheet.name, row: doubtful.number, column: column.index },
      'closedRows',
      {
        en: `${name} says ${closed.en} of some rows. Are those left out, or still to be painted?`,
        zh: `有些行的 ${name} 为 ${closed.zh}。这些行是略过，还是仍需喷涂？`,
      },
      {
        option: 'closedRows',
        choices: [
          { value: 'skip', label: { en: 'Leave them out', zh: '略过这些行' } },
          { value: 'read', label: { en: 'Paint them', zh: '仍需喷涂' } },
        ],
      },
    );
    return skipped;
  }
  if (skipped.size > 0) {
    const [left, where] = [someOf(statuses('skip')), rowsNamed([...skipped].map(({ number }) => number))];
    report.notice('statusLeftOut', {
      en: `Left out because ${name} is ${left.en}: ${where.en}.`,
      zh: `因 ${name} 为 ${left.zh} 而略过：${where.zh}。`,
    });
  }
  if (statuses('read').length > 1 && !options.keepStatuses?.length) {
    const read = someOf(statuses('read'));
    report.notice('statusesRead', {
      en: `Rows whose ${name} is ${read.en} were all read as still to be painted.`,
      zh: `${name} 为 ${read.zh} 的行均已按待喷涂读取。`,
    });
  }
  return skipped;
}
