import type { KeyScope, Role } from '../database/generated/client.ts';

/** What is held in a plant, or needed there. `STATION` is what every role shares: to see the loading stations. */
export type Standing = Role | 'STATION';

/** Who is asking: a person, through a session or through a key of theirs. */
export interface Actor {
  userId: string;
  sessionId: string | null;
  apiKeyId: string | null;
  /** By plant. A key has one entry. */
  roles: Map<string, Standing>;
}

/** Roles are no ladder: an operator reports but cannot look around, and a viewer the reverse. */
const COVERED: Record<Standing, readonly Standing[]> = {
  STATION: ['STATION'],
  OPERATOR: ['STATION', 'OPERATOR'],
  VIEWER: ['STATION', 'VIEWER'],
  PLANNER: ['STATION', 'OPERATOR', 'VIEWER', 'PLANNER'],
  ADMIN: ['STATION', 'OPERATOR', 'VIEWER', 'PLANNER', 'ADMIN'],
};

const ROLE_OF_SCOPE: Record<KeyScope, Role> = { READ: 'VIEWER', WRITE: 'PLANNER' };

export function isStanding(access: string | undefined): access is Standing {
  return access !== undefined && access in COVERED;
}

export function covers(held: Standing, needed: Standing): boolean {
  return COVERED[held].includes(needed);
}

/** What both the scope and the owner's role allow. */
export function roleOfKey(scope: KeyScope, ownersRole: Role): Standing {
  const scoped = ROLE_OF_SCOPE[scope];
  if (covers(ownersRole, scoped)) return scoped;
  return covers(scoped, ownersRole) ? ownersRole : 'STATION';
}

export function administersAnyPlant({ roles }: Actor): boolean {
  return [...roles.values()].includes('ADMIN');
}

/** Whom limits are counted for: a key has an allowance of its own. */
export function callerOf({ apiKeyId, userId }: Actor): string {
  return apiKeyId ?? userId;
}
