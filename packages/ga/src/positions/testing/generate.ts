import type { Rule, SequenceProblem } from '@paintloop/model';
import { Random } from '../../search/random.ts';
import { sequenceProblem, smallLoadedProblem, smallProblem } from '../../sequence/testing/generate.ts';

/** A small problem with spacing, shortest runs or both: alone for some seeds, and mixed with other rules for the rest. */
export function smallSpacedProblem(seed: number, mostSkids: number): SequenceProblem {
  const random = new Random(seed, 7);
  const problem = (seed % 3 === 0 ? smallLoadedProblem : smallProblem)(seed, mostSkids);
  const skids = [...problem.items, ...(problem.line.loaded ?? [])];
  const added = Array.from({ length: 1 + random.below(3) }, (): Rule => {
    const on = random.below(2) ? 'colour' : 'category';
    const values = Array.from({ length: 1 + random.below(2) }, () => random.pick(skids)[on]);
    if (random.below(2))
      return { on, type: 'minRun', limit: 2 + random.below(3), ...(random.below(3) === 0 && { values }) };
    const limit = 1 + random.below(3);
    return { on, type: 'spacing', values, limit, window: limit + 1 + random.below(random.below(4) ? 2 : 9) };
  });
  return sequenceProblem({
    ...problem,
    rules: random.shuffle([...problem.rules.slice(0, random.below(3)), ...added]),
  });
}

/**
 * An order that is surely possible, since it is counted from a sequence that keeps its rules: two spacings,
 * and colour runs of 3 to 8 skids.
 */
export function plantedProblem(seed: number, runs: number, topology: 'ring' | 'open'): SequenceProblem {
  const random = new Random(seed);
  const skids: { colour: string; category: string; skids: number }[] = [];
  const gaps = [3, 5];
  const lastOf = gaps.map(() => 0);
  for (let run = 0, colour = 0; run < runs; run++) {
    colour = run === runs - 1 ? 5 : (colour + 1 + random.below(4)) % 5;
    for (let left = 3 + random.below(6); left > 0; left--) {
      const counted = gaps.map(
        (gap, rule) => skids.length - lastOf[rule] >= gap && random.below(6) <= colour,
      );
      for (const [rule, counts] of counted.entries()) if (counts) lastOf[rule] = skids.length;
      skids.push({ colour: `C${colour}`, category: `T${counted.map(Number).join('')}`, skids: 1 });
    }
  }
  const items = new Map<string, (typeof skids)[number]>();
  for (const skid of skids) {
    const key = `${skid.colour} ${skid.category}`;
    items.set(key, { ...skid, skids: (items.get(key)?.skids ?? 0) + 1 });
  }
  return sequenceProblem({
    line: { topology },
    items: [...items.values()],
    rules: [
      { on: 'category', type: 'spacing', values: ['T10', 'T11'], limit: 1, window: gaps[0] },
      { on: 'category', type: 'spacing', values: ['T01', 'T11'], limit: 1, window: gaps[1] },
      { on: 'colour', type: 'minRun', limit: 3 },
      { on: 'colour', type: 'maxRun', limit: 8 },
    ],
  });
}
