import {
  type Locale,
  nameKey,
  type PlanProblem,
  type Problem,
  parseProblem,
  type Wording,
} from '@paintloop/model';
import { respell } from '@paintloop/sheets';
import paper64 from '../../../../../examples/paper-64.json' with { type: 'json' };
import paper93 from '../../../../../examples/paper-93.json' with { type: 'json' };
import paper293 from '../../../../../examples/paper-293.json' with { type: 'json' };
import eightLaps from '../../../../../examples/plant-8-laps.json' with { type: 'json' };
import type { Config } from '../../platform/config.ts';
import type { Transaction } from '../../platform/database/client.ts';
import { ROW_REF, type RowRef } from '../../platform/database/rows.ts';
import { type Author, recordChange } from '../audit/record-change.ts';
import { loadDictionary, loadSpeller } from '../catalogue/dictionary.ts';
import { lockCatalogue } from '../catalogue/entry-tables.ts';
import { type CatalogueList, mergeCatalogue } from '../catalogue/merge-catalogue.ts';
import { createLine } from '../lines/save-line.ts';
import { createOrder } from '../orders/save-order.ts';
import { createRuleSet } from '../rule-sets/save-rule-set.ts';
import { addDay, DAY_PRICES } from './example-day.ts';
import { CATEGORIES, COLOURS, ORDER_NAMES_IN_CHINESE, RULE_NAMES_IN_CHINESE, TITLES } from './names.ts';

export interface Example {
  line: RowRef;
  ruleSet: RowRef;
  /** The one to solve first comes first. */
  orders: RowRef[];
  dayLine?: RowRef;
}

/**
 * Adds whatever of the example the plant lacks, named in `locale` with the other language as
 * aliases. It changes nothing that is there, so loading twice adds nothing.
 * @param day also adds a line with a day in progress, which takes a solve
 * @throws InputError when the catalogue has no room
 */
export async function loadExample(
  tx: Transaction,
  author: Author,
  plantId: string,
  locale: Locale,
  day?: { config: Config },
): Promise<Example> {
  const plan = parseProblem(eightLaps) as PlanProblem;
  await lockCatalogue(tx, plantId);
  await addNames(tx, author, plantId, plan, locale);
  const spell = await loadSpeller(tx, plantId);
  const inPlantWords = (problem: unknown): Problem => parseProblem(respell(parseProblem(problem), spell));
  const inUse = (title: Wording): { where: object; select: typeof ROW_REF } => ({
    where: { plantId, archivedAt: null, name: { in: Object.values(title) } },
    select: ROW_REF,
  });

  const line =
    (await tx.line.findFirst(inUse(TITLES.line))) ??
    (await createLine(tx, author, plantId, {
      ...plan.line,
      name: await freeLineName(tx, plantId, TITLES.line[locale]),
    }));
  const rules = inPlantWords(paper293).rules.map((rule) => ({
    ...rule,
    name: titled(rule.name, RULE_NAMES_IN_CHINESE)[locale],
  }));
  const ruleSet =
    (await tx.ruleSet.findFirst(inUse(TITLES.ruleSet))) ??
    (await createRuleSet(tx, author, plantId, {
      name: TITLES.ruleSet[locale],
      rules,
      ...(day && DAY_PRICES),
    }));

  const orders: RowRef[] = [];
  // Lists show the newest first, so the one to solve first is saved last.
  for (const problem of [eightLaps, paper64, paper93, paper293].map(inPlantWords)) {
    const title = titled(problem.name, ORDER_NAMES_IN_CHINESE);
    const order = {
      name: title[locale],
      ...(problem.kind === 'plan' && { kind: 'PLAN' as const, laps: problem.line.laps }),
      items: problem.items.map((item) => ({ ...item, quantity: 'parts' in item ? item.parts : item.skids })),
      lineId: line.id,
      ruleSetId: ruleSet.id,
    };
    orders.unshift(
      (await tx.order.findFirst(inUse(title))) ?? (await createOrder(tx, author, plantId, order)),
    );
  }
  const dayLine =
    day &&
    ((await tx.line.findFirst(inUse(TITLES.dayLine))) ??
      (await addDay(tx, author, {
        ...{ plantId, locale, ruleSetId: ruleSet.id, config: day.config },
        lineName: await freeLineName(tx, plantId, TITLES.dayLine[locale]),
        demand: (inPlantWords(eightLaps) as PlanProblem).items,
      })));
  await recordChange(tx, author, {
    plantId,
    action: 'plant.exampleLoaded',
    subject: { type: 'Plant', id: plantId },
  });
  return { line, ruleSet, orders, dayLine };
}

function titled(en = '', chinese: Record<string, string>): Wording {
  return { en, zh: chinese[en] ?? en };
}

/** An archived line keeps its name, so an example that is loaded again needs another. */
async function freeLineName(tx: Transaction, plantId: string, title: string): Promise<string> {
  const taken = new Set((await tx.line.findMany({ where: { plantId } })).map(({ name }) => nameKey(name)));
  let name = title;
  for (let number = 2; taken.has(nameKey(name)); number++) name = `${title} ${number}`;
  return name;
}

async function addNames(
  tx: Transaction,
  author: Author,
  plantId: string,
  plan: PlanProblem,
  locale: Locale,
): Promise<void> {
  const dictionary = await loadDictionary(tx, plantId);
  const missing = <Entry extends Wording & { code: string }>(
    subject: 'colour' | 'category',
    entries: Entry[],
  ): NonNullable<CatalogueList['colours']> =>
    entries.flatMap(({ en, zh, code, ...rest }) => {
      const isKnown = (text: string): boolean => dictionary[subject].find(text) !== undefined;
      // A plant that knows only the Chinese name gains the English one, which the example files use.
      if (isKnown(en)) return [];
      if (isKnown(zh)) return { name: zh, aliases: [en] };
      // The name itself serves its own language, so that renaming the entry is enough.
      const names = locale === 'en' ? { name: en, nameZh: zh } : { name: zh, nameEn: en };
      return {
        ...rest,
        ...names,
        aliases: [en, zh],
        code: isKnown(code) ? null : code,
      };
    });
  const stocks = new Map(plan.fixtures.map(({ category, stock }) => [category, stock]));
  await mergeCatalogue(tx, author, plantId, {
    colours: missing('colour', COLOURS),
    categories: missing(
      'category',
      CATEGORIES.map((entry) => ({ ...entry, fixtureStock: stocks.get(entry.en) })),
    ),
  });
}
