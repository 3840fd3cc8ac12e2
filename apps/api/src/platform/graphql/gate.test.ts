import SchemaBuilder from '@pothos/core';
import { expect, test } from 'vitest';
import './gate.ts';

function build(kind: 'query' | 'mutation' | 'subscription', options: (t: any) => object) {
  const builder: any = new SchemaBuilder({ plugins: ['gate'] } as never);
  const nested = builder.inputType('Nested', { fields: (t: any) => ({ runId: t.id() }) });
  builder[`${kind}Type`]({
    fields: (t: any) => ({
      added: t.string({ resolve: () => '', subscribe: () => [], ...options({ ...t, nested }) }),
    }),
  });
  return () => builder.toSchema();
}

const plantId = (t: any) => ({ plantId: t.arg.id({ of: 'Plant' }) });

test.each([
  ['says nothing of access', 'query', () => ({}), 'must declare its access'],
  ['needs a role in no plant', 'query', () => ({ access: 'VIEWER' }), 'needs an id'],
  [
    'takes an id of nothing',
    'query',
    (t: any) => ({ access: 'VIEWER', args: { id: t.arg.id() } }),
    'must declare `of`',
  ],
  [
    'hides such an id in an input',
    'query',
    (t: any) => ({ access: 'VIEWER', args: { ...plantId(t), input: t.arg({ type: [t.nested] }) } }),
    'The id runId in Nested',
  ],
  [
    'lets viewers change things',
    'mutation',
    (t: any) => ({ access: 'VIEWER', args: plantId(t) }),
    'would let viewers',
  ],
  [
    'lets all who see a station change things',
    'mutation',
    (t: any) => ({ access: 'STATION', args: plantId(t) }),
    'would let viewers',
  ],
  ['streams outside any plant', 'subscription', () => ({ access: 'PERSON' }), 'must need a role'],
] as const)('the schema does not build with a field that %s', (_case, kind, options, complaint) => {
  expect(build(kind, options)).toThrow(complaint);
});
