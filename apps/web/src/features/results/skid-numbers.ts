import { createContext, use } from 'react';

/** The station's number for the first skid of the run on show. A replan from the line goes on counting. */
export const FirstSkidNumber = createContext(1);

/** How many skids the station has counted before the run's first. */
export function useSkidsBefore(): number {
  return use(FirstSkidNumber) - 1;
}
