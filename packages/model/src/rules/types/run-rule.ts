import { z } from 'zod';
import type { Wording } from '../../message.ts';
import { nameSchema } from '../../schema/fields.ts';
import type { NamesField, RuleSubject } from '../rule-type.ts';

// What the rules on the length of a run share.

export const runValuesSchema = z
  .array(nameSchema)
  .optional()
  .describe('The values limited; all when left out.');

export const RUN_VALUES: NamesField<'values'> = {
  kind: 'names',
  key: 'values',
  column: 'from',
  alsoIn: 'to',
  label: { en: 'Only for', zh: '仅限于' },
  whenEmpty: { en: 'With none chosen, the limit holds for all.', zh: '不选则对全部生效。' },
  optional: true,
};

/** The values as a sentence names them. */
export function runValuesWords(
  { on, values }: { on: RuleSubject; values?: readonly string[] },
  anyOf: (names: readonly string[]) => Wording,
): Wording {
  return values ? anyOf(values) : { en: `one ${on}`, zh: on === 'colour' ? '同一颜色' : '同一类别' };
}
