import { expect, test } from 'vitest';
import { createLog } from './log.ts';

function written(record: object, text = 'Something happened.'): string {
  let output = '';
  createLog('info', {
    write(line) {
      output += line;
    },
  }).error(record, text);
  return output;
}

test('a record is one line of JSON', () => {
  expect(JSON.parse(written({ runId: 'r1' }))).toMatchObject({
    level: 'error',
    runId: 'r1',
    msg: 'Something happened.',
  });
});

test('secrets are kept out, wherever they hide', () => {
  const err = Object.assign(new Error('No route to postgres://paint:hunter2@db/paint'), {
    code: '23505',
    detail: 'Key (token)=(hunter2) already exists.',
    client: { connectionParameters: { password: 'hunter2' } },
  });
  const line = written({ err, password: 'hunter2', request: { headers: { cookie: 'hunter2' } } });
  expect(line).not.toContain('hunter2');
  expect(JSON.parse(line).err).toMatchObject({
    code: '23505',
    message: 'No route to postgres://paint:[Redacted]@db/paint',
  });
});
