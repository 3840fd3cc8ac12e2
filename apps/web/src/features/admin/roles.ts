import type { Role } from '../../shell/plant.tsx';

export const ROLES: readonly Role[] = ['OPERATOR', 'VIEWER', 'PLANNER', 'ADMIN'];
