import { blockOf, blockPerSkid, isPainted } from '../blocks.ts';
import { fixtureLimits } from '../fixtures.ts';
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

export function evaluatePlan(problem: PlanProblem, sequence: readonly Block[]): PlanEvaluation {
  // Names come from the items, since a block may spell them otherwise.
  const blocks = sequence.map((block) =>
    isPainted(block) ? blockOf(problem, block.item, block.skids, block.load) : block,
  );
  const painted = paintedPerItem(problem, blocks);
  return {
    shortfall: problem.items.reduce((sum, item, index) => sum + Math.max(0, item.parts - painted[index]), 0),
    fixtureChanges: fixtureChangePositions(problem, blocks).length,
    violations: [...loadingViolations(problem, blocks), ...stockViolations(problem, blocks)],
  };
}

/** The skids whose category differs from the skid one lap earlier. */
export function fixtureChangePositions({ line }: PlanProblem, sequence: readonly Block[]): number[] {
  const categories = blockPerSkid(sequence).map((skid) => (isPainted(skid) ? skid.category : undefined));
  const positions: number[] = [];
  for (let position = line.skidsPerLap; position < categories.length; position++) {
    if (categories[position] !== categories[position - line.skidsPerLap]) positions.push(position);
  }
  return positions;
}

/** At each painted skid, the fixtures of its category on the ring once it is loaded; else 0. */
export function fixturesOnRing({ line }: PlanProblem, sequence: readonly Block[]): number[] {
  const skids = blockPerSkid(sequence);
  const inUse = new Map<string, number>();
  const add = (skid: Block | undefined, sign: 1 | -1): number => {
    if (!skid || !isPainted(skid)) return 0;
    const fixtures = (inUse.get(skid.category) ?? 0) + sign * (skid.load ?? 0);
    inUse.set(skid.category, fixtures);
    return fixtures;
  };
  return skids.map((skid, position) => {
    if (position >= line.skidsPerLap) add(skids[position - line.skidsPerLap], -1);
    return add(skid, 1);
  });
}

function* stockViolations(problem: PlanProblem, sequence: readonly Block[]): Iterable<Violation> {
  const limitsOf = fixtureLimits(problem);
  const onRing = fixturesOnRing(problem, sequence);
  let start = 0;
  for (const block of sequence) {
    const end = start + block.skids;
    if (isPainted(block)) {
      const { stock } = limitsOf(block.category);
      const offset = onRing.slice(start, end).findIndex((fixtures) => fixtures > stock);
      if (offset >= 0) {
        const needed = onRing[start + offset];
        yield {
          position: start + offset,
          item: block.item,
          ...message('outOfFixtures', {
            en: `The ring needs ${counted(needed, 'fixture')} of ${block.category} here; the stock is ${grouped(stock)}.`,
            zh: `此处线上需要 ${needed} 个${block.category}支架，而库存为 ${stock} 个。`,
          }),
        };
      }
    }
    start = end;
  }
}

/** Loads, primer skids, due laps and the plan's length. */
function* loadingViolations(problem: PlanProblem, sequence: readonly Block[]): Iterable<Violation> {
  const { skidsPerLap, laps, primerSkids, previous } = problem.line;
  const limitsOf = fixtureLimits(problem);
  let lastColour = previous?.colour;
  let primers = 0;
  let position = 0;
  for (const block of sequence) {
    if (isPainted(block)) {
      const { item, category, colour, load = 0 } = block;
      const { partsPerSkid } = limitsOf(category);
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
