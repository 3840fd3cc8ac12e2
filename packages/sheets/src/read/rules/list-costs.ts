import { RULE_SUBJECTS, type RuleSubject, ruleForbidding } from '@paintloop/model';
import { type Row, textOf } from '../../files/sheet.ts';
import type { Table } from '../../tables/table.ts';
import { CostReader, timeUnitOf } from './costs.ts';
import type { ListCells } from './list-cells.ts';
import { CATEGORY_COST, isCross, isTick, type RuleSheet, type RulesContext } from './rule-sheet.ts';
import { OpenSteps, rulesAndCosts, type Step, stepKey } from './steps.ts';

/** Adds to `read` the rows of a list that give a step a cost, an X or a tick. */
export class ListCosts {
  private readonly costs: CostReader;
  private readonly unitColumn: number | undefined;
  private readonly costOf = new Map<string, number>();
  private readonly open: Record<RuleSubject, OpenSteps>;
  private readonly named: Record<RuleSubject, Pick<Step, 'from' | 'to'>[]> = { colour: [], category: [] };

  constructor(
    private readonly list: ListCells,
    private readonly read: RuleSheet,
    private readonly context: RulesContext,
  ) {
    const { header, body, columns } = list.table;
    const values = body.map((row) => row.cells[columns.value ?? -1]);
    this.costs = new CostReader(list.cells, values, [textOf(header?.cells[columns.value ?? -1])], context);
    this.unitColumn = mixedUnitColumn(list.table);
    this.open = { colour: new OpenSteps(list.names.colour), category: new OpenSteps(list.names.category) };
  }

  costIn(row: Row): number | undefined {
    if (!this.list.required(row, 'value')) return undefined;
    const unit = timeUnitOf(textOf(row.cells[this.unitColumn ?? -1]));
    return this.costs.read(row, this.list.table.columns.value ?? 0, unit);
  }

  add(row: Row): void {
    const { list, read } = this;
    const { columns } = list.table;
    if (![list.required(row, 'from'), list.required(row, 'to')].every(Boolean)) return;
    const entry = row.cells[columns.value ?? -1];
    const crossed = isCross(entry) && list.cells.isReadable(row, columns.value ?? 0);
    const ticked = isTick(entry);
    const stated = list.statedSubject(row);
    const on = crossed ? (stated ?? list.subject ?? 'colour') : 'colour';
    if (
      !crossed &&
      !ticked &&
      (stated ?? ('ruleType' in columns ? on : this.context.options.subject)) === 'category'
    ) {
      list.cells.fault(row, columns.value, 'categoryCost', CATEGORY_COST);
      return;
    }
    const cost = crossed ? Infinity : ticked ? 0 : this.costIn(row);
    if (cost === undefined) return;
    if (!crossed && list.isEverything(row, 'from', on) && list.isEverything(row, 'to', on)) {
      read.defaultCost = cost;
      return;
    }
    const [froms, tos] = [list.joined(row, 'from', on), list.joined(row, 'to', on)];
    if (froms.open || tos.open) {
      if (!ticked) this.open[on].add(froms, tos, cost);
      return;
    }
    if (crossed) {
      read.rules.push(ruleForbidding(on, froms.names, tos.names));
      return;
    }
    const several = froms.names.length * tos.names.length > 1;
    if (several) list.names.colour.take(froms.names.length * tos.names.length);
    for (const from of froms.names) {
      for (const to of tos.names) {
        this.named[list.subject ?? on].push({ from, to });
        if (!ticked && !(several && from === to)) this.price(row, { from, to, cost });
      }
    }
  }

  /** Adds what wildcards say of the steps that no row has named. */
  finish(): void {
    const { read } = this;
    for (const on of RULE_SUBJECTS) {
      const { rules, costs } = rulesAndCosts(this.open[on].besides(this.named[on]), on);
      [read.rules, read.costs] = [read.rules.concat(rules), read.costs.concat(costs)];
    }
  }

  private price(row: Row, step: Step): void {
    const { from, to, cost } = step;
    const earlier = this.costOf.get(stepKey(step)) ?? cost;
    if (earlier !== cost) {
      this.list.cells.fault(row, this.list.table.columns.value, 'contradictoryCosts', {
        en: `Going from ${from} to ${to} is given two costs, ${earlier} and ${cost}.`,
        zh: `从${from}换到${to}有两个不同的成本：${earlier} 和 ${cost}。`,
      });
    }
    this.costOf.set(stepKey(step), cost);
    this.read.costs.push(step);
  }
}

/** A column that gives each time its unit. One unit throughout leaves the numbers as they are. */
function mixedUnitColumn({ header, body, columns }: Table): number | undefined {
  return [...(header?.cells.slice(0, 50).keys() ?? [])].find((column) => {
    if (Object.values(columns).includes(column)) return false;
    const units = new Set(
      [...new Set(body.flatMap(({ cells }) => cells[column] ?? []))].map((cell) => timeUnitOf(textOf(cell))),
    );
    return units.size > 1 && !units.has(undefined);
  });
}
