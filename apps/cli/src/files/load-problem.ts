import { basename, extname } from 'node:path';
import {
  counted,
  cutText,
  DEFAULT_PRICES,
  type Fixture,
  grouped,
  itemsOfRows,
  LIMITS,
  type Message,
  message,
  nameKey,
  type Problem,
  parseProblem,
  parseWith,
  problemSchema,
  UNIT_OF,
  wallTime,
  zoneOfClock,
} from '@paintloop/model';
import {
  type Catalogue,
  ORDER_CHOICES,
  type OrderChoices,
  type OrderedNames,
  type OrderSheet,
  problemWarnings,
  type Reading,
  readOrder,
  readRules,
} from '@paintloop/sheets';
import { withHint } from './flag-hints.ts';
import { inputsOf, kebabCase, LAYOUTS, type OrderFlags } from './order-flags.ts';
import {
  inNamesOf,
  knownNames,
  loadCatalogue,
  loadFixtures,
  withMatrices,
  withRuleSheet,
} from './plant-data.ts';
import { loadProfile, NO_PROFILE_FITS, saveProfile } from './profile-file.ts';
import { fileError, inFile, isJson, parseJson } from './read-file.ts';
import { accept, openFile, optionsFor, type SheetFile } from './sheet-files.ts';

const FLAGS_OF_AN_ORDER = [
  'rules',
  'partsPerSkid',
  'column',
  'sheet',
  'headerRow',
  'quantityUnit',
  'layout',
  'fillDown',
  'keepStatus',
  'profile',
  'saveProfile',
  ...(Object.keys(ORDER_CHOICES) as (keyof OrderChoices)[]),
] as const;

/**
 * Reads a problem in JSON, or an order in a spreadsheet, with the other files that the flags name.
 * The notices say what was assumed and what looks wrong.
 * @throws InputError
 */
export async function loadProblem(
  path: string,
  flags: OrderFlags = {},
): Promise<{ problem: Problem; notices: Message[] }> {
  const notices: Message[] = [];
  const file = await openFile(path);
  const whole = isJson(file.path, file.bytes);
  const catalogue = await loadCatalogue(flags, notices);
  // A wildcard or a list of names in a sheet of rules is settled by a first look at the order.
  const namesUnder =
    (rules: Problem): OrderedNames =>
    async () =>
      whole ? rules.items : ((await readOrderFile(rules, file, catalogue, flags)).content?.items ?? []);
  const given = whole ? wholeProblem(file, flags) : await loadRules(flags, catalogue, notices, namesUnder);
  const ruled = await withMatrices(inNamesOf(catalogue, given), catalogue, flags, notices, namesUnder(given));
  const fixtures = await loadFixtures(ruled, catalogue, flags, notices);
  let problem = ruled.kind === 'plan' ? { ...ruled, fixtures } : ruled;
  if (!whole)
    problem = await withOrder(
      problem,
      file,
      withRoom(knownNames(problem, catalogue), fixtures),
      flags,
      notices,
    );
  // Only a problem that other files have added to needs checking again.
  if (!whole || ruled !== given || flags.fixtures !== undefined) problem = parseProblem(problem);
  return { problem, notices: [...notices, ...problemWarnings(problem, catalogue)].map(withHint) };
}

function wholeProblem({ path, bytes }: SheetFile, flags: OrderFlags): Problem {
  const stray = FLAGS_OF_AN_ORDER.find((flag) => flags[flag] !== undefined);
  if (stray) {
    throw fileError(`--${kebabCase(stray)}`, 'notAnOrder', {
      en: `This goes with an order in CSV or xlsx, and ${path} is a whole problem in JSON.`,
      zh: `此选项用于 CSV 或 xlsx 格式的订单，而 ${path} 是完整的 JSON 问题。`,
    });
  }
  const input = parseJson(path, bytes, flags.encoding);
  return inFile(path, () => parseProblem(input));
}

/** A problem that lacks only its items. Its frozen blocks are checked once they are there. */
async function loadRules(
  flags: OrderFlags,
  catalogue: Catalogue,
  notices: Message[],
  namesUnder: (rules: Problem) => OrderedNames,
): Promise<Problem> {
  if (flags.rules === undefined) {
    if ((flags.colourMatrix ?? flags.categoryMatrix) === undefined) {
      notices.push(
        message('noRules', {
          en: 'No --rules were given, so the line is a ring, any colour may follow any other, and every change costs 1.',
          zh: '未指定 --rules，因此按环形线处理：颜色可任意相接，每次换色成本为 1。',
        }),
      );
    }
    return withoutItems({});
  }
  const file = await openFile(flags.rules);
  if (!isJson(file.path, file.bytes)) {
    const bare = withoutItems({});
    const options = { ...optionsFor(file, flags), columns: flags.rulesColumn };
    const reading = await readRules(file.bytes, options, catalogue, namesUnder(bare));
    return withRuleSheet(bare, accept(file.path, reading, notices, 'rules'));
  }
  const input = parseJson(file.path, file.bytes, flags.encoding);
  return inFile(file.path, () =>
    typeof input === 'object' && input && !Array.isArray(input) ? withoutItems(input) : parseProblem(input),
  );
}

function withoutItems(input: { kind?: unknown; line?: { laps?: unknown }; frozen?: unknown }): Problem {
  const kind = input.kind ?? (input.line?.laps === undefined ? 'sequence' : 'plan');
  const standIn = { category: '?', colour: '?', [kind === 'plan' ? 'parts' : 'skids']: 1 };
  const frozen = parseWith(problemSchema, { ...input, kind, items: [standIn] }).frozen;
  return { ...parseProblem({ ...input, kind, items: [standIn], frozen: [] }), items: [], frozen } as Problem;
}

function withRoom(known: Catalogue, fixtures: Fixture[]): Catalogue {
  const listed = fixtures.map(({ category, partsPerSkid }) => ({ name: category, partsPerSkid }));
  const room = new Map(listed.map(({ name, partsPerSkid }) => [nameKey(name), partsPerSkid]));
  const categories = [...known.categories, ...listed].map((entry) => ({
    ...entry,
    partsPerSkid: room.get(nameKey(entry.name)),
  }));
  return { ...known, categories };
}

function zoneOf({ line: { clock } }: Problem, flags: OrderFlags): string | undefined {
  return clock && (flags.timeZone ?? zoneOfClock(clock));
}

async function readOrderFile(
  rules: Problem,
  file: SheetFile,
  known: Catalogue,
  flags: OrderFlags,
): Promise<Reading<OrderSheet>> {
  const { clock } = rules.line;
  const zone = zoneOf(rules, flags);
  const profiles = await Promise.all((flags.profile ?? []).map(loadProfile));
  return readOrder(
    file.bytes,
    {
      ...optionsFor(file, flags),
      sheet: flags.sheet ?? file.sheet,
      headerRow: flags.headerRow,
      columns: flags.column,
      fillDown: flags.fillDown,
      layout: flags.layout && LAYOUTS[flags.layout],
      // Nobody says how many parts fit on a skid of quantities that are skids already.
      quantityUnit: flags.quantityUnit ?? (flags.partsPerSkid === undefined ? undefined : 'parts'),
      unit: UNIT_OF[rules.kind],
      partsPerSkid: flags.partsPerSkid,
      linePartsPerSkid: rules.kind === 'plan' ? rules.line.partsPerSkid : undefined,
      ...Object.fromEntries(Object.entries(flags).filter(([flag]) => flag in ORDER_CHOICES)),
      keepStatuses: flags.keepStatus,
      withoutClock: !clock,
      start: clock && zone && wallTime(clock.start, zone).split('T')[0],
      ...(profiles.length === 1 ? { profile: profiles[0] } : { profiles }),
    },
    known,
  );
}

async function withOrder(
  rules: Problem,
  file: SheetFile,
  known: Catalogue,
  flags: OrderFlags,
  notices: Message[],
): Promise<Problem> {
  const zone = zoneOf(rules, flags);
  const reading = await readOrderFile(rules, file, known, flags);
  const order = accept(file.path, reading, notices, 'order');
  notices.unshift(summaryOf(file.path, order));
  if (flags.profile && reading.profile === undefined) notices.push(NO_PROFILE_FITS);
  if (flags.saveProfile !== undefined)
    await saveProfile(flags.saveProfile, order.profile, inputsOf(file.path, { ...flags, profile: [] }));
  const items = itemsOfRows(order.items, rules.kind, DEFAULT_PRICES, zone);
  const { partsPerSkid } = order.profile.options;
  const line = rules.kind === 'plan' && partsPerSkid ? { ...rules.line, partsPerSkid } : rules.line;
  // The name in a rules file is that of another day's order.
  const name = cutText(basename(file.path, extname(file.path)).replace(/\p{Cc}/gu, ' '), LIMITS.nameLength);
  return { ...rules, name, line, items } as Problem;
}

function summaryOf(path: string, { items, totals: { parts, skids } }: OrderSheet): Message {
  const en = [
    counted(items.length, 'item'),
    parts && counted(parts, 'part'),
    skids && counted(skids, 'skid'),
  ];
  const zh = [
    `${grouped(items.length)} 个订单行`,
    parts && `${grouped(parts)} 件`,
    skids && `${grouped(skids)} 个滑橇`,
  ];
  return message('orderRead', {
    en: `Read ${path}: ${en.filter(Boolean).join(', ')}.`,
    zh: `已读取 ${path}：${zh.filter(Boolean).join('，')}。`,
  });
}
