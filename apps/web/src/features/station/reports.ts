import { type List, placeAt } from './lists.ts';
import type { Entry } from './outbox.ts';

/** From one position of the line to another. */
export interface Move {
  from: number;
  to: number;
}

/** Something amiss, or mended, that can be undone by itself. */
export interface Incident {
  kind: 'SCRAPPED' | 'MISSING' | 'FIXTURES_OUT' | 'FIXTURES_BACK';
  /** Of parts or fixtures. */
  count: number;
  category: string;
  /** Of the skid that lost parts. */
  position: number | null;
  note: string | null;
}

/** What the station tells the server. Browsers keep these across upgrades, so the shape may only grow. */
export type Report = { occurredAt?: string } & (
  | (Move & { kind: 'LOADED' | 'UNLOADED'; releaseId: string; loadedSkids: number })
  | (Incident & { kind: 'SCRAPPED' | 'MISSING'; releaseId: string; skid: number })
  | (Incident & { kind: 'FIXTURES_OUT' | 'FIXTURES_BACK' })
  | { kind: 'UNDONE'; eventId?: string; reportKey?: string; incident: Incident }
);

/** The reports that count on this screen, but that the server's last word does not hold yet. */
export function unheardOf(entries: readonly Entry<Report>[], eventCount: number): Entry<Report>[] {
  return entries.filter(({ logged = Infinity, refusal }) => refusal === undefined && logged > eventCount);
}

/** Where the server will be once it has these reports. One that it has already changes nothing. */
export function positionAfter(position: number, reports: readonly Report[]): number {
  return reports.reduce((at, report) => {
    if (report.kind === 'LOADED') return Math.max(at, report.to);
    return report.kind === 'UNLOADED' ? Math.min(at, report.to) : at;
  }, position);
}

/** Confirms the skids up to a position, or takes back those from it on. */
export function moveReport(lists: readonly List[], { from, to }: Move): Report | undefined {
  const list = placeAt(lists, to > from ? to - 1 : to)?.list;
  const kind = to > from ? 'LOADED' : 'UNLOADED';
  return list && { kind, from, to, releaseId: list.id, loadedSkids: to - list.startsAt };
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

/** The fixtures that are out by category, once the server has these reports. */
export function fixturesOutAfter(
  out: readonly { category: string; fixtures: number }[],
  reports: readonly Report[],
): Map<string, number> {
  const counts = new Map(out.map(({ category, fixtures }) => [category, fixtures]));
  for (const report of reports) {
    const [incident, sign] = report.kind === 'UNDONE' ? [report.incident, -1] : [report, 1];
    if (incident.kind !== 'FIXTURES_OUT' && incident.kind !== 'FIXTURES_BACK') continue;
    const change = sign * (incident.kind === 'FIXTURES_OUT' ? incident.count : -incident.count);
    counts.set(incident.category, (counts.get(incident.category) ?? 0) + change);
  }
  return new Map([...counts].filter(([, fixtures]) => fixtures > 0));
}
