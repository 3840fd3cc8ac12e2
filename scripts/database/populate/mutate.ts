import type { Client } from '../../../test/support/client.ts';

/** Throws when the mutation is refused. */
export async function mutate(
  client: Client,
  field: string,
  selection = '... on Node { id }',
): ReturnType<Client['query']> {
  const { made } = await client.query(
    `mutation { made: ${field} { ${selection} ... on Error { refusal: message } } }`,
  );
  if (made.refusal) throw new Error(`${field}: ${made.refusal}`);
  return made;
}
