import { textSchema } from '@paintloop/model';

/** Text that may be left out (undefined), or cleared by null or by being blank. */
export const optionalTextSchema = textSchema.transform((text) => text || null).nullish();

type WithoutNulls<T> = { [K in keyof T]: Exclude<T[K], null> };

/** GraphQL has null and absent; the model's formats have only absent. */
export function withoutNulls<T extends object>(input: T): WithoutNulls<T> {
  const entries = Object.entries(input).filter(([, value]) => value !== null && value !== undefined);
  return Object.fromEntries(entries) as WithoutNulls<T>;
}

/** For spreading over defaults, where null is an answer and undefined is not. */
export function withoutUndefined<T extends object>(input: T): T {
  return Object.fromEntries(Object.entries(input).filter(([, value]) => value !== undefined)) as T;
}
