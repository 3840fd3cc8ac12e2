import type { z } from 'zod';
import { cutText } from '../cut-text.ts';
import { type Fault, fault, InputError } from '../input-error.ts';
import { counted, grouped, listOf, type Wording } from '../message.ts';

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

/**
 * Parses with a schema, and words each fault for the person who wrote the input.
 * @throws InputError
 */
export function parseWith<Schema extends z.ZodType>(schema: Schema, input: unknown): z.infer<Schema> {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues.flatMap((issue) => faultsOf(issue, [])));
}

/** How `parseWith` words a failed refinement. */
export function refusal(code: string, wording: Wording): { params: { code: string; wording: Wording } } {
  return { params: { code, wording } };
}

function faultsOf(issue: Issue, parent: Path): Fault[] {
  const path = [...parent, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) =>
      fault(formatPath([...path, key]), 'unknownKey', {
        en: `Unknown key ${quoted(key)}.`,
        zh: `未知的字段 ${quoted(key)}。`,
      }),
    );
  }
  if (issue.code === 'invalid_union' && issue.errors.length > 0) {
    const nearest = issue.errors.reduce((a, b) => (b.length < a.length ? b : a));
    return nearest.flatMap((inner) => faultsOf(inner, path));
  }
  return [fault(formatPath(path), ...describe(issue))];
}

function describe(issue: Issue): [code: string, wording: Wording] {
  switch (issue.code) {
    case 'invalid_type':
      return issue.input === undefined
        ? ['missing', { en: 'This is required.', zh: '此项必填。' }]
        : ['wrongType', wrongType(issue.expected, issue.input)];
    case 'invalid_value':
      return ['unknownValue', oneOf(issue.values)];
    case 'invalid_union':
      return ['unknownValue', oneOf('options' in issue && Array.isArray(issue.options) ? issue.options : [])];
    case 'too_small':
      return ['tooSmall', tooSmall(issue)];
    case 'too_big':
      return ['pastLimit', tooBig(issue)];
    default:
      return issue.code === 'custom' && issue.params?.wording
        ? [issue.params.code, issue.params.wording]
        : ['invalid', { en: issue.message, zh: '此值无效。' }];
  }
}

const TYPE_NAMES: Record<string, Wording> = {
  string: { en: 'text', zh: '文本' },
  number: { en: 'a number', zh: '数字' },
  int: { en: 'a whole number', zh: '整数' },
  boolean: { en: 'true or false', zh: 'true 或 false' },
  array: { en: 'a list', zh: '列表' },
  object: { en: 'an object', zh: '对象' },
};

function wrongType(expected: string, input: unknown): Wording {
  const wanted = TYPE_NAMES[expected] ?? { en: expected, zh: expected };
  const found =
    typeof input === 'object' && input !== null
      ? TYPE_NAMES[Array.isArray(input) ? 'array' : 'object']
      : { en: quoted(input), zh: quoted(input) };
  return { en: `Must be ${wanted.en}, not ${found.en}.`, zh: `应为${wanted.zh}，而不是 ${found.zh}。` };
}

function oneOf(values: readonly unknown[]): Wording {
  const choices = listOf(values.map(quoted), 'or');
  return { en: `Must be ${choices.en}.`, zh: `应为 ${choices.zh}。` };
}

function tooSmall({ origin, minimum, inclusive }: z.core.$ZodIssueTooSmall): Wording {
  if (origin === 'string' || origin === 'array') {
    if (minimum === 1) return { en: 'Must not be empty.', zh: '不能为空。' };
    return { en: `Must have a length of at least ${minimum}.`, zh: `长度至少为 ${minimum}。` };
  }
  return inclusive
    ? { en: `Must be at least ${minimum}.`, zh: `不能小于 ${minimum}。` }
    : { en: `Must be more than ${minimum}.`, zh: `必须大于 ${minimum}。` };
}

function tooBig({ origin, maximum }: z.core.$ZodIssueTooBig): Wording {
  const limit = Number(maximum);
  if (origin === 'string') {
    return {
      en: `Is past the limit of ${counted(limit, 'character')}.`,
      zh: `超过了 ${limit} 个字符的上限。`,
    };
  }
  return { en: `Is past the limit of ${grouped(limit)}.`, zh: `超过了 ${grouped(limit)} 的上限。` };
}

const QUOTED_LENGTH = 60;

function quoted(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > QUOTED_LENGTH ? `${cutText(value, QUOTED_LENGTH)}…` : value);
}

function formatPath(path: Path): string {
  return path
    .map((step, depth) => {
      if (typeof step === 'number') return `[${step}]`;
      const key = String(step);
      if (!/^\w{1,60}$/.test(key)) return `[${quoted(key)}]`;
      return depth === 0 ? key : `.${key}`;
    })
    .join('');
}
