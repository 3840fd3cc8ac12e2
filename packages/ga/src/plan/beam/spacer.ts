import { skidsFor } from '../instance.ts';
import { sum } from '../sums.ts';
import { TUNING } from '../tuning.ts';
import { NONE } from '../values.ts';
import type { Draft } from './draft.ts';
import type { Gap } from './gap.ts';

/** Later than any window reaches. */
const FAR_OFF = 2 ** 29;

/**
 * Keeps drafts within the spacing rules. For each, a draft has a ring of the next `limit` skids that count,
 * its head, and the number that are left to paint.
 */
export class Spacer {
  /** Where its part of a draft's tables ends. */
  readonly end: number;
  /** Per group: the rules that count it. */
  readonly rulesOf: number[][];
  private readonly gap: Gap;
  private readonly ringAt: number[] = [];
  /** Per rule: the share of the line ahead that its skids may need, spaced as closely as they can be, before that tells. */
  private readonly easyShare: number[] = [];
  /** Per rule: the skids ahead of the gap that count, the latest first. */
  private readonly ahead: number[][];

  constructor(gap: Gap, start: number) {
    const { instance, groups, layout, from } = gap;
    const { spacings, opening } = instance;
    this.gap = gap;
    this.end = start;
    for (const { limit } of spacings) {
      this.ringAt.push(this.end);
      this.end += limit + 2;
    }
    this.rulesOf = Array.from(groups.colour, (_, group) =>
      [...spacings.keys()].filter((rule) => spacings[rule].counts[groups.items[groups.start[group]]]),
    );
    this.ahead = spacings.map(({ counts, limit, window, ahead }) => {
      const positions = [...ahead];
      for (let position = Math.max(opening, from - window); position < from; position++)
        if (layout.item[position] !== NONE && counts[layout.item[position]]) positions.push(position);
      return positions.reverse().slice(0, limit);
    });
  }

  /** Enters the skids behind the gap, and those that are to go into it. */
  begin({ tables }: Draft): void {
    const { instance, layout, demand, from, to } = this.gap;
    for (const [rule, { counts, limit, window }] of instance.spacings.entries()) {
      tables.fill(FAR_OFF, this.ringAt[rule], this.ringAt[rule] + limit);
      const skids = sum(demand.map((parts, item) => counts[item] * skidsFor(instance, item, parts)));
      tables.set([0, skids], this.ringAt[rule] + limit);
      const share = Math.min(1, (skids * window) / limit / (to - from));
      this.easyShare[rule] = share + (1 - share) * TUNING.beam.spacingSlack;
      for (let position = Math.min(instance.length, to + window) - 1; position >= to; position--)
        if (layout.item[position] !== NONE && counts[layout.item[position]])
          this.enter(tables, rule, position);
    }
  }

  /** Whether so many skids of a group may stand directly ahead of the draft. */
  allows({ tables, position }: Draft, group: number, skids: number): boolean {
    const first = position - skids;
    for (const rule of this.rulesOf[group]) {
      const { limit, window } = this.gap.instance.spacings[rule];
      if (skids > limit || this.behind(tables, rule, limit - skids + 1) - first < window) return false;
      // Too many in one window may also be some ahead of the gap, these, and some behind.
      const ahead = this.ahead[rule];
      for (let count = 1; count <= limit && first - ahead[count - 1] < window; count++) {
        const more = limit + 1 - count - skids;
        const last = more > 0 ? this.behind(tables, rule, more) : position - 1 + more;
        if (last - ahead[count - 1] < window) return false;
      }
    }
    return true;
  }

  /** Enters the skid that a draft has just painted, by which its item needs so many fewer. */
  put({ tables, position }: Draft, group: number, skids: number): void {
    for (const rule of this.rulesOf[group]) {
      this.enter(tables, rule, position);
      tables[this.ringAt[rule] + this.gap.instance.spacings[rule].limit + 1] -= skids;
    }
  }

  /** By how many places a draft has fallen behind with the skids that must be spaced. */
  lag({ tables, position }: Draft): number {
    const { instance, from } = this.gap;
    let lag = 0;
    for (let rule = 0; rule < this.ringAt.length; rule++) {
      const { limit, window } = instance.spacings[rule];
      const places = (tables[this.ringAt[rule] + limit + 1] * window) / limit;
      lag += Math.max(0, places - this.easyShare[rule] * (position - from));
    }
    return lag;
  }

  /** The position of the nearest skid that counts, for 1, or of a later one. */
  private behind(tables: Int32Array, rule: number, count: number): number {
    const { limit } = this.gap.instance.spacings[rule];
    const at = this.ringAt[rule];
    return tables[at + ((tables[at + limit] + limit - count) % limit)];
  }

  private enter(tables: Int32Array, rule: number, position: number): void {
    const { limit } = this.gap.instance.spacings[rule];
    const at = this.ringAt[rule];
    tables[at + tables[at + limit]] = position;
    tables[at + limit] = (tables[at + limit] + 1) % limit;
  }
}
