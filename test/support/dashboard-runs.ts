import type { Locator, Page } from 'playwright-core';
import type { Client } from './client.ts';

const STARTED = '... on Run { id } ... on Error { message }';

async function ended(member: Client, started: { id?: string; message?: string }): Promise<string> {
  if (!started.id) throw new Error(started.message);
  const states = 'subscription ($id: ID!) { runProgress(runId: $id) { state } }';
  for await (const { errors } of member.subscribe(states, { id: started.id })) {
    if (errors) throw new Error(JSON.stringify(errors));
  }
  return started.id;
}

/** Solves a stored order through the API, and gives the id of the run once it has ended. */
export async function solveOrder(member: Client, orderId: string, settings = {}): Promise<string> {
  const mutation = `mutation ($orderId: ID!, $settings: SettingsInput) {
    startRun(source: { orderId: $orderId }, settings: $settings) { ${STARTED} }
  }`;
  return ended(member, (await member.query(mutation, { orderId, settings })).startRun);
}

/** The same for a whole problem. */
export async function solveProblem(
  member: Client,
  plantId: string,
  problem: object,
  settings = {},
): Promise<string> {
  const mutation = `mutation ($plantId: ID!, $problem: JSON!, $settings: SettingsInput) {
    startRunFromProblem(plantId: $plantId, problem: $problem, settings: $settings) { ${STARTED} }
  }`;
  return ended(member, (await member.query(mutation, { plantId, problem, settings })).startRunFromProblem);
}

/** The id of the order, rule set or run whose page is open. */
export function idOnPage(page: Page): string {
  return new URL(page.url()).pathname.replace(/.*\//, '');
}

/** What the server holds of the run whose page is open. */
export async function runOnPage(member: Client, page: Page, fields: string): Promise<any> {
  const id = idOnPage(page);
  return (await member.query(`query ($id: ID!) { run(id: $id) { ${fields} } }`, { id })).run;
}

/** The value under a label in a row of headline figures. */
export function figure(page: Page, label: string): Locator {
  return page.locator(`dt:text-is("${label}") + dd`);
}
