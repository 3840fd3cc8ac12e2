import { GraphQLError, GraphQLScalarType } from 'graphql';
import { DateTimeISOResolver, JSONResolver } from 'graphql-scalars';
import { z } from 'zod';

export const JsonScalar = new GraphQLScalarType({
  ...JSONResolver.toConfig(),
  description: 'Any JSON value. Problems and results have the same form as in files.',
});

export const DateTimeScalar = new GraphQLScalarType({
  ...DateTimeISOResolver.toConfig(),
  name: 'DateTime',
  description: 'An instant in RFC 3339 form, such as 2026-03-01T06:00:00.000Z. Input may have any offset.',
});

export const dateSchema = z.iso
  .date('Must be a day of the calendar, written as YYYY-MM-DD.')
  .refine((date) => date >= '0001');

export const DateScalar = new GraphQLScalarType({
  name: 'Date',
  description: "A day of the calendar, such as 2026-03-01, in the plant's time zone.",
  parseValue(value: unknown): string {
    const { data } = dateSchema.safeParse(value);
    if (!data) throw new GraphQLError('A Date must be a day of the calendar, written as YYYY-MM-DD.');
    return data;
  },
});
