/** Radix hands the focus back a moment after a menu or dialog closes, by when it may be in use elsewhere. */
export function isFocusInUse(): boolean {
  return document.activeElement !== document.body;
}
