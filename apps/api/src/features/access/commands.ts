import { listOf, nameKey } from '@paintloop/model';
import { covers } from '../../platform/authorisation/actor.ts';
import type { Db } from '../../platform/database/client.ts';
import type { Membership, User } from '../../platform/database/generated/client.ts';
import { publicId } from '../../platform/ids.ts';
import { installationError } from '../../platform/installation-error.ts';
import { hashNewPassword, parseEmail } from './accounts.ts';
import { unlink } from './company-links.ts';
import { createKey } from './keys.ts';
import { resetPassword } from './password-resets.ts';
import { needsSetup } from './setup.ts';

// What the command line does. Whoever can reach the database needs no role.

interface KeyRequest {
  email: string;
  /** Or the plant's id, should two of the person's plants share a name. */
  plantName: string;
  scope: 'read' | 'write';
  name?: string;
  expiresAt?: Date;
}

/**
 * @returns the key, which cannot be read again
 * @throws InputError
 */
export async function createKeyFor(db: Db, request: KeyRequest): Promise<string> {
  const user = await findPerson(db, request.email);
  const { plantId, role } = await findMembership(db, user, request.plantName);
  const scope = request.scope === 'write' ? 'WRITE' : 'READ';
  if (scope === 'WRITE' && !covers(role, 'OPERATOR')) {
    throw installationError(
      'viewerKey',
      `${user.email} is a viewer in that plant, and can have only a read key.`,
    );
  }
  const key = {
    plantId,
    ownerId: user.id,
    scope,
    name: request.name ?? 'Command line',
    expiresAt: request.expiresAt,
  } as const;
  return (await db.$transaction((tx) => createKey(tx, null, key))).secret;
}

/** @throws InputError */
export async function resetPasswordOf(
  db: Db,
  { email, password }: { email: string; password: string },
): Promise<void> {
  const user = await findPerson(db, email);
  const hash = await hashNewPassword(password);
  await db.$transaction((tx) => resetPassword(tx, null, user, hash));
}

/** @throws InputError */
export async function unlinkPerson(db: Db, email: string): Promise<void> {
  const user = await findPerson(db, email);
  if (await db.$transaction((tx) => unlink(tx, null, user))) return;
  throw installationError('notLinked', `${user.email} is not linked to a company account.`);
}

async function findPerson(db: Db, address: string): Promise<User> {
  const email = parseEmail(address);
  const user = await db.user.findUnique({ where: { email } });
  if (user) return user;
  if (await needsSetup(db))
    throw installationError('notSetUp', 'There are no people yet: run paintloop setup first.');
  throw installationError('unknownPerson', `Nobody here has the address ${email}.`);
}

async function findMembership(db: Db, { id, email }: User, plantName: string): Promise<Membership> {
  const memberships = await db.membership.findMany({ where: { userId: id }, include: { plant: true } });
  const matches = memberships.filter(
    ({ plant }) => nameKey(plant.name) === nameKey(plantName) || publicId('Plant', plant.id) === plantName,
  );
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    const ids = listOf(
      matches.map(({ plantId }) => publicId('Plant', plantId)),
      'or',
    ).en;
    throw installationError(
      'ambiguousPlant',
      `Several plants are called "${plantName}": give the id ${ids} instead.`,
    );
  }
  const theirs = listOf(memberships.map(({ plant }) => `"${plant.name}"`)).en || 'none';
  throw installationError(
    'unknownPlant',
    `${email} is in no plant called "${plantName}". Their plants: ${theirs}.`,
  );
}
