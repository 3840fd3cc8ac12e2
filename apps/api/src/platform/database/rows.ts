/** All that a resolver need return of a row: the fields that were asked for are loaded afterwards. */
export interface RowRef {
  id: string;
  plantId: string;
}

export const ROW_REF = { id: true, plantId: true } as const;
