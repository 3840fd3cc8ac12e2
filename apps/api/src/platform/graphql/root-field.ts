import type { GraphQLResolveInfo } from 'graphql';

/** An object that is the same beneath one root field, and new for each event of a subscription. */
export function rootOf({ path }: GraphQLResolveInfo): object {
  let root = path;
  while (root.prev) root = root.prev;
  return root;
}
