import { countSkids, isPainted, isRing } from '../blocks.ts';
import { evaluatePlan } from '../evaluation/plan.ts';
import { counted, grouped, type Message, message, shortListOf, type Wording } from '../message.ts';
import { inFormOf } from '../replan/past.ts';
import type { Schedule } from '../replan/schedule.ts';
import type { Fixture, PlanProblem } from '../schema/problem.ts';

/** What a plant knows of a line. */
interface Geometry {
  skidsPerLap: number | null;
  partsPerSkid: number | null;
  primerSkids: number;
  fixtures: Fixture[];
}

const MAKE_A_PLAN: Wording = {
  en: 'Make the order a plan, in parts, to have that taken into account.',
  zh: '如需考虑这一点，请将订单改为按件数计的多圈计划。',
};

/** What a line asks for that a sequence knows nothing of. Its skids are taken to be full. */
export function sequenceMisfits(schedule: Schedule, line: Geometry): Message[] {
  const { problem, sequence } = schedule;
  if (problem.kind === 'plan') return [];
  const misfits: Message[] = [];
  const say = (code: string, { en, zh }: Wording): void => {
    misfits.push(message(code, { en: `${en} ${MAKE_A_PLAN.en}`, zh: zh + MAKE_A_PLAN.zh }));
  };
  const skids = countSkids(sequence);
  if (isRing(problem) && line.skidsPerLap !== null && skids > line.skidsPerLap) {
    const [length, lap] = [grouped(skids), grouped(line.skidsPerLap)];
    say('longerThanRing', {
      en: `The sequence is one ring of ${length} skids, and the line holds ${lap}, so it takes ${Math.ceil(skids / line.skidsPerLap)} laps.`,
      zh: `该序列是一个 ${length} 个滑橇的环，而产线每圈只有 ${lap} 个，需要 ${Math.ceil(skids / line.skidsPerLap)} 圈。`,
    });
  }
  const colours = sequence.filter(isPainted).map(({ colour }) => colour);
  const changes = colours.filter((colour, index) => index > 0 && colour !== colours[index - 1]).length;
  if (line.primerSkids > 0 && changes > 0) {
    say('noPrimerInSequence', {
      en: `The line needs ${counted(line.primerSkids, 'primer skid')} at each colour change, and the sequence lists none for its ${counted(changes, 'change')}.`,
      zh: `产线每次换色需要 ${line.primerSkids} 个底漆滑橇，而该序列的 ${grouped(changes)} 次换色都没有安排。`,
    });
  }
  const lacking = outOfFixtures(schedule, line);
  if (lacking.length > 0) {
    const { en, zh } = shortListOf(lacking);
    say('noFixturesInSequence', {
      en: `With full skids, the sequence needs more fixtures of ${en} at one time than there are.`,
      zh: `按满载计算，该序列同时需要的${zh}支架超过了库存。`,
    });
  }
  return misfits;
}

function outOfFixtures({ problem, sequence }: Schedule, line: Geometry): string[] {
  const { skidsPerLap, partsPerSkid, fixtures } = line;
  if (skidsPerLap === null || partsPerSkid === null) return [];
  const plan: PlanProblem = {
    ...problem,
    kind: 'plan',
    line: { skidsPerLap, partsPerSkid, primerSkids: 0, laps: Math.ceil(countSkids(sequence) / skidsPerLap) },
    items: problem.items.map(({ category, colour }) => ({ category, colour, parts: 1 })),
    fixtures,
    fixtureChangeCost: 0,
  };
  const categories = evaluatePlan(plan, inFormOf(plan, sequence)).violations.flatMap(({ code, item = 0 }) =>
    code === 'outOfFixtures' ? plan.items[item].category : [],
  );
  return [...new Set(categories)];
}
