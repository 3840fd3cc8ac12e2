import { z } from 'zod';
import { problemSchema } from './problem.ts';
import { resultSchema } from './result.ts';

/** The problem or result format as JSON Schema, for editors and programs in other languages. */
export function jsonSchemaOf(format: 'problem' | 'result'): Record<string, unknown> {
  return z.toJSONSchema(format === 'problem' ? problemSchema : resultSchema, { io: 'input' });
}
