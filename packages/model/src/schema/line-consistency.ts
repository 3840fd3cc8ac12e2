import { type Fault, fault } from '../input-error.ts';
import { lastPainted } from '../loaded.ts';
import type { Clock } from './line.ts';
import type { Problem } from './problem.ts';

/** Where a line's fields contradict each other. */
export function* lineFaults(line: Problem['line']): Iterable<Fault> {
  const { previous, loaded, clock } = line;
  if ('topology' in line && line.topology === 'ring') {
    const wording = {
      en: 'On a ring the last skid is ahead of the first. Set line.topology to "open", or leave this out.',
      zh: '环形线上首个滑橇之前就是最后一个滑橇。请将 line.topology 设为 "open"，或删除此项。',
    };
    if (previous) yield fault('line.previous', 'previousOnRing', wording);
    if (loaded?.length) yield fault('line.loaded', 'loadedOnRing', wording);
  }
  const last = lastPainted(line);
  if (previous && last && (previous.category !== last.category || previous.colour !== last.colour)) {
    yield fault('line.previous', 'previousNotLoaded', {
      en: `The last painted skid of line.loaded is ${last.category} in ${last.colour}. This must be the same, or left out.`,
      zh: `line.loaded 中最后一个喷涂的滑橇是${last.colour}的${last.category}。此项必须与之相同，或者删除。`,
    });
  }
  if (clock) yield* stopFaults(clock);
}

function* stopFaults({ stops }: Clock): Iterable<Fault> {
  const inOrder = stops
    .map(({ from, to }, index) => ({ from: Date.parse(from), to: Date.parse(to), index }))
    .sort((a, b) => a.from - b.from || a.to - b.to);
  for (const [place, { from, to, index }] of inOrder.entries()) {
    if (to < from) {
      yield fault(`line.clock.stops[${index}].to`, 'stopEndsEarly', {
        en: `The stop ends before it begins, at ${stops[index].from}.`,
        zh: `停线时段的结束时间早于开始时间 ${stops[index].from}。`,
      });
    } else if (place > 0 && from < inOrder[place - 1].to) {
      const other = stops[inOrder[place - 1].index];
      yield fault(`line.clock.stops[${index}]`, 'stopsOverlap', {
        en: `This overlaps the stop from ${other.from} to ${other.to}. Join the two.`,
        zh: `此时段与 ${other.from} 至 ${other.to} 的停线时段重叠，请将两者合并。`,
      });
    }
  }
}
