import type { SetStateAction } from 'react';
import { useViewer } from '../shell/viewer.tsx';
import { useStore } from '../ui/store.ts';
import { draftStore } from './draft-store.ts';

export interface Draft<Value> {
  /** The edit if there is one, else what is saved. */
  value: Value;
  set: (next: SetStateAction<Value>) => void;
  /** Changes some fields of the value. */
  update: (fields: Partial<Value>) => void;
  isDirty: boolean;
  /** Forgets the edit, after saving it or to give it up. */
  discard: () => void;
}

/**
 * An edit that outlives navigation, a reload and a sign-in, until it is discarded.
 * The value must survive JSON. Keep the version it started from in it, so that a late save is a conflict.
 */
export function useDraft<Value>(key: string, saved: Value): Draft<Value> {
  // People share the tablets on a shop floor, and must not inherit each other's edits.
  const store = draftStore(`paintloop:draft:${useViewer().id}:${key}`);
  const draft = useStore(store) as Value | undefined;

  function set(next: SetStateAction<Value>): void {
    const current = (store.get() as Value | undefined) ?? saved;
    store.set(next instanceof Function ? next(current) : next);
  }

  return {
    value: draft ?? saved,
    set,
    update: (fields) => set((current) => ({ ...current, ...fields })),
    isDirty: draft !== undefined,
    discard: () => store.set(undefined),
  };
}
