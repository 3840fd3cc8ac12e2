import { createContext, use } from 'react';
import type { Viewer } from './viewer.tsx';

export type Role = Viewer['plants'][number]['viewerRole'];

export interface Plant {
  id: string;
  name: string;
  timeZone: string;
  role: Role;
  /** Planners and admins. A viewer is shown no control that changes anything. */
  canEdit: boolean;
  /** Whether they may confirm skids and report at a loading station. */
  canReport: boolean;
  isAdmin: boolean;
  /** The address of one of the plant's pages, such as `path('orders')`, or of its Home. */
  path: (page?: string) => string;
}

export function plantPath(plantId: string, page?: string): string {
  return page ? `/plants/${plantId}/${page}` : `/plants/${plantId}`;
}

export function plantOf({ viewerRole: role, ...plant }: Viewer['plants'][number]): Plant {
  return {
    ...plant,
    role,
    canEdit: role === 'PLANNER' || role === 'ADMIN',
    canReport: role !== 'VIEWER',
    isAdmin: role === 'ADMIN',
    path: (page) => plantPath(plant.id, page),
  };
}

export const PlantContext = createContext<Plant | null>(null);

/** The plant in the address. */
export function usePlant(): Plant {
  const plant = use(PlantContext);
  if (!plant) throw new Error('usePlant needs <PlantShell> above it.');
  return plant;
}
