import { describe, expect, it } from 'vitest';
import { parseProblem } from '../schema/parse-problem.ts';
import type { PlanProblem } from '../schema/problem.ts';
import { overloadWarnings } from './warnings.ts';

const line = { skidsPerLap: 10, laps: 3, partsPerSkid: 2, primerSkids: 1 };
const clock = { start: '2027-03-01T06:00:00+08:00', secondsPerSkid: 60 };
const sills = (parts: number, more = {}) => ({ category: 'Sill', colour: 'Red', parts, ...more });
const warningsOf = (fields: object) =>
  overloadWarnings(parseProblem({ kind: 'plan', line, ...fields }) as PlanProblem);
const codesOf = (fields: object) => warningsOf(fields).map(({ code }) => code);

describe('before solving', () => {
  it('the line is counted with the least primer, to the skid', () => {
    const items = (parts: number) => [sills(parts), sills(2, { colour: 'Blue' })];
    expect(warningsOf({ items: items(56) })).toEqual([]);
    const [warning] = warningsOf({ items: items(57) });
    expect(warning.message).toContain('with 1 primer skid they need at least 31 skids, and the line has 30');
    expect(warning.translations.zh).toContain('至少需要 31 个滑橇');
  });

  it('the first change needs no primer that is already loaded', () => {
    const loaded = [{ category: 'Sill', colour: 'Blue', skids: 1, load: 1 }];
    expect(codesOf({ items: [sills(60)], line: { ...line, loaded } })).toEqual(['tooFewSkids']);
    const primed = [...loaded, { fill: 'primer', skids: 1 }];
    expect(codesOf({ items: [sills(60)], line: { ...line, loaded: primed } })).toEqual([]);
  });

  it('only the worst deadline is named', () => {
    const items = [sills(22, { dueLap: 1 }), sills(30, { dueLap: 2 }), sills(10)];
    expect(warningsOf({ items }).map(({ message }) => message)).toEqual([
      expect.stringContaining('end of lap 2'),
    ]);
  });

  it('parts that may wait or be late are not held to their date', () => {
    expect(codesOf({ items: [sills(99, { dueLap: 4 })] })).toEqual([]);
    expect(codesOf({ items: [sills(30, { dueLap: 1, lateCost: 1 })] })).toEqual([]);
  });

  it('a stock is counted with its changes', () => {
    const fixtures = [{ category: 'Sill', stock: 10, changes: [{ fromSkid: 11, stock: 1 }] }];
    expect(codesOf({ items: [sills(13)], fixtures })).toEqual([]);
    expect(warningsOf({ items: [sills(14)], fixtures })).toMatchObject([
      { code: 'tooFewFixtures', name: 'Sill', message: expect.stringContaining('only 13 at most') },
    ]);
  });

  it('a stock is counted without the fixtures that are still on the ring', () => {
    const loaded = [{ category: 'Sill', colour: 'Red', skids: 3, load: 2 }];
    const fields = { line: { ...line, loaded, clock }, fixtures: [{ category: 'Sill', stock: 6 }] };
    const due = '2027-03-01T06:17:00+08:00';
    expect(codesOf({ ...fields, items: [sills(2, { due })] })).toEqual([]);
    expect(warningsOf({ ...fields, items: [sills(3, { due })] })[0].message).toContain(
      'due by 2027-03-01 06:17 (UTC+08:00), only 2 at most',
    );
  });

  it('a spacing is counted to the skid, behind those that are loaded', () => {
    const rules = [{ on: 'category', type: 'spacing', limit: 1, window: 4, values: ['Sill'] }];
    const long = { ...line, skidsPerLap: 60, laps: 4 };
    const fields = (parts: number) => ({ line: long, rules, items: [sills(parts, { dueLap: 2 })] });
    expect(codesOf(fields(60))).toEqual([]);
    const [warning] = warningsOf(fields(80));
    expect(warning).toMatchObject({ code: 'rulesCannotHold', subject: 'category', name: 'Sill' });
    expect(warning.message).toContain(
      '40 skids of Sill at 1 in 4 need 157 skids, and the line has 120 for them by the end of lap 2',
    );
    expect(warning.translations.zh).toContain('需要 157 个滑橇，而第 2 圈结束前产线只有 120 个');
    const loaded = [{ category: 'Sill', colour: 'Red', skids: 1, load: 1 }];
    const behind = (skidsPerLap: number) => ({ ...fields(58), line: { ...long, skidsPerLap, loaded } });
    expect(codesOf(behind(58))).toEqual([]);
    expect(warningsOf(behind(57))[0].message).toContain('need 116 skids behind those already loaded');
  });

  it('a shortest run may be filled with light skids, but not beyond the parts there are', () => {
    const rules = [
      { on: 'category', type: 'maxRun', limit: 5 },
      { on: 'category', type: 'minRun', limit: 5 },
    ];
    expect(codesOf({ rules, items: [sills(11)] })).toEqual([]);
    const single = { line: { ...line, partsPerSkid: 1 }, rules, items: [sills(9)] };
    expect(warningsOf(single)[0].message).toContain('make 2 runs; each run needs 5 skids');
  });

  it('a due time is compared with when the first skid comes off', () => {
    const dueAt = (time: string, more = {}) => ({
      line: { ...line, clock },
      items: [sills(1, { due: `2027-03-01T${time}+08:00`, ...more })],
    });
    expect(codesOf(dueAt('06:10:00'))).toEqual([]);
    expect(codesOf(dueAt('06:09:00', { lateCost: 1 }))).toEqual(['willBeLate']);
    expect(warningsOf(dueAt('06:09:00'))).toMatchObject([
      { code: 'dueTooSoon', message: expect.stringContaining('cannot come off before 2027-03-01 06:10') },
    ]);
  });
});
