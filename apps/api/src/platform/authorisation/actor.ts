import type { KeyScope, Role } from '../database/generated/client.ts';

/** Who is asking: a person, through a session or through a key of theirs. */
export interface Actor {
  userId: string;
  sessionId: string | null;
  apiKeyId: string | null;
  /** By plant. A key has one entry. */
  roles: Map<string, Role>;
}

const RANKS: Record<Role, number> = { VIEWER: 0, PLANNER: 1, ADMIN: 2 };

export const ROLE_OF_SCOPE: Record<KeyScope, Role> = { READ: 'VIEWER', WRITE: 'PLANNER' };

export function covers(held: Role, needed: Role): boolean {
  return RANKS[held] >= RANKS[needed];
}

export function roleOfKey(scope: KeyScope, ownersRole: Role): Role {
  return covers(ownersRole, ROLE_OF_SCOPE[scope]) ? ROLE_OF_SCOPE[scope] : ownersRole;
}

export function administersAnyPlant({ roles }: Actor): boolean {
  return [...roles.values()].includes('ADMIN');
}
