import { counted, grouped, LIMITS, nameSchema, parseWith, partCountSchema } from '@paintloop/model';
import { z } from 'zod';
import { refuse } from '../../platform/input/refuse.ts';
import { loadDictionary } from '../catalogue/dictionary.ts';
import { fixturesOutOf } from '../orders/fixtures-out.ts';
import { append, type OpenLog } from './open-log.ts';

interface FixtureReport {
  lineId: string;
  category: string;
  out?: number | null;
  back?: number | null;
  note?: string | null;
}

const reportSchema = z.object({
  category: nameSchema,
  out: partCountSchema.nullish(),
  back: partCountSchema.nullish(),
});

/** @throws InputError */
export async function reportFixtures(log: OpenLog, report: FixtureReport): Promise<void> {
  const { category: name, out, back } = parseWith(reportSchema, report);
  if (!out === !back) {
    refuse('out', 'outOrBack', { en: 'Give one of out and back.', zh: 'out 和 back 必须且只能指定一个。' });
  }
  const fixtures = out ?? -(back ?? 0);
  const category = await changeFixturesOut(log, name, fixtures, out ? 'out' : 'back');
  await append(log, { kind: out ? 'FIXTURES_OUT' : 'FIXTURES_BACK', category, fixtures, note: report.note });
}

/**
 * @returns the category as the catalogue, or else the line, spells it
 * @throws InputError at `path` when fewer than none, or more than the stock, would be out
 */
export async function changeFixturesOut(
  log: OpenLog,
  name: string,
  by: number,
  path: string,
): Promise<string> {
  const { tx, line } = log;
  const out = await fixturesOutOf(tx, line);
  const category = await knownCategory(log, name, [...out.keys()]);
  const before = out.get(category) ?? 0;
  if (before + by < 0) {
    refuse(path, 'moreThanOut', {
      en: `${line.name} has ${counted(before, 'fixture')} of ${category} out, so ${grouped(-by)} cannot come back.`,
      zh: `${line.name}停用的${category}支架为 ${grouped(before)} 个，不能恢复 ${grouped(-by)} 个。`,
    });
  }
  const entry = await tx.category.findFirst({ where: { plantId: line.plantId, name: category } });
  const stock = entry?.fixtureStock ?? LIMITS.parts;
  if (by > 0 && before + by > stock) {
    refuse(path, 'moreThanStock', {
      en: `That would make ${counted(before + by, 'fixture')} of ${category} out; the stock is ${grouped(stock)}.`,
      zh: `这样停用的${category}支架将达 ${grouped(before + by)} 个，而库存只有 ${grouped(stock)} 个。`,
    });
  }
  out.set(category, before + by);
  // Written afresh, which merges the rows of a category that has been renamed.
  await tx.fixturesOut.deleteMany({ where: { lineId: line.id } });
  await tx.fixturesOut.createMany({
    data: [...out].flatMap(([category, fixtures]) =>
      fixtures > 0 ? { lineId: line.id, category, fixtures } : [],
    ),
  });
  return category;
}

/** A problem that was sent whole may have categories that the catalogue lacks. */
async function knownCategory({ tx, line }: OpenLog, name: string, out: readonly string[]): Promise<string> {
  const { category: names } = await loadDictionary(tx, line.plantId);
  const listed = names.find(name);
  if (listed) return listed;
  const onLine = await tx.lineStretch.groupBy({
    by: ['category'],
    where: { lineId: line.id, startsAt: { gte: line.position - LIMITS.skids } },
  });
  const known = [...out, ...onLine.flatMap(({ category }) => category ?? [])].map((each) =>
    names.spell(each),
  );
  if (known.includes(names.spell(name))) return names.spell(name);
  return refuse('category', 'unknownCategory', {
    en: `${name} is neither in the catalogue nor on ${line.name}.`,
    zh: `基础数据和${line.name}上都没有${name}。`,
  });
}
