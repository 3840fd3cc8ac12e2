import { message, type OrderRow, type Problem } from '@paintloop/model';
import {
  CONTENT_TYPES,
  FILE_FORMATS,
  TEMPLATES,
  toCsv,
  type WriteOptions,
  writeOrder,
  writeResult,
  writeRules,
  writeTemplate,
} from '@paintloop/sheets';
import type { Context } from '../../platform/context.ts';
import type { Download } from '../../platform/http/download.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { ConflictError } from '../../platform/refusals.ts';
import { contentOf } from '../rule-sets/rule-set-content.ts';
import { resultOf } from '../runs/stored-run.ts';
import { currentListOf } from './current-list.ts';
import { findProfile, profileIn } from './save-profile.ts';
import { currentRules, plantCatalogue } from './stored.ts';

type Make = (
  id: string,
  options: WriteOptions,
  context: Context,
) => Promise<{ name: string; body: Uint8Array }>;

/** One download for each format. */
function spreadsheet(of: string, stem: string, make: Make): Download[] {
  return FILE_FORMATS.map((format) => ({
    of,
    file: `${stem}.${format}`,
    access: 'VIEWER',
    async respond(id, query, context) {
      const { name, body } = await make(
        id,
        { format, locale: context.locale, delimiter: delimiterOf(query) },
        context,
      );
      return { fileName: `${name}.${format}`, contentType: CONTENT_TYPES[format], body };
    },
  }));
}

function delimiterOf(query: URLSearchParams): WriteOptions['delimiter'] {
  const name = query.get('delimiter') ?? 'comma';
  if (name === 'comma' || name === 'semicolon') return name === 'comma' ? ',' : ';';
  return refuse('delimiter', 'unknownValue', {
    en: 'Must be "comma" or "semicolon".',
    zh: '应为 "comma" 或 "semicolon"。',
  });
}

const order: Make = async (id, options, { db }) => {
  const { name, kind, items } = await db.order.findUniqueOrThrow({ where: { id } });
  const unit = kind === 'PLAN' ? 'parts' : 'skids';
  return { name, body: await writeOrder({ unit, items: items as OrderRow[] }, options) };
};

const ruleSet: Make = async (id, options, { db }) => {
  const content = await currentRules(db, id);
  return { name: content.name, body: await writeRules(content, options) };
};

const ruleSetVersion: Make = async (id, options, { db }) => {
  const version = await db.ruleSetVersion.findUniqueOrThrow({ where: { id } });
  return {
    name: `${version.name} v${version.number}`,
    body: await writeRules(contentOf(version), options),
  };
};

const result: Make = async (id, options, { db }) => {
  const run = await db.run.findUniqueOrThrow({
    where: { id },
    select: {
      plantId: true,
      number: true,
      name: true,
      kind: true,
      problem: true,
      result: true,
      plant: { select: { timeZone: true } },
    },
  });
  const solved = resultOf(run);
  if (!solved) {
    throw new ConflictError(
      message('noResult', {
        en: 'This run has no sequence or plan to download.',
        zh: '此次求解没有可下载的序列或计划。',
      }),
    );
  }
  const problem = run.problem as Problem;
  const catalogue = await plantCatalogue(db, run.plantId);
  const body = await writeResult(problem, solved, { ...options, ...run.plant }, catalogue);
  return {
    name: [
      run.name ?? problem.name,
      { en: `run ${run.number}`, zh: `求解 ${run.number}` }[options.locale ?? 'en'],
    ]
      .filter(Boolean)
      .join(' - '),
    body,
  };
};

const importProfile: Download = {
  of: 'ImportProfile',
  file: 'profile.json',
  access: 'VIEWER',
  isProportionate: true,
  async respond(id, _query, { db }) {
    const profile = profileIn(await findProfile(db, id));
    const body = `${JSON.stringify(profile, null, 2)}\n`;
    return { fileName: `${profile.name}.json`, contentType: 'application/json; charset=utf-8', body };
  },
};

const currentList: Download = {
  of: 'Line',
  file: 'current.csv',
  access: 'VIEWER',
  isProportionate: true,
  async respond(id, query, { db }) {
    const delimiter = delimiterOf(query);
    const body = toCsv(await currentListOf(db, id), delimiter);
    return { fileName: 'current.csv', contentType: CONTENT_TYPES.csv, body };
  },
};

export const downloads: Download[] = [
  importProfile,
  currentList,
  ...spreadsheet('Order', 'order', order),
  ...spreadsheet('RuleSet', 'rules', ruleSet),
  ...spreadsheet('RuleSetVersion', 'rules', ruleSetVersion),
  ...spreadsheet('Run', 'result', result),
  ...TEMPLATES.flatMap((template) =>
    spreadsheet('Plant', `${template}-template`, async (id, options, { db }) => {
      const known = await plantCatalogue(db, id, { inUse: true, parts: template === 'catalogue' });
      return {
        name: `${template}-template`,
        body: await writeTemplate(template, options, known),
      };
    }),
  ),
];
