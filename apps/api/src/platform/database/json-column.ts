/**
 * A large value for a JSON column. Prisma walks a plain object in search of its own types, which for
 * a full cost matrix takes three times as long as the rest of the write.
 */
export function wholeJson(value: unknown): { toJSON(): unknown } {
  return { toJSON: () => value };
}
