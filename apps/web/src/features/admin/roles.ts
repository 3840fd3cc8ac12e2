import type { Role } from '../../shell/plant.tsx';

export const ROLES: readonly Role[] = ['VIEWER', 'PLANNER', 'ADMIN'];
