/** A row as the API names it: its GraphQL type and its database id. */
export interface Reference {
  typename: string;
  id: string;
}

const PUBLIC_ID = /^([A-Za-z]+)_([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/;

/** No row has this id, so a malformed id, or one of the wrong type, is simply not found. */
const NOWHERE = '00000000-0000-0000-0000-000000000000';

/** Readable, and safe in a URL as it stands. */
export function publicId(typename: string, id: string): string {
  return `${typename}_${id}`;
}

export function parsePublicId(text: string): Reference {
  const [, typename = '', id = NOWHERE] = PUBLIC_ID.exec(text) ?? [];
  return { typename, id };
}

export function databaseId(typename: string, text: string): string {
  const reference = parsePublicId(text);
  return reference.typename === typename ? reference.id : NOWHERE;
}
