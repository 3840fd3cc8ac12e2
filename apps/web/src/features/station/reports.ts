import { categoriesAt, type List, paintedSkids, placeAt, reportableLots } from './lists.ts';
import type { Entry } from './outbox.ts';

/** From one position of the line to another. */
export interface Move {
  from: number;
  to: number;
}

/** Something amiss, or mended, that can be undone by itself. */
export interface Incident {
  kind: (typeof INCIDENT_KINDS)[number];
  /** Of parts or fixtures. */
  count: number;
  category: string;
  /** Of the skid that lost parts. */
  position: number | null;
  note: string | null;
}

/** What the station tells the server. Browsers keep these across upgrades, so the shape may only grow. */
export type Report = { occurredAt?: string; author?: { id: string; name: string } } & (
  | (Move & { kind: 'LOADED'; releaseId: string; loadedSkids: number })
  | (Move & {
      kind: 'UNLOADED';
      releaseId: string;
      loadedSkids: number;
      fromLoadedSkids?: number;
      reportKey?: string;
    })
  | (Incident & { kind: 'SCRAPPED' | 'MISSING'; releaseId: string; skid: number })
  | (Incident & { kind: 'FIXTURES_OUT' | 'FIXTURES_BACK' })
  | { kind: 'UNDONE'; eventId?: string; reportKey?: string; incident: Incident }
);

export const INCIDENT_KINDS = ['SCRAPPED', 'MISSING', 'FIXTURES_OUT', 'FIXTURES_BACK'] as const;

/** The reports that count on this screen, but that the server's last word does not hold yet. */
export function unheardOf(entries: readonly Entry<Report>[], eventCount: number): Entry<Report>[] {
  return entries.filter(({ logged = Infinity, refusal }) => refusal === undefined && logged > eventCount);
}

/** Where the server will be once it has these reports. One that it has already changes nothing. */
export function positionAfter(position: number, reports: readonly Report[]): number {
  return reports.reduce((at, report) => {
    if (report.kind === 'LOADED') return Math.max(at, report.to);
    return report.kind === 'UNLOADED' && at === report.from ? report.to : at;
  }, position);
}

/**
 * Confirms the skids up to a position, or takes back those from it on. An undo says what it undoes, since others
 * may have reported by the time it arrives.
 * @param unheard this device's reports, of which one may be the confirmation that is undone
 */
export function moveReport(
  lists: readonly List[],
  { from, to }: Move,
  unheard: readonly Entry<Report>[] = [],
): Report | undefined {
  const list = placeAt(lists, to > from ? to - 1 : to)?.list;
  if (!list) return undefined;
  const move = { from, to, releaseId: list.id, loadedSkids: to - list.startsAt };
  if (to > from) return { ...move, kind: 'LOADED' };
  const undone = unheard.findLast(({ report }) => report.kind === 'LOADED' && report.to === from);
  return { ...move, kind: 'UNLOADED', fromLoadedSkids: from - list.startsAt, reportKey: undone?.key };
}

/**
 * What one touch reports: a part of the last skid that took any, a fixture of the category in hand, or the return of
 * one of those that went out last. Undefined where there is none.
 * @param out by category, those that went out last first
 */
export function oneTouchReports(
  lists: readonly List[],
  position: number,
  out: readonly string[],
): Record<Incident['kind'], Report | undefined> {
  const one = { count: 1, note: null, position: null };
  const [inHand] = categoriesAt(lists, position).keys();
  const hung = reportableLots(lists, position).at(0);
  function loss(kind: 'SCRAPPED' | 'MISSING'): Report | undefined {
    if (!hung) return undefined;
    const { list, lot, span } = hung;
    const [{ skid }] = paintedSkids(lot, span);
    const category = lot.category?.name ?? '';
    return { ...one, kind, category, releaseId: list.id, skid, position: list.startsAt + skid };
  }
  return {
    SCRAPPED: loss('SCRAPPED'),
    MISSING: loss('MISSING'),
    FIXTURES_OUT: inHand ? { ...one, kind: 'FIXTURES_OUT', category: inHand } : undefined,
    FIXTURES_BACK: out[0] ? { ...one, kind: 'FIXTURES_BACK', category: out[0] } : undefined,
  };
}

/**
 * What this device has reported since it last moved the line, and Undo therefore takes back first. `sum` adds
 * up the like reports that end with it, so that a second touch shows.
 * @param undoneKeys of the reports that the server knows to be taken back
 */
export function lastIncident(
  entries: readonly Entry<Report>[],
  undoneKeys: readonly (string | null)[],
): { key: string; incident: Incident; sum: Incident } | undefined {
  const standing = new Map<string, Incident>();
  for (const { key, report, refusal } of entries) {
    if (refusal !== undefined || undoneKeys.includes(key)) continue;
    if (report.kind === 'UNDONE') standing.delete(report.reportKey ?? '');
    else if ('count' in report) standing.set(key, report);
    else standing.clear();
  }
  const [last, ...earlier] = [...standing].reverse();
  if (!last) return undefined;
  const [key, incident] = last;
  const sum = { ...incident };
  for (const [, { kind, category, count, position }] of earlier) {
    if (kind !== sum.kind || category !== sum.category) break;
    sum.count += count;
    if (position !== sum.position) sum.position = null;
  }
  return { key, incident, sum };
}

/**
 * Where Undo leads: to before the confirmation that ended here, whoever made it, but by a lot at most.
 * Where that is not known, one skid back.
 */
export function undoTarget(
  lists: readonly List[],
  position: number,
  moves: readonly Move[],
): number | undefined {
  const { list, lot } = placeAt(lists, position - 1) ?? {};
  if (!list || !lot) return undefined;
  const last = moves.findLast(({ from, to }) => to === position && from < to);
  return Math.max(list.startsAt + lot.start, last?.from ?? position - 1);
}

/** Shares parts out over skids in the order given. Undefined when they do not hold that many. */
export function spread(
  parts: number,
  skids: readonly { skid: number; load: number }[],
): { skid: number; parts: number }[] | undefined {
  let left = parts;
  const shares = skids.flatMap(({ skid, load }) => {
    const share = Math.min(left, load);
    left -= share;
    return share > 0 ? { skid, parts: share } : [];
  });
  return left === 0 ? shares : undefined;
}

/** A move, cut where it goes forward over a takeover: a queued list can be reported on only once it is current. */
export function stepsTo(lists: readonly List[], from: number, to: number): Move[] {
  const stops = [from, ...lists.map(({ startsAt }) => startsAt).filter((at) => at > from && at < to), to];
  return stops.slice(1).map((stop, index) => ({ from: stops[index], to: stop }));
}

/**
 * The fixtures that are out by category, once the server has these reports. Those that went out last come first.
 * @param heard what the server has had lately, the latest first
 */
export function fixturesOutAfter(
  out: readonly { category: string; fixtures: number }[],
  reports: readonly Report[],
  heard: readonly { kind: string; category: string }[] = [],
): Map<string, number> {
  const counts = new Map(out.map(({ category, fixtures }) => [category, fixtures]));
  for (const report of reports) {
    const [incident, sign] = report.kind === 'UNDONE' ? [report.incident, -1] : [report, 1];
    if (incident.kind !== 'FIXTURES_OUT' && incident.kind !== 'FIXTURES_BACK') continue;
    const change = sign * (incident.kind === 'FIXTURES_OUT' ? incident.count : -incident.count);
    counts.set(incident.category, (counts.get(incident.category) ?? 0) + change);
  }
  const lately = [...reports.filter((report) => 'count' in report).reverse(), ...heard].flatMap(
    ({ kind, category }) => (kind === 'FIXTURES_OUT' ? category : []),
  );
  const all = [...lately, ...counts.keys()].map((category) => [category, counts.get(category) ?? 0] as const);
  return new Map(all.filter(([, fixtures]) => fixtures > 0));
}
