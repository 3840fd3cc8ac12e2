import type { ReactNode } from 'react';
import { Callout } from '../ui/callout.tsx';
import { graphql } from './graphql.ts';

/** Every mutation selects `__typename ...Failure`, which is what `useAction` reads. */
export const failureFragment = graphql(`
  fragment Failure on Error @_unmask {
    message
    ... on InputError {
      faults {
        path
        message
      }
    }
  }
`);

/** Why a change was not made. */
export interface Failure {
  /** The typed error's name, such as `ConflictError`, or `RequestError` when there was no typed answer. */
  type: string;
  message: string;
  faults: readonly { path: string; message: string }[];
}

/** A fault at `input.aliases[2]` concerns the field `aliases`, and one at `items[3].skids` that very path. */
function concerns(path: string, field: string): boolean {
  const within = path.replace(/^input\./, '');
  return within === field || within.startsWith(`${field}.`) || within.startsWith(`${field}[`);
}

export function faultAt(failure: Failure | undefined, field: string): string | undefined {
  return failure?.faults.find(({ path }) => concerns(path, field))?.message;
}

const MOST_LISTED = 10;

interface FailureNoticeProps {
  failure: Failure | undefined;
  /** The fields that show their own faults, which are then not repeated here. */
  fields?: readonly string[];
}

export function FailureNotice({ failure, fields = [] }: FailureNoticeProps): ReactNode {
  if (!failure) return null;
  const unshown = failure.faults.filter(({ path }) => !fields.some((field) => concerns(path, field)));
  const messages =
    failure.faults.length > 0 ? [...new Set(unshown.map(({ message }) => message))] : [failure.message];
  return (
    messages.length > 0 && (
      <Callout tone="danger">
        {messages.slice(0, MOST_LISTED).map((message) => (
          <p key={message}>{message}</p>
        ))}
        {messages.length > MOST_LISTED && <p>…</p>}
      </Callout>
    )
  );
}
