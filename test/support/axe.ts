import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

/** Nothing is loading, and nothing is halfway through fading in. */
const IS_AT_REST = `!document.querySelector('[aria-busy="true"]') &&
  document.getAnimations().every(
    ({ effect, playState }) => playState !== 'running' || effect.getTiming().iterations === Infinity,
  )`;

/** Fails on a serious or critical finding of axe in the page as it stands, in light or in dark. */
export async function expectAccessible(page: Page): Promise<void> {
  await expect.poll(() => page.evaluate(IS_AT_REST)).toBe(true);
  // Evaluated, since the page's security policy would refuse a script tag.
  if (await page.evaluate('typeof axe === "undefined"')) await page.evaluate(axe.source);
  // The themes differ in colour alone, so the second pass needs only the rules about colour.
  const passes = {
    dark: { runOnly: ['cat.color'], rules: { 'color-contrast-enhanced': { enabled: false } } },
    light: {},
  };
  for (const [colorScheme, options] of Object.entries(passes)) {
    await page.emulateMedia({ colorScheme: colorScheme as keyof typeof passes });
    const violations: axe.Result[] = await page.evaluate(
      `axe.run(${JSON.stringify({ ...options, resultTypes: ['violations'] })}).then((found) => found.violations)`,
    );
    const findings = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
      );
    expect.soft(findings, `axe, ${colorScheme}, ${page.url()}`).toEqual([]);
  }
}
