import { countSkids, isPainted } from '../blocks.ts';
import { type FixtureLimits, fixtureLimits } from '../fixtures.ts';
import { counted, grouped, message } from '../message.ts';
import type { Block } from '../schema/block.ts';
import type { PlanProblem } from '../schema/problem.ts';
import type { Violation } from '../schema/result.ts';
import { paintedPerItem } from './order-violations.ts';

export interface PlanEvaluation {
  shortfall: number;
  fixtureChanges: number;
  /** Of the line's limits; rules are judged elsewhere. */
  violations: Violation[];
}

/** A plan skid by skid, in typed arrays: a cancelled solve waits while its plan is judged. */
interface Loading {
  categories: number;
  /** Numbered from 1; 0 for primer and empty skids. */
  category: Int32Array;
  load: Float64Array;
}

export function evaluatePlan(problem: PlanProblem, sequence: readonly Block[]): PlanEvaluation {
  const { skidsPerLap } = problem.line;
  const limitsOf = fixtureLimits(problem);
  const limits = problem.items.map(({ category }) => limitsOf(category));
  const loading = loadingOf(problem, sequence);
  const painted = paintedPerItem(problem, sequence);
  return {
    shortfall: problem.items.reduce((sum, item, index) => sum + Math.max(0, item.parts - painted[index]), 0),
    fixtureChanges: changesIn(loading, skidsPerLap).length,
    violations: [
      ...loadingViolations(problem, sequence, limits),
      ...stockViolations(problem, sequence, limits, inUseIn(loading, skidsPerLap)),
    ],
  };
}

/** The skids whose category differs from the skid one lap earlier. */
export function fixtureChangePositions(problem: PlanProblem, sequence: readonly Block[]): number[] {
  return changesIn(loadingOf(problem, sequence), problem.line.skidsPerLap);
}

/** At each painted skid, the fixtures of its category on the ring once it is loaded; else 0. */
export function fixturesOnRing(problem: PlanProblem, sequence: readonly Block[]): number[] {
  return [...inUseIn(loadingOf(problem, sequence), problem.line.skidsPerLap)];
}

/** Names come from the items, since a block may spell them otherwise. */
function loadingOf({ items }: PlanProblem, sequence: readonly Block[]): Loading {
  const numbers = new Map<string, number>();
  const numberOf = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size + 1).size;
  const ofItem = items.map((item) => numberOf(item.category));
  const length = countSkids(sequence);
  const category = new Int32Array(length);
  const load = new Float64Array(length);
  let position = 0;
  for (const block of sequence) {
    const end = position + block.skids;
    if (isPainted(block)) {
      const number = ofItem[block.item] ?? numberOf(block.category);
      for (; position < end; position++) {
        category[position] = number;
        load[position] = block.load ?? 0;
      }
    }
    position = end;
  }
  return { categories: numbers.size, category, load };
}

function changesIn({ category }: Loading, skidsPerLap: number): number[] {
  const positions: number[] = [];
  for (let position = skidsPerLap; position < category.length; position++) {
    if (category[position] !== category[position - skidsPerLap]) positions.push(position);
  }
  return positions;
}

function inUseIn({ categories, category, load }: Loading, skidsPerLap: number): Float64Array {
  const inUse = new Float64Array(categories + 1);
  const onRing = new Float64Array(category.length);
  for (let position = 0; position < category.length; position++) {
    if (position >= skidsPerLap) inUse[category[position - skidsPerLap]] -= load[position - skidsPerLap];
    inUse[category[position]] += load[position];
    onRing[position] = inUse[category[position]];
  }
  return onRing;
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
      const { stock } = limits[block.item];
      while (position < end && onRing[position] <= stock) position++;
      if (position < end) {
        const { category } = items[block.item];
        const needed = onRing[position];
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

/** Loads, primer skids, due laps and the plan's length. */
function* loadingViolations(
  problem: PlanProblem,
  sequence: readonly Block[],
  limits: FixtureLimits[],
): Iterable<Violation> {
  const { skidsPerLap, laps, primerSkids, previous } = problem.line;
  let lastColour = previous?.colour;
  let primers = 0;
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
      const dueLap = problem.items[item].dueLap ?? laps;
      if (position + block.skids > dueLap * skidsPerLap) {
        const en = `${category} in ${colour} is due by the end of lap ${dueLap}.`;
        const zh = `${colour}的${category}应在第 ${dueLap} 圈结束前完成。`;
        yield {
          position: Math.max(position, dueLap * skidsPerLap),
          item,
          ...message('pastDueLap', { en, zh }),
        };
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
