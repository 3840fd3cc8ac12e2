import { expect, test } from 'vitest';
import { codesOf, contentOf } from '../../testing/readings.ts';
import { readRules } from './index.ts';

const read = (type, value) => readRules(`On,Type,From,To,Value\nCategory,"${type}",Bumper; Hood,,"${value}"`);
const ruleOf = async (type, value) => contentOf(await read(type, value)).rules;
const head = { on: 'category', values: ['Bumper', 'Hood'] };

test.each([
  '2 in 5',
  '2/5',
  '２／５',
  '2 out of 5',
  'At most 2 of any 5 skids in a row',
  'max. 2 per 5',
  '2 in every 5 cars',
  '每5个最多2个',
  '每连续 5 个滑橇中最多 2 个',
  '5台中不超过2台',
  '5选2',
])('%s is a spacing, as a value or as a type', async (text) => {
  const rules = [{ ...head, type: 'spacing', limit: 2, window: 5 }];
  expect([await ruleOf('Spacing', text), await ruleOf('间隔', text), await ruleOf(text, '')]).toEqual([
    rules,
    rules,
    rules,
  ]);
});

test.each([
  ['Min run', '10', 'minRun'],
  ['Minimum batch', '10 skids', 'minRun'],
  ['Min run', 'at least 10 in a row', 'minRun'],
  ['最小批量', '≥10', 'minRun'],
  ['At least 10 in a row', '', 'minRun'],
  ['至少连续10个', '10', 'minRun'],
  ['连续10个以上', '', 'minRun'],
  ['No more than 10 in a row', '', 'maxRun'],
  ['最多连续', '不超过10个', 'maxRun'],
])('%s, %s is a %s', async (text, value, type) => {
  expect(await ruleOf(text, value)).toEqual([{ ...head, type, limit: 10 }]);
});

test.each([
  ['Spacing', '', 'missing'],
  ['Spacing', '4', 'notARatio'],
  ['Spacing', '1:4', 'notARatio'],
  ['Spacing', '04-Jan', 'notARatio'],
  ['Spacing', '1/4/2027', 'notARatio'],
  ['Spacing', '1.5 in 4', 'notARatio'],
  ['Spacing', '0 in 4', 'tooSmall'],
  ['Spacing', '1 in 1,001', 'pastLimit'],
  ['Spacing', 'at least 1 in 4', 'contradictoryCounts'],
  ['Min run', 'at most 10', 'contradictoryCounts'],
  ['Max run', '至少10个', 'contradictoryCounts'],
  ['Max run', '1 in 4', 'notANumber'],
  ['1 in 4', '1 in 5', 'contradictoryCounts'],
  ['10 in a row', '', 'unknownValue'],
])('%s, %s is refused as %s', async (type, value, code) => {
  expect(codesOf((await read(type, value)).faults)).toEqual([code]);
});
