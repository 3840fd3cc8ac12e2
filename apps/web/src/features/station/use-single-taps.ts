import { useEffect } from 'react';

const DOUBLE_TAP_MS = 350;
const FINGER_PX = 40;

/**
 * Makes a double tap or click count once, since its second half would confirm the next lot, or press whatever
 * the first has put under the finger. Only a dialog's own buttons, such as a stepper, can be pressed that fast.
 */
export function useSingleTaps(): void {
  useEffect(() => {
    let isTouch = false;
    let last: MouseEvent | undefined;
    let lastButton: Element | null = null;
    function judge(click: MouseEvent): void {
      const button = (click.target as Element).closest('button');
      // Keys and scripts make clicks with no count, and not every browser counts taps.
      if (!button || click.detail === 0) return;
      const isSecond =
        last !== undefined &&
        (isTouch || click.detail > 1) &&
        click.timeStamp - last.timeStamp < DOUBLE_TAP_MS &&
        Math.hypot(click.clientX - last.clientX, click.clientY - last.clientY) < FINGER_PX;
      if (isSecond && !(button === lastButton && button.closest('[role="dialog"]'))) {
        click.preventDefault();
        click.stopPropagation();
      } else [last, lastButton] = [click, button];
    }
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener(
      'pointerdown',
      ({ pointerType }) => {
        isTouch = pointerType !== 'mouse';
      },
      options,
    );
    window.addEventListener('click', judge, options);
    return () => listening.abort();
  }, []);
}
