import type { Browser, BrowserContext, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { test as base, expect } from 'vitest';
import { launchChromium } from './chromium.ts';
import { type Installation, startInstallation, type TestMember, type TestPlant } from './installation.ts';
import { startServer } from './processes.ts';

export const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true };

/** The built program with its dashboard and a worker, beside an installation that fills its database. */
interface Site extends Installation {
  dashboardUrl: string;
}

/** Opens pages, each in a browser profile of its own, and notes whatever goes wrong in them. */
class Visitor {
  readonly #contexts: BrowserContext[] = [];
  readonly #problems: string[] = [];
  readonly #expected: RegExp[] = [];

  constructor(private readonly browser: Browser) {}

  async open(
    url: string,
    member?: Pick<TestMember, 'headers'>,
    options: BrowserContextOptions = {},
  ): Promise<Page> {
    const { origin } = new URL(url);
    const context = await this.browser.newContext({
      baseURL: origin,
      locale: 'en-GB',
      timezoneId: 'Europe/London',
      viewport: { width: 1280, height: 860 },
      reducedMotion: 'reduce',
      ...options,
    });
    this.#contexts.push(context);
    context.setDefaultTimeout(60_000);
    context.on(
      'console',
      (message) =>
        message.type() === 'error' && this.#problems.push(`${message.text()} ${message.location().url}`),
    );
    context.on('weberror', (failure) => this.#problems.push(String(failure.error().stack)));
    context.on('request', (request) => {
      const target = new URL(request.url());
      if (target.protocol !== 'data:' && target.origin !== origin)
        this.#problems.push(`Request to ${target}`);
    });
    if (member) {
      const [name, value] = member.headers.cookie.split('=');
      await context.addCookies([{ name, value, url: origin }]);
    }
    const page = await context.newPage();
    await page.goto(url);
    return page;
  }

  /** For a test that provokes a refusal or an outage, which Chromium reports in the console. */
  allow(problem: RegExp): void {
    this.#expected.push(problem);
  }

  /** Closes every page, and gives the problems that no test had allowed. */
  async leave(): Promise<string[]> {
    const unexpected = this.#problems.filter((text) => !this.#expected.some((pattern) => pattern.test(text)));
    await Promise.all(this.#contexts.map((context) => context.close()));
    return unexpected;
  }
}

interface VisitedPlant extends TestPlant {
  /** Signed in, with a GraphQL client for arranging what the test needs. */
  admin: TestMember;
  addMember(
    role: 'OPERATOR' | 'VIEWER' | 'PLANNER' | 'ADMIN',
    person?: { email?: string; name?: string },
  ): Promise<TestMember>;
  /** Opens a page of the plant, such as `orders`, as this member. */
  open(member: TestMember, page?: string, options?: BrowserContextOptions): Promise<Page>;
  loadExample(): Promise<{
    orders: { id: string; name: string }[];
    line: { id: string };
    ruleSet: { id: string };
  }>;
}

interface Fixtures {
  $worker: { browser: Browser; site: Site };
  $test: { visitor: Visitor; plant: VisitedPlant };
}

/** A test in a real browser. It fails on a console error, an uncaught error or a request to another host. */
export const test = base.extend<Fixtures>({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const browser = await launchChromium();
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const installation = await startInstallation();
      const server = await startServer({ DATABASE_URL: installation.databaseUrl }, { dashboard: true });
      await use({ ...installation, dashboardUrl: server.url });
      await Promise.all([server.stop(), installation.close()]);
    },
    { scope: 'worker' },
  ],
  async visitor({ browser }, use) {
    const visitor = new Visitor(browser);
    await use(visitor);
    expect(await visitor.leave(), 'problems in the browser').toEqual([]);
  },
  async plant({ site, visitor }, use) {
    const plant = await site.addPlant('North', 'Asia/Shanghai');
    const admin = await site.addMember(plant, 'ADMIN');
    await use({
      ...plant,
      admin,
      addMember: (role, person) => site.addMember(plant, role, person),
      open: (member, page, options) =>
        visitor.open(
          [site.dashboardUrl, 'plants', plant.id, page].filter(Boolean).join('/'),
          member,
          options,
        ),
      async loadExample() {
        const mutation = `mutation ($id: ID!) {
          loadExample(plantId: $id) { ... on Example { orders { id name } line { id } ruleSet { id } } }
        }`;
        return (await admin.query(mutation, { id: plant.id })).loadExample;
      },
    });
  },
});

/** Waits until it is on screen, and fails the test if it never is. */
export function expectShown(locator: Locator): Promise<void> {
  return locator.first().waitFor();
}

/** Waits until it is not on screen. */
export function expectGone(locator: Locator): Promise<void> {
  return locator.first().waitFor({ state: 'hidden' });
}
