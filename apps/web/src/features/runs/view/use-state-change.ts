import { useEffect, useEffectEvent } from 'react';

/** Calls `onChange` when a stream reports another state than the page last loaded. */
export function useStateChange(loaded: string, streamed: string | undefined, onChange: () => void): void {
  const changed = useEffectEvent(() => streamed !== loaded && onChange());
  useEffect(() => {
    if (streamed) changed();
  }, [streamed]);
}
