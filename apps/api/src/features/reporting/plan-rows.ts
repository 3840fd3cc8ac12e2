import {
  type Delivery,
  deadlinesOf,
  isPainted,
  type ListedSkid,
  outcomeOf,
  type PlanItem,
  type Schedule,
  timetableOf,
} from '@paintloop/model';

export interface BlockRow
  extends Pick<
    ListedSkid,
    'position' | 'content' | 'category' | 'colour' | 'reference' | 'loadedAt' | 'offAt'
  > {
  skids: number;
  parts?: number;
  lateParts: number;
}

export type DemandRow = PlanItem & Delivery & { index: number };

export function dateOf(time: number | string | undefined): Date | null {
  return time === undefined ? null : new Date(time);
}

export function blockRows({ problem, sequence }: Schedule): BlockRow[] {
  const plan = problem.kind === 'plan' ? problem : undefined;
  const timetable = timetableOf(problem);
  const deadlines = plan && deadlinesOf(plan);
  let end = 0;
  return sequence.map((block): BlockRow => {
    const { skids } = block;
    const start = end;
    end += skids;
    const place = {
      position: start + 1,
      skids,
      loadedAt: timetable?.loadedAt(start),
      offAt: plan && timetable?.offAt(end - 1, plan.line.skidsPerLap),
    };
    if (!isPainted(block)) return { ...place, content: block.fill, lateParts: 0 };
    const { category, colour, reference } = problem.items[block.item];
    const { load = 0 } = block;
    const lateSkids = Math.max(0, end - Math.max(start, deadlines?.[block.item] ?? end));
    return {
      ...place,
      content: 'parts',
      category,
      colour,
      reference,
      parts: plan && skids * load,
      lateParts: lateSkids * load,
    };
  });
}

export function demandRows({ problem, sequence }: Schedule): DemandRow[] {
  if (problem.kind !== 'plan') return [];
  return outcomeOf(problem, sequence).deliveries.map((delivery, index) => ({
    ...problem.items[index],
    ...delivery,
    index,
  }));
}
