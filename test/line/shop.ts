import { randomUUID } from 'node:crypto';
import type { Workbench } from '../api/workbench.ts';

export const [RED, BLUE, WHITE] = ['Ruby red', 'Sapphire blue', 'Polar white'];
export const GEOMETRY = { skidsPerLap: 12, partsPerSkid: 6, primerSkids: 1 };
export const STOCKS = { Sill: 42, Grille: 60 };
export const NO_WHITE_AFTER_BLUE = { on: 'colour', type: 'notFollowedBy', from: [BLUE], to: [WHITE] };

const SETTINGS = { generations: 3, seed: 1 };
const NOTICE = '{ code message skid }';

/** A small line with a catalogue and a rule set, and what its planner and its operator do. */
export async function openShop(bench: Workbench, lineInput: object = {}) {
  const { call, read, plantId } = bench;
  for (const name of [RED, BLUE, WHITE]) await call('createColour', { plantId, input: { name } });
  for (const [name, fixtureStock] of Object.entries(STOCKS)) {
    await call('createCategory', { plantId, input: { name, fixtureStock } });
  }
  const input = { name: 'Line 1', ...GEOMETRY, frozenSkids: 3, ...lineInput };
  const { id: lineId } = await call('createLine', { plantId, input });
  const ruleSet = { name: 'Rules', rules: [NO_WHITE_AFTER_BLUE] };
  const { id: ruleSetId } = await call('createRuleSet', { plantId, input: ruleSet });

  const solved = (mutation: string, args: object) =>
    bench.solved(
      mutation,
      { settings: SETTINGS, ...args },
      'derivation firstNumber itemOrderIds problem result',
    );

  return {
    ...bench,
    lineId,
    solved,
    addOrder: async (
      name: string,
      items: object[],
      more: object = { kind: 'PLAN', laps: 2 },
    ): Promise<string> =>
      (await call('createOrder', { plantId, input: { name, items, lineId, ruleSetId, ...more } })).id,
    async changeOrder(id: string, items: object[]) {
      const { name, version } = await read(id, 'name version');
      await call('updateOrder', { id, baseVersion: version, input: { name, items } });
    },
    async addRule(rule: object) {
      ruleSet.rules.push(rule as typeof NO_WHITE_AFTER_BLUE);
      const { version: baseVersion } = await read(ruleSetId, 'version');
      await call('updateRuleSet', { id: ruleSetId, baseVersion, input: ruleSet });
    },
    changeLine: (change: object) =>
      call('updateLine', { id: lineId, input: { name: input.name, ...change } }),
    solve: (orderId: string) => solved('startRun', { source: { orderId } }),
    plan: (source: object = {}) => solved('planFromLine', { source: { lineId, ...source } }),
    preview: (source: object, selection: string) =>
      call('previewFromLine', { source: { lineId, ...source } }, selection),
    check: async (run: { id: string }) =>
      (await read(run.id, `releaseCheck { when needsAcceptance refusals ${NOTICE} warnings ${NOTICE} }`))
        .releaseCheck,
    release: (run: { id: string }, more: object = {}) =>
      call('releaseRun', { runId: run.id, ...more }, 'id state skids loadedSkids firstNumber'),
    load: (release: { id: string }, loadedSkids: number) =>
      call('reportLoaded', { releaseId: release.id, loadedSkids }),
    report: (mutation: string, args: object) => call(mutation, { ...args, idempotencyKey: randomUUID() }),
    alerts: async () => (await read(lineId, `alerts ${NOTICE}`)).alerts,
    openDemand: async () =>
      (
        await read(
          lineId,
          'openDemand { order { id } kind category colour ordered good scrapped missing listed open }',
        )
      ).openDemand,
  };
}

export const codesOf = (notices: { code: string }[]): string[] => notices.map(({ code }) => code);
