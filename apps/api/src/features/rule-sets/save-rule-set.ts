import { type Transaction, takeTurn } from '../../platform/database/client.ts';
import { wholeJson } from '../../platform/database/json-column.ts';
import { ROW_REF, type RowRef } from '../../platform/database/rows.ts';
import { VersionConflictError } from '../../platform/graphql/version-conflict.ts';
import { withoutUndefined } from '../../platform/input/optional.ts';
import { refuse, refuseArchived } from '../../platform/input/refuse.ts';
import { type Author, changedFields, recordChange } from '../audit/record-change.ts';
import { contentOf, parseRuleSet, type RuleSetContent, type RuleSetInput } from './rule-set-content.ts';

interface NewVersion {
  content: RuleSetContent;
  note?: string | null;
  restoredFrom?: number;
}

/** @throws InputError */
export async function createRuleSet(
  tx: Transaction,
  author: Author,
  plantId: string,
  input: RuleSetInput,
): Promise<RowRef> {
  const first = parseRuleSet(input);
  const { name } = first.content;
  const ruleSet = await tx.ruleSet.create({ data: { plantId, name }, select: ROW_REF });
  await writeVersion(tx, author, ruleSet, 1, first);
  await recordChange(tx, author, {
    plantId,
    action: 'ruleSet.created',
    subject: { type: 'RuleSet', id: ruleSet.id, name },
    after: summaryOf(1, first.content),
  });
  return ruleSet;
}

/**
 * Saves a new version. Fields that are left out are carried over.
 * @throws InputError, VersionConflictError
 */
export function updateRuleSet(
  tx: Transaction,
  author: Author,
  id: string,
  baseVersion: number,
  input: RuleSetInput,
): Promise<RowRef> {
  return addVersion(tx, author, id, baseVersion, async (current) =>
    parseRuleSet({ ...current, ...withoutUndefined(input) }),
  );
}

/**
 * Copies the rules and costs of an earlier version into a new one, so that history only grows.
 * @throws InputError, VersionConflictError
 */
export function restoreRuleSetVersion(
  tx: Transaction,
  author: Author,
  id: string,
  baseVersion: number,
  number: number,
): Promise<RowRef> {
  return addVersion(tx, author, id, baseVersion, async ({ name }) => {
    const earlier = await tx.ruleSetVersion.findUnique({
      where: { ruleSetId_number: { ruleSetId: id, number } },
    });
    if (!earlier) refuseVersion('version', number);
    return { content: { ...contentOf(earlier), name }, restoredFrom: number };
  });
}

/** @throws InputError */
export function refuseVersion(path: string, number: number): never {
  return refuse(path, 'unknownVersion', {
    en: `The rule set has no version ${number}.`,
    zh: `规则集没有第 ${number} 版。`,
  });
}

/** An edit that changes nothing succeeds from any version, so a request may safely be sent again. */
async function addVersion(
  tx: Transaction,
  author: Author,
  id: string,
  baseVersion: number,
  edit: (current: RuleSetContent) => Promise<NewVersion>,
): Promise<RowRef> {
  await takeTurn(tx, id);
  const { plantId, name, version, archivedAt } = await tx.ruleSet.findUniqueOrThrow({ where: { id } });
  refuseArchived('id', { name, archivedAt });
  const current = await tx.ruleSetVersion.findUniqueOrThrow({
    where: { ruleSetId_number: { ruleSetId: id, number: version } },
    include: { author: { select: { name: true } } },
  });
  const before = contentOf(current);
  const next = await edit(before);
  if (changedFields(before, next.content).length === 0) return { id, plantId };
  if (baseVersion !== version) {
    throw new VersionConflictError({
      name,
      version,
      savedBy: current.author?.name,
      savedAt: current.createdAt,
    });
  }
  await writeVersion(tx, author, { id, plantId }, version + 1, next);
  await recordChange(tx, author, {
    plantId,
    action: next.restoredFrom ? 'ruleSet.versionRestored' : 'ruleSet.updated',
    subject: { type: 'RuleSet', id, name: next.content.name },
    before: summaryOf(version, before),
    after: { ...summaryOf(version + 1, next.content), restoredFrom: next.restoredFrom },
  });
  return { id, plantId };
}

async function writeVersion(
  tx: Transaction,
  author: Author,
  { id, plantId }: RowRef,
  number: number,
  { content, ...story }: NewVersion,
): Promise<void> {
  const version = await tx.ruleSetVersion.create({
    data: {
      ...content,
      ...story,
      changeover: wholeJson(content.changeover),
      plantId,
      ruleSetId: id,
      number,
      ruleCount: content.rules.length,
      authorId: author.userId,
    },
    select: { id: true },
  });
  await tx.ruleSet.update({
    where: { id },
    data: { name: content.name, version: number, currentVersionId: version.id },
  });
}

/** The versions themselves hold the detail. */
function summaryOf(version: number, { name, rules, changeover }: RuleSetContent): object {
  return { name, version, ruleCount: rules.length, costCount: changeover.costs.length };
}
