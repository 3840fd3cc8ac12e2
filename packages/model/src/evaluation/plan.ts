import { countSkids, isPainted, paintedPerItem } from '../blocks.ts';
import { deadlinesOf, usableSkidsOf } from '../clock.ts';
import { type FixtureLimits, fixtureLimits, stockAt } from '../fixtures.ts';
import { lastLoaded, lastPainted, primersAhead } from '../loaded.ts';
import { counted, grouped, message } from '../message.ts';
import type { Block } from '../schema/block.ts';
import type { PlanItem } from '../schema/order-row.ts';
import type { PlanProblem } from '../schema/problem.ts';
import type { Violation } from '../schema/result.ts';
import { timingCosts } from './timing.ts';

export interface PlanEvaluation {
  shortfall: number;
  weightedShortfall: number;
  fixtureChanges: number;
  /** Holding and late costs. */
  timingCost: number;
  /** Of the line's limits; rules are judged elsewhere. */
  violations: Violation[];
}

/** A plan skid by skid, in typed arrays: a cancelled solve waits while its plan is judged. */
interface Loading {
  /** The skids that come first here and were loaded before the plan: at most a lap. */
  ahead: number;
  categories: number;
  /** Numbered from 1; 0 for primer and empty skids. */
  category: Int32Array;
  load: Float64Array;
}

export function evaluatePlan(problem: PlanProblem, sequence: readonly Block[]): PlanEvaluation {
  const { items, line } = problem;
  const limitsOf = fixtureLimits(problem);
  const limits = items.map(({ category }) => limitsOf(category));
  const deadlines = deadlinesOf(problem);
  const loading = loadingOf(problem, sequence);
  const short = paintedPerItem(problem, sequence).map((painted, item) =>
    Math.max(0, items[item].parts - painted),
  );
  const { holding, late } = timingCosts(problem, sequence, deadlines);
  return {
    shortfall: short.reduce((sum, parts) => sum + parts, 0),
    weightedShortfall: short.reduce((sum, parts, item) => sum + parts * (items[item].priority ?? 1), 0),
    fixtureChanges: changesIn(loading, line.skidsPerLap).length,
    timingCost: holding + late,
    violations: [
      ...loadingViolations(problem, sequence, limits, deadlines),
      ...stockViolations(problem, sequence, limits, inUseIn(loading, line.skidsPerLap)),
    ],
  };
}

/** The skids whose category differs from the skid one lap earlier, which may be among the loaded. */
export function fixtureChangePositions(problem: PlanProblem, sequence: readonly Block[]): number[] {
  return changesIn(loadingOf(problem, sequence), problem.line.skidsPerLap);
}

/** Names come from the items, since a block may spell them otherwise. */
function loadingOf({ items, line }: PlanProblem, sequence: readonly Block[]): Loading {
  const numbers = new Map<string, number>();
  const numberOf = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size + 1).size;
  const ofItem = items.map((item) => numberOf(item.category));
  const loaded = lastLoaded(line, line.skidsPerLap);
  const ahead = countSkids(loaded);
  const length = ahead + countSkids(sequence);
  const category = new Int32Array(length);
  const load = new Float64Array(length);
  let position = 0;
  for (const block of [...loaded, ...sequence]) {
    const end = position + block.skids;
    if (isPainted(block)) {
      const number = ('item' in block ? ofItem[block.item as number] : undefined) ?? numberOf(block.category);
      for (; position < end; position++) {
        category[position] = number;
        load[position] = block.load ?? 0;
      }
    }
    position = end;
  }
  return { ahead, categories: numbers.size, category, load };
}

function changesIn({ ahead, category }: Loading, skidsPerLap: number): number[] {
  const positions: number[] = [];
  for (let position = skidsPerLap; position < category.length; position++) {
    if (category[position] !== category[position - skidsPerLap]) positions.push(position - ahead);
  }
  return positions;
}

/** At each painted skid, the fixtures of its category on the ring once it is loaded. */
function inUseIn({ ahead, categories, category, load }: Loading, skidsPerLap: number): Float64Array {
  const inUse = new Float64Array(categories + 1);
  const onRing = new Float64Array(category.length);
  for (let position = 0; position < category.length; position++) {
    if (position >= skidsPerLap) inUse[category[position - skidsPerLap]] -= load[position - skidsPerLap];
    inUse[category[position]] += load[position];
    onRing[position] = inUse[category[position]];
  }
  return onRing.subarray(ahead);
}

function* stockViolations(
  { items }: PlanProblem,
  sequence: readonly Block[],
  limits: FixtureLimits[],
  onRing: Float64Array,
): Iterable<Violation> {
  let position = 0;
  for (const block of sequence) {
    const end = position + block.skids;
    if (isPainted(block)) {
      while (position < end && onRing[position] <= stockAt(limits[block.item], position)) position++;
      if (position < end) {
        const { category } = items[block.item];
        const [needed, stock] = [onRing[position], stockAt(limits[block.item], position)];
        yield {
          position,
          item: block.item,
          ...message('outOfFixtures', {
            en: `The ring needs ${counted(needed, 'fixture')} of ${category} here; the stock is ${grouped(stock)}.`,
            zh: `此处线上需要 ${needed} 个${category}支架，而库存为 ${stock} 个。`,
          }),
        };
      }
    }
    position = end;
  }
}

/** Loads, primer skids, deadlines and the plan's length. */
function* loadingViolations(
  problem: PlanProblem,
  sequence: readonly Block[],
  limits: FixtureLimits[],
  deadlines: number[],
): Iterable<Violation> {
  const { skidsPerLap, laps, primerSkids } = problem.line;
  const usable = usableSkidsOf(problem);
  let lastColour = lastPainted(problem.line)?.colour;
  let primers = primersAhead(problem.line);
  let position = 0;
  for (const block of sequence) {
    if (isPainted(block)) {
      const { item, load = 0 } = block;
      const { category, colour } = problem.items[item];
      const { partsPerSkid } = limits[item];
      if (!Number.isInteger(load) || load < 1 || load > partsPerSkid) {
        const en = `A skid carries 1 to ${counted(partsPerSkid, 'part')} of ${category}, not ${load}.`;
        const zh = `每个滑橇可装 1 到 ${partsPerSkid} 件${category}，不能装 ${load} 件。`;
        yield { position, item, ...message('badLoad', { en, zh }) };
      }
      if (lastColour !== undefined && lastColour !== colour && primers < primerSkids) {
        const en = `Going from ${lastColour} to ${colour} needs ${counted(primerSkids, 'primer skid')}.`;
        const zh = `从${lastColour}换到${colour}需要 ${primerSkids} 个底漆滑橇。`;
        yield { position, item, ...message('missingPrimer', { en, zh }) };
      }
      if (usable < skidsPerLap * laps && position + block.skids > usable) {
        const en = `The plan ends after ${counted(usable, 'skid')}, and the rest of its laps carries no parts.`;
        const zh = `计划在第 ${grouped(usable)} 个滑橇后结束，其后的滑橇不装零件。`;
        yield { position: Math.max(position, usable), item, ...message('pastEnd', { en, zh }) };
      } else if (problem.items[item].lateCost === undefined && position + block.skids > deadlines[item]) {
        yield { position: Math.max(position, deadlines[item]), item, ...tooLate(problem.items[item], laps) };
      }
      lastColour = colour;
      primers = 0;
    } else if (block.fill === 'primer') {
      primers += block.skids;
    }
    position += block.skids;
  }
  if (position !== skidsPerLap * laps) {
    yield message('wrongLength', {
      en: `The plan has ${counted(position, 'skid')}; the line takes ${grouped(skidsPerLap * laps)}.`,
      zh: `计划有 ${position} 个滑橇，而产线需要 ${skidsPerLap * laps} 个。`,
    });
  }
}

function tooLate({ category, colour, due, dueLap, dueSkid }: PlanItem, laps: number): Violation {
  if (dueSkid !== undefined) {
    return message('pastDueSkid', {
      en: `${category} in ${colour} is due within the first ${counted(dueSkid, 'skid')}.`,
      zh: `${colour}的${category}应在前 ${grouped(dueSkid)} 个滑橇内完成。`,
    });
  }
  return due === undefined
    ? message('pastDueLap', {
        en: `${category} in ${colour} is due by the end of lap ${dueLap ?? laps}.`,
        zh: `${colour}的${category}应在第 ${dueLap ?? laps} 圈结束前完成。`,
      })
    : message('pastDue', {
        en: `${category} in ${colour} is due off the line by ${due}.`,
        zh: `${colour}的${category}应在 ${due} 前下线。`,
      });
}
