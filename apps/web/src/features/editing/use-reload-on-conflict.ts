import { useEffect, useEffectEvent } from 'react';
import type { Failure } from '../../graphql/failure.tsx';

/** Fetches the colleague's version, from which the editor then sees that its edit is outdated. */
export function useReloadOnConflict(failure: Failure | undefined, reload: () => void): void {
  const reloadLatest = useEffectEvent(reload);
  useEffect(() => {
    if (failure?.type === 'VersionConflictError') reloadLatest();
  }, [failure]);
}
