import { grouped, message, type Wording } from '@paintloop/model';
import {
  type DocumentNode,
  type ExecutionArgs,
  getOperationAST,
  Kind,
  parse,
  type Source,
  visit,
} from 'graphql';
import type { Plugin } from 'graphql-yoga';
import type { Context } from '../context.ts';
import { MAX_NESTING, tooDeep } from '../http/body.ts';
import { LimitError } from '../refusals.ts';
import { noteQuery, weigh, weighAsHeavy } from '../workload/weigh.ts';
import { measureQuery } from './measure-query.ts';

const QUERY_LIMITS = {
  characters: 1_000_000,
  /** As written. Validation compares fields in pairs, so this is checked before it. */
  selections: 1_000,
  depth: 15,
  aliases: 100,
  cost: 500_000,
} as const;

const selectionCounts = new WeakMap<DocumentNode, number>();

type Measure = keyof typeof QUERY_LIMITS;

const WORDINGS: Record<Measure, (limit: string) => Wording> = {
  characters: (limit) => ({
    en: `The query is past the limit of ${limit} characters. Send data as variables.`,
    zh: `查询超过了 ${limit} 个字符的上限，请通过变量传递数据。`,
  }),
  selections: (limit) => ({
    en: `The query is past the limit of ${limit} fields and fragments.`,
    zh: `查询超过了 ${limit} 个字段和片段的上限。`,
  }),
  depth: (limit) => ({
    en: `The query is past the depth limit of ${limit} levels.`,
    zh: `查询超过了 ${limit} 层的深度上限。`,
  }),
  aliases: (limit) => ({
    en: `The query is past the limit of ${limit} aliases.`,
    zh: `查询超过了 ${limit} 个别名的上限。`,
  }),
  cost: (limit) => ({
    en: `The query is past the cost limit of ${limit}. Ask for smaller pages or fewer fields.`,
    zh: `查询超过了 ${limit} 的开销上限，请减小分页或减少字段。`,
  }),
};

export function useQueryLimits(): Plugin<Context, Context> {
  return {
    onParse: ({ setParseFn }) => setParseFn(parseWithinLimits),
    // Not while parsing, where a refusal would be cached.
    onValidate({ params, context, setResult }) {
      if (context.call?.isValid) setResult([]);
      else weigh((selectionCounts.get(params.documentAST) ?? 0) ** 2 * 2);
    },
    // Not as a validation rule: page sizes can come from variables, and validation is cached.
    onExecute({ args }) {
      refuseCostly(args);
      const operation = getOperationAST(args.document, args.operationName);
      if (operation?.operation !== 'mutation') return noteQuery();
      const [first, ...more] = operation.selectionSet.selections;
      // Between two mutations a request could neither start again nor resume.
      if (more.length > 0 || first.kind !== Kind.FIELD) weighAsHeavy();
    },
    onSubscribe: ({ args }) => void refuseCostly(args),
  };
}

function parseWithinLimits(source: string | Source): DocumentNode {
  refusePast('characters', (typeof source === 'string' ? source : source.body).length);
  let document: DocumentNode;
  try {
    document = parse(source);
  } catch (error) {
    // The parser is recursive, and thousands of levels overflow its stack.
    throw error instanceof RangeError ? pastLimit('depth') : error;
  }
  let selections = 0;
  let nesting = 0;
  const nested = {
    enter(): void {
      if (++nesting > MAX_NESTING) throw tooDeep('query');
    },
    leave: (): void => void nesting--,
  };
  visit(document, {
    ListValue: nested,
    ObjectValue: nested,
    ListType: nested,
    SelectionSet(set) {
      selections += set.selections.length;
    },
  });
  refusePast('selections', selections);
  selectionCounts.set(document, selections);
  return document;
}

function refuseCostly(args: ExecutionArgs): void {
  const { depth, aliases, cost } = measureQuery(args);
  refusePast('depth', depth);
  refusePast('aliases', aliases);
  refusePast('cost', cost);
}

function refusePast(measure: Measure, amount: number): void {
  if (amount > QUERY_LIMITS[measure]) throw pastLimit(measure);
}

function pastLimit(measure: Measure): LimitError {
  return new LimitError(message('queryTooLarge', WORDINGS[measure](grouped(QUERY_LIMITS[measure]))), {
    status: 400,
  });
}
