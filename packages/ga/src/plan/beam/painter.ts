import { leastStock, skidsFor, stepCost, stockAt, timingCost, UNLIMITED } from '../instance.ts';
import type { Layout } from '../layout.ts';
import { sum } from '../sums.ts';
import type { Traits } from '../traits.ts';
import { TUNING } from '../tuning.ts';
import { mayFollow, NONE, UNKNOWN } from '../values.ts';
import { Draft } from './draft.ts';
import type { Gap, Minima } from './gap.ts';
import { Spacer } from './spacer.ts';

/**
 * Fills drafts skid by skid, backwards in time. Seen that way a due date is the moment from which an
 * item may be painted, so nothing is ever late, and each skid stands as near to its date as it can.
 */
export class Painter {
  /** Where the tables of a draft begin. Per group: the slot of the item in hand (at 0), and its parts left. */
  readonly leftAt: number;
  /** Per category: the fixtures used in the lap from `position` on, and those that the skids ahead of the gap leave. */
  readonly usedAt: number;
  private readonly spareAt: number;
  /** Per place on the ring: the category and load in that lap. */
  private readonly ringAt: number;
  private readonly size: number;
  /** Per slot: the parts of the group's earlier slots. */
  readonly partsBefore: Float64Array;
  /** When set, the skids are written here. */
  output: Layout | undefined = undefined;
  work = 0;
  /** What it takes to copy a draft and weigh it. */
  readonly workPerDraft: number;
  private readonly gap: Gap;
  private readonly traits: Traits;
  /** The first so many places on the ring stay empty. */
  private readonly idlePlaces: number;
  private readonly perFixtureChange: number;
  /** Per colour: whether another may follow it alone. */
  private readonly leads: Uint8Array;
  /** The parts that the present visit may still paint. */
  private allowance = Infinity;
  readonly spacer: Spacer | undefined;
  /** Set by `owedBy`: the parts that the colour could paint now. */
  private supply = 0;
  /** Set by `loadFor`, with the skids that the category's run needs from the next one on. */
  private load = 0;
  private owed = 0;

  constructor(gap: Gap, traits: Traits) {
    const { instance, groups, demand } = gap;
    this.gap = gap;
    this.traits = traits;
    this.leads = new Uint8Array(instance.colours);
    for (const leader of gap.leader) if (leader !== NONE) this.leads[leader] = 1;
    this.perFixtureChange = instance.problem.fixtureChangeCost * (instance.lap > 1 ? traits.refit : 1);
    const skids = sum(demand.map((parts, item) => skidsFor(instance, item, parts)));
    const spareShare = 1 - (TUNING.beam.headroom * skids) / (gap.to - gap.from);
    this.idlePlaces = instance.fixturesMatter ? Math.floor(instance.lap * traits.spread * spareShare) : 0;
    this.leftAt = groups.count;
    this.usedAt = 2 * groups.count;
    this.spareAt = this.usedAt + gap.instance.categories;
    this.ringAt = this.spareAt + gap.instance.categories;
    this.spacer = instance.spacings.length > 0 ? new Spacer(gap, this.ringAt + 2 * instance.lap) : undefined;
    this.size = this.spacer?.end ?? this.ringAt + 2 * instance.lap;
    this.workPerDraft =
      2 + ((groups.count + instance.colours + instance.categories) >> 3) + ((this.size - this.ringAt) >> 7);
    this.partsBefore = new Float64Array(groups.items.length);
    for (let group = 0; group < groups.count; group++) {
      for (let slot = groups.start[group] + 1; slot < groups.start[group + 1]; slot++)
        this.partsBefore[slot] = this.partsBefore[slot - 1] + demand[groups.items[slot - 1]];
    }
  }

  /** The draft that has painted nothing. */
  root(): Draft {
    const { instance, groups, demand, layout, to } = this.gap;
    const { lap, length, colourOf, holdingCost, due } = instance;
    const draft = new Draft(this.size, 2 * instance.categories);
    const { tables } = draft;
    tables.fill(UNLIMITED, this.spareAt, this.ringAt).fill(UNKNOWN, this.ringAt);
    this.spacer?.begin(draft);
    let next = to;
    while (next < length && layout.item[next] === NONE) next++;
    draft.position = Math.min(length, to + lap);
    while (draft.position > to)
      this.advance(draft, this.gap.categoryAt(draft.position - 1), layout.load[draft.position - 1]);
    draft.unpainted = next - to;
    if (next < length) draft.colour = colourOf[layout.item[next]];
    for (
      ;
      next < length && (layout.item[next] === NONE || colourOf[layout.item[next]] === draft.colour);
      next++
    )
      if (layout.item[next] !== NONE) draft.colourRun++;
    for (let group = 0; group < groups.count; group++) {
      tables[group] = groups.start[group + 1] - 1;
      tables[this.leftAt + group] = demand[groups.items[tables[group]]];
    }
    for (const item of groups.items) {
      draft.skidsLeft += skidsFor(instance, item, demand[item]);
      draft.sums[instance.categoryOf[item]] += demand[item];
      draft.holdingLeft += holdingCost[item] * demand[item];
      draft.holdingByDue += holdingCost[item] * demand[item] * (due[item] - 1);
    }
    return draft;
  }

  /** Whether a group has parts left that are in time on the skid ahead of `position`. */
  isReady({ tables }: Draft, group: number, position: number): boolean {
    return (
      tables[this.leftAt + group] > 0 && this.gap.deadline[this.gap.groups.items[tables[group]]] >= position
    );
  }

  /** Whether a draft has a run to finish before it may change colour. */
  isBound(draft: Draft): boolean {
    if (draft.colour === NONE) return false;
    if (draft.colourRun === 0 || this.groupOwed(draft) !== NONE) return true;
    const { firstOfColour } = this.gap.groups;
    for (
      let group = firstOfColour[draft.colour];
      draft.colourOwed > 0 && group < firstOfColour[draft.colour + 1];
      group++
    )
      if (draft.tables[this.leftAt + group] > 0) return true;
    return false;
  }

  /** Whether a draft that is not bound may go on with another colour than its own. */
  mayChange(draft: Draft, colour: number): boolean {
    const { instance, groups, colourMinima } = this.gap;
    if (draft.colour !== NONE && !mayFollow(instance.compiled.colour, colour, draft.colour)) return false;
    const position =
      draft.position - (draft.colour === NONE ? 0 : Math.max(0, instance.primerSkids - draft.unpainted));
    if (colourMinima && this.owedBy(draft, colour, position, colourMinima) > this.supply) return false;
    for (let group = groups.firstOfColour[colour]; group < groups.firstOfColour[colour + 1]; group++)
      if (this.isReady(draft, group, position)) return true;
    return false;
  }

  /** Paints a colour back to `until`, or until it runs out. If it has nothing to paint at first, it waits. */
  paint(draft: Draft, colour: number, until: number): void {
    const { instance, colourAhead, primedAt, colourMinima } = this.gap;
    if (colourMinima && colour !== NONE) {
      const owed = this.owedBy(draft, colour, draft.position - instance.primerSkids, colourMinima);
      if (colour !== draft.colour) draft.colourOwed = owed;
    }
    if (colour !== draft.colour) {
      if (draft.colour !== NONE) {
        draft.cost += stepCost(instance, colour, draft.colour);
        draft.primer = instance.primerSkids;
      }
      draft.colour = colour;
      draft.colourRun = 0;
    }
    const earliest = colour === colourAhead || colourAhead === NONE ? 0 : primedAt;
    let hasPainted = false;
    this.allowance = this.leads[colour] ? this.allowanceOf(draft, colour) : Infinity;
    this.work += this.workPerDraft;
    while (draft.position > until) {
      this.work++;
      const isClear =
        colour !== NONE &&
        (draft.position - 1) % instance.lap >= this.idlePlaces &&
        draft.unpainted >= draft.primer &&
        draft.position > earliest &&
        draft.colourRun < instance.colourRun[colour];
      const group: number = isClear ? this.choose(draft, hasPainted) : NONE;
      if (group !== NONE) this.put(draft, group);
      else if (hasPainted) return;
      else this.advance(draft, NONE, 0);
      hasPainted = group !== NONE;
    }
  }

  /** The fewest skids of a visit to a colour that would end at `position`. */
  private owedBy(draft: Draft, colour: number, position: number, { least, whole }: Minima): number {
    const { instance, groups } = this.gap;
    let skids = 0;
    this.supply = 0;
    for (let group = groups.firstOfColour[colour]; group < groups.firstOfColour[colour + 1]; group++) {
      const category = groups.category[group];
      const parts = Math.min(
        this.readyParts(draft, group, position),
        instance.stock[category] - draft.tables[this.usedAt + category],
      );
      this.supply += Math.max(0, parts);
      skids += Math.ceil(parts / instance.room[category]);
    }
    this.work += (groups.firstOfColour[colour + 1] - groups.firstOfColour[colour]) >> 2;
    return this.supply === whole[colour] && skids > 0 ? Math.min(skids, least[colour]) : least[colour];
  }

  private readyParts(draft: Draft, group: number, position: number): number {
    const { groups, deadline } = this.gap;
    let slot = draft.tables[group];
    if (!this.isReady(draft, group, position)) return 0;
    while (slot > groups.start[group] && deadline[groups.items[slot - 1]] >= position) slot--;
    return this.partsLeft(draft, group) - this.partsBefore[slot];
  }

  /** A colour keeps a run's parts back for each visit that is still to come to a colour that may only follow it. */
  private allowanceOf(draft: Draft, colour: number): number {
    const { instance, groups, leader } = this.gap;
    let parts = 0;
    for (let other = 0; other < leader.length; other++) {
      if (other !== colour && leader[other] !== colour) continue;
      let visits = 0;
      for (let group = groups.firstOfColour[other]; group < groups.firstOfColour[other + 1]; group++) {
        const left = this.partsLeft(draft, group);
        if (other === colour) parts += left;
        else visits = Math.max(visits, Math.ceil(left / instance.stock[groups.category[group]]));
      }
      parts -= visits * (this.gap.colourMinima?.least[colour] ?? 1);
    }
    return Math.max(parts, draft.colourOwed, draft.colourRun === 0 ? 1 : 0);
  }

  /** The group in hand, if it can go on and its run is too short, or what it would leave is too little for another. */
  private groupOwed(draft: Draft): number {
    const { instance, groups, categoryMinima } = this.gap;
    const { category, colour } = draft;
    if (!categoryMinima || category < 0) return NONE;
    const group = groups.at[category * instance.colours + colour];
    if (group === NONE || draft.colourRun >= instance.colourRun[colour]) return NONE;
    const isOwed = draft.categoryOwed > 0 || this.partsLeft(draft, group) < categoryMinima.least[category];
    return isOwed && this.loadFor(draft, group) > 0 ? group : NONE;
  }

  /**
   * The group for the next skid: one that keeps its fixture, the one in hand, or the one most pressed. Those that
   * must be spaced go wherever they may, which saves the others to stand between them.
   */
  private choose(draft: Draft, isUnderWay: boolean): number {
    const { instance, groups } = this.gap;
    const { colours, stock, lap, holdingCost, room } = instance;
    const { colour, category, tables } = draft;
    const owing = this.groupOwed(draft);
    if (owing !== NONE) return owing;
    if (instance.fixturesMatter) {
      const below = tables[this.ringAt + 2 * ((draft.position - 1) % lap)];
      const group = below < 0 ? NONE : groups.at[below * colours + colour];
      if (group !== NONE && this.loadFor(draft, group) > 0) return group;
    }
    const current = category < 0 ? NONE : groups.at[category * colours + colour];
    let best = isUnderWay && current !== NONE && this.loadFor(draft, current) > 0 ? current : NONE;
    if (best !== NONE && !this.spacer) return best;
    let most = best === NONE ? 0 : Infinity;
    let mostRules = best === NONE ? 0 : this.rulesOn(best);
    for (let group = groups.firstOfColour[colour]; group < groups.firstOfColour[colour + 1]; group++) {
      const rules = this.rulesOn(group);
      if (rules < mostRules || (rules === mostRules && most === Infinity)) continue;
      if (this.loadFor(draft, group) === 0) continue;
      const pressure =
        (this.partsLeft(draft, group) * this.traits.ownParts + draft.sums[groups.category[group]]) /
          stock[groups.category[group]] +
        holdingCost[groups.items[tables[group]]] * room[groups.category[group]];
      if (pressure <= most && rules === mostRules) continue;
      best = group;
      most = pressure;
      mostRules = rules;
    }
    this.work += (groups.firstOfColour[colour + 1] - groups.firstOfColour[colour]) >> 2;
    if (best !== NONE) this.loadFor(draft, best);
    return best;
  }

  private rulesOn(group: number): number {
    return this.spacer ? this.spacer.rulesOf[group].length : 0;
  }

  partsLeft({ tables }: Draft, group: number): number {
    return this.partsBefore[tables[group]] + tables[this.leftAt + group];
  }

  /** The parts of a group that the next skid should carry, or 0. */
  private loadFor(draft: Draft, group: number): number {
    const { instance, groups, categoryMinima } = this.gap;
    const { tables } = draft;
    if (!this.isReady(draft, group, draft.position)) return 0;
    const category = groups.category[group];
    if (draft.category === category && draft.categoryRun >= instance.categoryRun[category]) return 0;
    if (draft.category >= 0 && !mayFollow(instance.compiled.category, category, draft.category)) return 0;
    this.load = Math.min(instance.room[category], tables[this.leftAt + group], this.allowance);
    // Each skid that is owed needs a part.
    if (draft.colourOwed > 1)
      this.load = Math.min(this.load, Math.max(1, this.supply - draft.colourOwed + 1));
    const stock = instance.stock[category];
    let free = stock === UNLIMITED ? UNLIMITED : this.free(draft, category);
    this.owed = 0;
    if (categoryMinima && categoryMinima.least[category] > 1)
      free = this.freeInRun(draft, group, free, categoryMinima);
    if (free <= 0 || (this.spacer && !this.spacer.allows(draft, group, Math.max(1, this.owed)))) return 0;
    if (free >= this.load) return this.load;
    // A light skid wastes room on the line, and is worth it only where it saves a lap.
    const left = this.partsLeft(draft, group);
    const isWorthIt =
      this.owed > 0 || draft.colourOwed > 0 || Math.ceil((left - free) / stock) < Math.ceil(left / stock);
    this.load = isWorthIt ? free : 0;
    return this.load;
  }

  private free(draft: Draft, category: number): number {
    const { instance, from } = this.gap;
    const { tables } = draft;
    const position = draft.position - 1;
    const place = this.ringAt + 2 * (position % instance.lap);
    const used = tables[this.usedAt + category] - (tables[place] === category ? tables[place + 1] : 0);
    const free = leastStock(instance, category, position, position + instance.lap) - used;
    return position < from + instance.lap ? Math.min(free, this.spare(draft, category, position)) : free;
  }

  /** What the next skid may take of `free`, if its run is to get long enough and to leave enough for another. */
  private freeInRun(draft: Draft, group: number, free: number, minima: Minima): number {
    const { instance, groups, from } = this.gap;
    const category = groups.category[group];
    const [least, room] = [minima.least[category], instance.room[category]];
    const left = this.partsLeft(draft, group);
    const ready = this.readyParts(draft, group, draft.position);
    const sparing = (parts: number): number => (parts >= left ? left : Math.min(parts, left - least));
    const parts = sparing(Math.min(ready, free));
    if (draft.category === category) {
      this.owed = draft.categoryOwed;
      return this.owed > 0 ? Math.min(free, Math.max(1, parts - this.owed + 1)) : parts;
    }
    this.owed = parts === minima.whole[category] ? Math.min(least, Math.ceil(parts / room)) : least;
    // It waits for the fixtures to load a run as fully as it ever can.
    const isFull = parts >= Math.min(this.owed * room, sparing(Math.min(ready, instance.stock[category])));
    const places = Math.min(draft.position - from, instance.colourRun[draft.colour] - draft.colourRun);
    return isFull && this.owed <= places ? parts - this.owed + 1 : 0;
  }

  private spare({ tables }: Draft, category: number, position: number): number {
    const { gap } = this;
    return Math.min(
      tables[this.spareAt + category],
      stockAt(gap.instance, category, position) - gap.heldAt(category, position),
    );
  }

  private put(draft: Draft, group: number): void {
    const { instance, groups, demand } = this.gap;
    const { tables } = draft;
    const { load, output } = this;
    const item = groups.items[tables[group]];
    const left = tables[this.leftAt + group] - load;
    const skids = skidsFor(instance, item, left + load) - skidsFor(instance, item, left);
    draft.skidsLeft -= skids;
    draft.hash =
      (draft.hash + Math.imul(load, Math.imul(group + 1, group * 0x3779b9 + 0x5bd1e995) ^ (group << 13))) | 0;
    tables[this.leftAt + group] = left;
    if (left === 0 && tables[group] > groups.start[group])
      tables[this.leftAt + group] = demand[groups.items[--tables[group]]];
    this.advance(draft, groups.category[group], load);
    draft.sums[groups.category[group]] -= load;
    this.spacer?.put(draft, group, skids);
    this.allowance -= load;
    this.supply -= load;
    draft.colourOwed = Math.max(0, draft.colourOwed - 1);
    draft.categoryOwed = Math.max(0, this.owed - 1);
    draft.colourRun++;
    draft.primer = 0;
    draft.cost += load * timingCost(instance, item, draft.position);
    draft.holdingLeft -= load * instance.holdingCost[item];
    draft.holdingByDue -= load * instance.holdingCost[item] * (instance.due[item] - 1);
    if (!output) return;
    output.item[draft.position] = item;
    output.load[draft.position] = load;
  }

  private advance(draft: Draft, category: number, load: number): void {
    const { gap, usedAt } = this;
    const { lap, stock, categories } = gap.instance;
    const { tables } = draft;
    const position = --draft.position;
    const place = this.ringAt + 2 * (position % lap);
    const below = tables[place];
    if (below >= 0 && stock[below] < UNLIMITED) {
      tables[usedAt + below] -= tables[place + 1];
      draft.sums[categories + below] -= tables[place + 1] * (position + lap);
    }
    if (category >= 0 && stock[category] < UNLIMITED) {
      tables[usedAt + category] += load;
      draft.sums[categories + category] += load * position;
      if (position < gap.from + lap)
        tables[this.spareAt + category] = this.spare(draft, category, position) - load;
    }
    if (this.perFixtureChange > 0) {
      const above = position < gap.from + lap ? gap.categoryAt(position - lap) : UNKNOWN;
      draft.cost +=
        this.perFixtureChange *
        (+(below !== UNKNOWN && below !== category) + +(above !== UNKNOWN && above !== category));
    }
    tables[place] = category;
    tables[place + 1] = load;
    draft.categoryRun = category === draft.category ? draft.categoryRun + 1 : 1;
    draft.category = category;
    draft.unpainted = category === NONE ? draft.unpainted + 1 : 0;
  }
}
