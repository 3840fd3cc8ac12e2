import { type Rule, type RuleSubject, ruleForbidding } from '@paintloop/model';
import type { NameGroup, NameReader } from './name-reader.ts';

/** What a step costs. An X costs Infinity. */
export interface Step {
  from: string;
  to: string;
  cost: number;
}

export const stepKey = ({ from, to }: Pick<Step, 'from' | 'to'>): string => `${from}\0${to}`;

/** Steps that have a wildcard at one end or both. They hold where the sheet says nothing more exact. */
export class OpenSteps {
  private readonly steps = new Map<string, Step & { wildcards: number }>();

  constructor(private readonly names: NameReader) {}

  /** Of two that are equally exact, the dearer holds. */
  add(froms: NameGroup, tos: NameGroup, cost: number): void {
    this.names.take(froms.names.length * tos.names.length);
    const wildcards = Number(froms.open) + Number(tos.open);
    for (const from of froms.names) {
      for (const to of tos.names) {
        const earlier = this.steps.get(stepKey({ from, to }));
        if (from !== to && (!earlier || (earlier.wildcards - wildcards || cost - earlier.cost) > 0))
          this.steps.set(stepKey({ from, to }), { from, to, cost, wildcards });
      }
    }
  }

  besides(named: Iterable<Pick<Step, 'from' | 'to'>>): Step[] {
    if (this.steps.size > 0) for (const step of named) this.steps.delete(stepKey(step));
    return [...this.steps.values()].map(({ from, to, cost }) => ({ from, to, cost }));
  }
}

/** A rule for each name that some step may not leave, and the costs of the other steps. */
export function rulesAndCosts(steps: Step[], on: RuleSubject): { rules: Rule[]; costs: Step[] } {
  const forbidden = new Map<string, string[]>();
  for (const { from, to, cost } of steps) {
    if (cost === Infinity && !forbidden.get(from)?.push(to)) forbidden.set(from, [to]);
  }
  return {
    rules: [...forbidden].map(([from, to]) => ruleForbidding(on, [from], to)),
    costs: steps.filter(({ cost }) => cost !== Infinity),
  };
}
