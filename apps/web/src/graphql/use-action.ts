import type { TadaDocumentNode } from 'gql.tada';
import { useState } from 'react';
import type { AnyVariables } from 'urql';
import { toast } from '../ui/toast.tsx';
import { client } from './client.ts';
import { type Failure, faultAt } from './failure.tsx';
import { refresh } from './refresh.ts';
import { useErrorText } from './use-error-text.ts';

type Answer = { __typename: string } & Partial<Omit<Failure, 'type'>>;
type Success<Data> = Exclude<Data[keyof Data], { __typename: `${string}Error` }>;

interface Action<Data, Variables> {
  /** Resolves once the screen shows the change, or to undefined if the change was refused. */
  run: (variables: Variables) => Promise<Success<Data> | undefined>;
  pending: boolean;
  failure: Failure | undefined;
  /** The message for one field, such as `name` or `items[3].skids`. */
  faultAt: (field: string) => string | undefined;
  reset: () => void;
}

interface ActionOptions {
  /** Off for a mutation that stores nothing, or one that leaves the page. */
  refresh?: boolean;
  /** For a menu item or a lone button, which has no form to show a failure in. */
  toastFailure?: boolean;
}

/** Runs a mutation of one field, whose selection includes `__typename ...Failure`. */
export function useAction<
  Data extends Record<string, { __typename: string }>,
  Variables extends AnyVariables,
>(mutation: TadaDocumentNode<Data, Variables>, options: ActionOptions = {}): Action<Data, Variables> {
  const errorText = useErrorText();
  const [pending, setPending] = useState(false);
  const [failure, setFailure] = useState<Failure>();

  async function run(variables: Variables): Promise<Success<Data> | undefined> {
    setPending(true);
    setFailure(undefined);
    const { data, error } = await client.mutation<Record<string, Answer>>(mutation, variables);
    const answer = Object.values(data ?? {}).at(0);
    const succeeded = answer && !answer.__typename.endsWith('Error');
    if (succeeded) {
      if (options.refresh !== false) await refresh('all');
    } else {
      const faults = answer?.faults ?? [];
      const message = answer?.message ?? errorText(error);
      setFailure({ type: answer?.__typename ?? 'RequestError', message, faults });
      if (options.toastFailure) toast(faults[0]?.message ?? message, { tone: 'danger' });
    }
    setPending(false);
    return succeeded ? (answer as Success<Data>) : undefined;
  }

  return {
    run,
    pending,
    failure,
    faultAt: (field) => faultAt(failure, field),
    reset: () => setFailure(undefined),
  };
}
