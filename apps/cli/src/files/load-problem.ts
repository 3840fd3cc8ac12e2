import { basename, extname } from 'node:path';
import {
  counted,
  DEFAULT_PRICES,
  dueInstant,
  type Fixture,
  grouped,
  itemOfRow,
  LIMITS,
  type Message,
  message,
  nameKey,
  type OrderRow,
  type Problem,
  parseProblem,
  parseWith,
  priced,
  problemSchema,
  zoneOfClock,
} from '@paintloop/model';
import { type Catalogue, type OrderSheet, problemWarnings, readOrder, readRules } from '@paintloop/sheets';
import { kebabCase, LAYOUTS, type OrderFlags } from './flags.ts';
import {
  inNamesOf,
  knownNames,
  loadCatalogue,
  loadFixtures,
  withMatrices,
  withRuleSheet,
} from './plant-data.ts';
import { fileError, inFile, isJson, parseJson } from './read-file.ts';
import { accept, openFile, optionsFor, type SheetFile, withHint } from './sheet-files.ts';

const FLAGS_OF_AN_ORDER = [
  'rules',
  'partsPerSkid',
  'column',
  'sheet',
  'headerRow',
  'quantityUnit',
  'layout',
  'fillDown',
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
  const given = whole ? wholeProblem(file, flags) : await loadRules(flags, catalogue, notices);
  const ruled = await withMatrices(inNamesOf(catalogue, given), catalogue, flags, notices);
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
async function loadRules(flags: OrderFlags, catalogue: Catalogue, notices: Message[]): Promise<Problem> {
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
    return withRuleSheet(
      withoutItems({}),
      accept(file.path, await readRules(file.bytes, optionsFor(file, flags), catalogue), notices),
    );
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

async function withOrder(
  rules: Problem,
  file: SheetFile,
  known: Catalogue,
  flags: OrderFlags,
  notices: Message[],
): Promise<Problem> {
  const line =
    rules.kind === 'plan'
      ? { ...rules.line, partsPerSkid: flags.partsPerSkid ?? rules.line.partsPerSkid }
      : undefined;
  const reading = await readOrder(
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
      unit: line ? 'parts' : 'skids',
      partsPerSkid: line?.partsPerSkid ?? flags.partsPerSkid,
    },
    known,
  );
  const order = accept(file.path, reading, notices, true);
  notices.unshift(summaryOf(file.path, order));
  const items = withDueInstants(order.items, rules, flags, notices).map((row) =>
    itemOfRow(priced(row, DEFAULT_PRICES), rules.kind),
  );
  // The name in a rules file is that of another day's order.
  const name = basename(file.path, extname(file.path))
    .replace(/\p{Cc}/gu, ' ')
    .slice(0, LIMITS.nameLength);
  return { ...rules, name, line: line ?? rules.line, items } as Problem;
}

/** Only a clock can place a due date among the skids. Without one, the dates are left out, and a notice says so. */
function withDueInstants(
  rows: OrderRow[],
  { line: { clock } }: Problem,
  flags: OrderFlags,
  notices: Message[],
): OrderRow[] {
  if (rows.every(({ due }) => due === undefined)) return rows;
  if (!clock) {
    notices.push(
      message('dueDatesIgnored', {
        en: 'Due dates were left out: they need a line.clock in --rules, which says when each skid comes off.',
        zh: '已略过交期：需要在 --rules 中提供 line.clock，以确定每个滑橇的下线时间。',
      }),
    );
  }
  const zone = clock && (flags.timeZone ?? zoneOfClock(clock));
  return rows.map((row) => ({ ...row, due: zone && row.due && dueInstant(row.due, zone) }));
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
