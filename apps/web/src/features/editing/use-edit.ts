import { useMemo, useState } from 'react';
import { useDraft } from '../../drafts/use-draft.ts';

import type { Sides } from './merge.ts';

const STEPS_KEPT = 200;

interface Versioned<Content> {
  version: number;
  content: Content;
}

/** An unsaved edit of something that colleagues may be saving too. */
export interface Edit<Content> {
  content: Content;
  /** The version that the edit started from. */
  baseVersion: number;
  isDirty: boolean;
  /** Someone has saved since the edit started. */
  isOutdated: boolean;
  update: (fields: Partial<Content>) => void;
  sides: Sides<Content>;
  /** Goes on from the saved version, with a content that has its changes too. */
  rebase: (merged: Content) => void;
  /** Absent when there is nothing to undo. */
  undo?: () => void;
  redo?: () => void;
  /** Gives the edit up. This can be undone too. */
  discard: () => void;
  /** Says that `content` is stored. What was typed while it was on its way stays, as an edit of the new version. */
  settle: (version: number) => void;
}

/** Field by field, so that a change to one rule does not have to write out a quarter of a million costs. */
function isSame<Content extends object>(a: Content, b: Content): boolean {
  return (Object.keys(a) as (keyof Content)[]).every(
    (name) => a[name] === b[name] || JSON.stringify(a[name]) === JSON.stringify(b[name]),
  );
}

/**
 * Without `canEdit`, an edit from before an archiving or a change of role is kept but not shown.
 * `complete` gives an edit that was kept by an earlier release the fields that have come since.
 */
export function useEdit<Content extends object>(
  id: string,
  saved: Versioned<Content>,
  canEdit: boolean,
  complete: (content: Content) => Content,
): Edit<Content> {
  // Each step keeps its own base version, so that undoing can never take back a colleague's save unnoticed.
  type Step = (Versioned<Content> & { base: Content }) | undefined;
  const draft = useDraft<Step>(id, undefined);
  const [{ past, future }, setSteps] = useState<{ past: Step[]; future: Step[] }>({ past: [], future: [] });
  const kept = useMemo(
    () =>
      draft.value && {
        ...draft.value,
        content: complete(draft.value.content),
        base: complete(draft.value.base),
      },
    [draft.value, complete],
  );
  const { version: baseVersion, content, base } = (canEdit && kept) || { ...saved, base: saved.content };

  function go(
    next: Step,
    steps = { past: [...past, draft.value].slice(-STEPS_KEPT), future: [] as Step[] },
  ): void {
    draft.set(next);
    setSteps(steps);
  }

  return {
    content,
    baseVersion,
    isDirty: canEdit && draft.isDirty,
    isOutdated: baseVersion < saved.version,
    update(fields) {
      const next = { ...content, ...fields };
      if (isSame(next, content)) return;
      go(isSame(next, saved.content) ? undefined : { version: baseVersion, content: next, base });
    },
    sides: { base, theirs: saved.content, mine: content },
    rebase: (merged) => go({ version: saved.version, content: merged, base: saved.content }),
    undo:
      past.length > 0
        ? () => go(past.at(-1), { past: past.slice(0, -1), future: [draft.value, ...future] })
        : undefined,
    redo:
      future.length > 0
        ? () => go(future[0], { past: [...past, draft.value], future: future.slice(1) })
        : undefined,
    discard: () => canEdit && draft.isDirty && go(undefined),
    settle(version) {
      draft.set((latest) =>
        latest && latest.content !== draft.value?.content ? { ...latest, version, base: content } : undefined,
      );
      setSteps({ past: [], future: [] });
    },
  };
}
