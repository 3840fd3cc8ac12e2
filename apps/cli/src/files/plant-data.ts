import {
  type Fixture,
  type Message,
  message,
  nameKey,
  namesInRules,
  type Problem,
  RULE_SUBJECTS,
} from '@paintloop/model';
import {
  addRules,
  type Catalogue,
  dictionaryOf,
  EMPTY_CATALOGUE,
  type OrderedNames,
  type RuleSheet,
  readCatalogue,
  readFixtures,
  readRules,
  respell,
} from '@paintloop/sheets';
import type { OrderFlags } from './order-flags.ts';
import { accept, openFile, optionsFor } from './sheet-files.ts';

export async function loadCatalogue(flags: OrderFlags, notices: Message[]): Promise<Catalogue> {
  let catalogue = EMPTY_CATALOGUE;
  for (const argument of flags.catalogue ?? []) {
    const file = await openFile(argument);
    const columns = argument === flags.catalogue?.at(-1) ? flags.catalogueColumn : undefined;
    const read = accept(
      file.path,
      await readCatalogue(file.bytes, { ...optionsFor(file, flags), columns }, catalogue),
      notices,
      'catalogue',
    );
    catalogue = {
      colours: overlay(catalogue.colours, read.colours),
      categories: overlay(catalogue.categories, read.categories),
      parts: [...catalogue.parts, ...read.parts],
    };
  }
  return catalogue;
}

/** Later entries add to earlier ones of the same name, and win where both have a value. */
function overlay<Entry extends { name: string }>(...lists: Entry[][]): Entry[] {
  const byName = new Map<string, Entry>();
  for (const entry of lists.flat()) {
    const given = Object.entries(entry).filter(([, value]) => value !== undefined);
    byName.set(nameKey(entry.name), {
      ...byName.get(nameKey(entry.name)),
      ...Object.fromEntries(given),
    } as Entry);
  }
  return [...byName.values()];
}

/** The catalogue with the names that the rules use, so that a spreadsheet's spacing cannot part it from them. */
export function knownNames(problem: Problem, catalogue: Catalogue): Catalogue {
  const [colours, categories] = RULE_SUBJECTS.map((subject) =>
    [...namesInRules(problem, subject)].map((name) => ({ name })),
  );
  return {
    colours: overlay(colours, catalogue.colours),
    categories: overlay(categories, catalogue.categories),
    parts: catalogue.parts,
  };
}

export function withRuleSheet(problem: Problem, sheet: RuleSheet): Problem {
  const { fixtureChangeCost, rules, changeover } = addRules({ fixtureChangeCost: 0, ...problem }, sheet);
  return problem.kind === 'plan'
    ? { ...problem, rules, changeover, fixtureChangeCost }
    : { ...problem, rules, changeover };
}

export async function withMatrices(
  problem: Problem,
  catalogue: Catalogue,
  flags: OrderFlags,
  notices: Message[],
  ordered: OrderedNames,
): Promise<Problem> {
  let ruled = problem;
  for (const subject of RULE_SUBJECTS) {
    const argument = flags[`${subject}Matrix`];
    if (argument === undefined) continue;
    const file = await openFile(argument);
    const reading = await readRules(
      file.bytes,
      { ...optionsFor(file, flags), subject, columns: flags.rulesColumn },
      knownNames(ruled, catalogue),
      ordered,
    );
    ruled = withRuleSheet(ruled, accept(file.path, reading, notices, 'rules'));
  }
  return ruled;
}

/** Each category's stock and parts per skid: from --fixtures, else the problem, else the catalogue. */
export async function loadFixtures(
  problem: Problem,
  catalogue: Catalogue,
  flags: OrderFlags,
  notices: Message[],
): Promise<Fixture[]> {
  const own =
    problem.kind === 'plan'
      ? problem.fixtures.map(({ category, ...limits }) => ({ name: category, ...limits }))
      : [];
  let given: Catalogue['categories'] = [];
  if (flags.fixtures !== undefined) {
    const file = await openFile(flags.fixtures);
    given = accept(
      file.path,
      await readFixtures(
        file.bytes,
        { ...optionsFor(file, flags), columns: flags.fixturesColumn },
        knownNames(problem, catalogue),
      ),
      notices,
      'fixtures',
    ).categories;
  }
  if (problem.kind === 'sequence' && given.some(({ stock }) => typeof stock === 'number')) {
    notices.push(
      message('stocksIgnored', {
        en: 'Fixture stocks limit plans only, and this is a sequence. Pass a plan as --rules to use them.',
        zh: '支架库存只约束多圈计划，而这是序列。如需使用，请通过 --rules 传入多圈计划。',
      }),
    );
  }
  const limited = catalogue.categories.filter(
    ({ stock, partsPerSkid }) => (stock ?? partsPerSkid) !== undefined,
  );
  return overlay<Catalogue['categories'][number] & Pick<Fixture, 'changes'>>(limited, own, given).map(
    ({ name, stock, partsPerSkid, changes }) => ({
      category: name,
      ...(typeof stock === 'number' && { stock }),
      ...(partsPerSkid !== undefined && { partsPerSkid }),
      ...(changes && { changes }),
    }),
  );
}

/** The problem with every code and alias turned into the catalogue's name. */
export function inNamesOf(catalogue: Catalogue, problem: Problem): Problem {
  if (catalogue === EMPTY_CATALOGUE) return problem;
  const dictionary = dictionaryOf(catalogue);
  return respell(problem, (subject, name) => dictionary[subject].spell(name));
}
