import { firstAbove } from '../first-above.ts';
import { itemsOfColour } from '../groups.ts';
import { skidsFor, stepCost, UNLIMITED } from '../instance.ts';
import type { Traits } from '../traits.ts';
import { TUNING } from '../tuning.ts';
import { mayFollow, NONE } from '../values.ts';
import type { Draft } from './draft.ts';
import type { Forecast } from './forecast.ts';
import type { Gap } from './gap.ts';
import type { Painter } from './painter.ts';

/** The visits of a colour that has nothing left. */
const DONE = -1;

/** Guesses what a draft will cost when it is finished. Only drafts that have got equally far need compare well. */
export class Outlook {
  private readonly gap: Gap;
  private readonly painter: Painter;
  private readonly traits: Traits;
  /** The cost of a typical change, in which the guesses are made. */
  private readonly unit: number;
  private readonly perSkidHolding: number;
  private readonly perSkidLeft: number;
  private readonly perReadyColour: number;
  /** With every skid as late as it can be, one after another: the idle skids ahead of each, and sums of those. */
  private readonly idle: Int32Array;
  private readonly idleSums: Float64Array;
  /** Where parts pay to be early: each colour's deadlines, in rising order. */
  private readonly deadlines: Int32Array[] | undefined;
  /** Per colour, set by `weighColours`: the visits that it still needs, and its skids left. */
  private readonly visits: Float64Array;
  private readonly skidsLeft: Float64Array;
  /** Takes the place of the guesses at visits and holding costs. */
  private readonly forecast: Forecast | undefined;

  constructor(gap: Gap, painter: Painter, traits: Traits, root: Draft, forecast?: Forecast) {
    const { instance, groups, demand, deadline, from, to } = gap;
    this.gap = gap;
    this.painter = painter;
    this.traits = traits;
    this.forecast = forecast;
    this.skidsLeft = new Float64Array(instance.colours);
    this.unit = Math.max(instance.changeCost, 2 * instance.problem.fixtureChangeCost) || 1;
    this.perSkidHolding = root.holdingLeft / root.skidsLeft;
    const { backlogLap, holdingInBacklog } = TUNING.beam;
    // Where parts pay to be early, that already tells against leaving them for an earlier skid.
    this.perSkidLeft = Math.max(
      0,
      traits.backlog / Math.max(instance.lap, backlogLap) -
        (holdingInBacklog * this.perSkidHolding) / instance.lap / this.unit,
    );
    // Where the ring's layout says when a colour should come round, that it is ready says little.
    this.perReadyColour = instance.fixturesMatter && this.perSkidHolding === 0 ? 0 : traits.ready;
    this.visits = new Float64Array(instance.colours);
    const deadlinesOf = (colour: number): Int32Array =>
      itemsOfColour(groups, colour)
        .map((item) => deadline[item])
        .sort();
    this.deadlines = this.perSkidHolding > 0 ? [...this.visits.keys()].map(deadlinesOf) : undefined;
    const idle = new Int32Array(Math.min(root.skidsLeft, to - from));
    let skid = idle.length;
    let position = to;
    for (const item of groups.items.toSorted((a, b) => deadline[b] - deadline[a])) {
      position = Math.min(position, deadline[item]);
      for (let skids = skidsFor(instance, item, demand[item]); skids > 0 && skid > 0; skids--) {
        skid--;
        position--;
        idle[skid] = position - skid;
      }
    }
    this.idle = idle;
    this.idleSums = new Float64Array(idle.length + 1);
    for (skid = 0; skid < idle.length; skid++) this.idleSums[skid + 1] = this.idleSums[skid] + idle[skid];
  }

  of(draft: Draft): number {
    const { gap, traits, visits } = this;
    const { leader } = gap;
    const pressure = traits.pressure * this.pressure(draft);
    const ofColours = this.perSkidLeft * draft.skidsLeft + this.weighColours(draft);
    let guess = this.forecast ? pressure : ofColours + pressure;
    let allVisits = 0;
    for (let colour = 0; colour < visits.length; colour++) {
      const own = Math.max(0, visits[colour]);
      allVisits += own;
      if (leader[colour] === NONE) continue;
      const needed = own + (colour === draft.colour ? 1 : 0);
      const led = visits[leader[colour]];
      if (led === DONE && leader[colour] !== gap.colourAhead) guess += TUNING.beam.perDeadEnd * needed;
      else allVisits += Math.max(0, needed - Math.max(0, led));
    }
    const over = draft.skidsLeft + allVisits * gap.instance.primerSkids - (draft.position - gap.from);
    guess += (this.forecast ? 0 : traits.visit) * allVisits + TUNING.beam.perSkidOver * Math.max(0, over);
    if (this.painter.spacer) guess += TUNING.beam.perLag * this.painter.spacer.lag(draft);
    const ahead =
      this.forecast?.costAhead(draft.position, draft.colour, this.skidsLeft) ?? this.holding(draft);
    return draft.cost + this.unit * guess + ahead;
  }

  /** The cost of a draft that has reached the start of the gap. What it leaves short outweighs the rest. */
  atEnd(draft: Draft): number {
    const { instance, colourAhead, groups } = this.gap;
    const { colour } = draft;
    const mayBegin = (): boolean =>
      draft.colourOwed === 0 && mayFollow(instance.compiled.colour, colourAhead, colour);
    const joins = colour === NONE || colour === colourAhead || mayBegin();
    let short = draft.skidsLeft + (joins ? 0 : draft.colourRun);
    for (let group = 0; group < groups.count; group++)
      if (draft.tables[this.painter.leftAt + group] > 0) short += TUNING.beam.perDeadEnd;
    const perSkidShort = this.unit + (this.perSkidHolding * instance.length) / instance.lap;
    return (
      draft.cost + (colour === NONE ? 0 : stepCost(instance, colourAhead, colour)) + perSkidShort * short
    );
  }

  /** The ring holds one stock at a time, so a colour needs a visit for each stock of its hungriest category. */
  private weighColours(draft: Draft): number {
    const { painter, traits, visits } = this;
    const { instance, groups, deadline, colourMinima } = this.gap;
    const { stock, room, colourRun } = instance;
    const { tables, position } = draft;
    let guess = 0;
    for (let colour = 0; colour < visits.length; colour++) {
      const isCurrent = colour === draft.colour;
      let stocks = 0;
      let skids = 0;
      let allParts = 0;
      let isReady = false;
      for (let group = groups.firstOfColour[colour]; group < groups.firstOfColour[colour + 1]; group++) {
        if (tables[painter.leftAt + group] === 0) continue;
        const category = groups.category[group];
        const parts = painter.partsLeft(draft, group);
        const isAllReady = isCurrent && deadline[groups.items[groups.start[group]]] >= position;
        isReady ||= painter.isReady(draft, group, position);
        allParts += parts;
        skids += parts / room[category];
        stocks = Math.max(
          stocks,
          (parts - (isAllReady ? stock[category] - tables[painter.usedAt + category] : 0)) / stock[category],
        );
      }
      if (colourRun[colour] < UNLIMITED)
        stocks = Math.max(
          stocks,
          (skids + (isCurrent ? draft.colourRun - colourRun[colour] : 0)) / colourRun[colour],
        );
      const isTooLittle =
        colourMinima && allParts < colourMinima.least[colour] && allParts !== colourMinima.whole[colour];
      if (isTooLittle && allParts > 0 && !(isCurrent && stocks <= 0)) guess += TUNING.beam.perDeadEnd;
      this.skidsLeft[colour] = skids;
      visits[colour] = skids > 0 ? Math.ceil(stocks) : DONE;
      guess += traits.partVisit * stocks + (isReady && !isCurrent ? this.waiting(colour, position) : 0);
    }
    return guess;
  }

  /** For a colour whose parts are ready and wait. The sooner it must come round for an earlier date, the less that costs. */
  private waiting(colour: number, position: number): number {
    if (!this.deadlines) return this.perReadyColour;
    const deadlines = this.deadlines[colour];
    const earlier = firstAbove(deadlines, deadlines.length, position - 1);
    if (earlier === 0) return 2 * this.perReadyColour;
    const distance = position - deadlines[earlier - 1];
    const usual = (TUNING.beam.soon * (this.gap.to - this.gap.from)) / deadlines.length;
    return (2 * this.perReadyColour * distance) / (distance + usual);
  }

  /** Grows with the square of the laps by which each category's parts eat into its reserve. */
  private pressure({ tables, sums, position }: Draft): number {
    const { stock, lap, categories } = this.gap.instance;
    const lapsLeft = (position - this.gap.from) / lap + 1 - this.traits.reserve;
    let pressure = 0;
    for (let category = 0; category < categories; category++) {
      const left = sums[category];
      if (stock[category] === UNLIMITED || left === 0) continue;
      const used = tables[this.painter.usedAt + category];
      const waiting = used - (sums[categories + category] - used * position) / lap;
      const over = (left + Math.min(left, waiting)) / stock[category] - lapsLeft;
      if (over > 0) pressure += over * over;
    }
    return pressure;
  }

  /** The holding cost of what is left, were it painted as late as its dates and the line allow. */
  private holding({ skidsLeft, position, holdingLeft, holdingByDue }: Draft): number {
    if (this.perSkidHolding === 0) return 0;
    const { idle, idleSums, perSkidHolding } = this;
    const skids = Math.min(skidsLeft, idle.length);
    const slack = position - skids;
    const unhurried = firstAbove(idle, skids, slack);
    const positions = idleSums[unhurried] + (skids - unhurried) * slack + (skids * (skids - 1)) / 2;
    return (
      (holdingByDue - perSkidHolding * positions - (holdingLeft - perSkidHolding * skids) * position) /
      this.gap.instance.lap
    );
  }
}
