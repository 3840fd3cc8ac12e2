import { useEffect, useEffectEvent } from 'react';

/**
 * Runs an action at a press of its key, named as `KeyboardEvent.code` so that an input method does not hide it.
 * A key that is held down counts once, and none counts in a dialog or a menu.
 */
export function useKeys(actions: Record<string, (() => void) | undefined>): void {
  const press = useEffectEvent((event: KeyboardEvent) => {
    // Held on a button, it would press that again and again, and then whatever gets the focus.
    if (event.repeat && event.key === 'Enter') event.preventDefault();
    const action = actions[event.code];
    if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (document.querySelector('[role="dialog"], [role="menu"]')) return;
    event.preventDefault();
    if (!event.repeat) action();
  });
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('keydown', (event) => press(event), listening);
    return () => listening.abort();
  }, []);
}
