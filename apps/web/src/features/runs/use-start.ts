import type { TadaDocumentNode } from 'gql.tada';
import { useRouter } from 'next/navigation';
import { useRef, useTransition } from 'react';
import type { Failure } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { newIdempotencyKey } from '../../graphql/idempotency-key.ts';
import { useAction } from '../../graphql/use-action.ts';
import { usePlant } from '../../shell/plant.tsx';
import { runPage } from './run-name.ts';

export const startedFragment = graphql(`
  fragment Started on Run @_unmask {
    id
    kind
  }
`);

interface Start<Variables> {
  /** Resolves to whether the run was made; if so, its page is on its way. */
  run: (variables: Omit<Variables, 'idempotencyKey'>) => Promise<boolean>;
  pending: boolean;
  failure: Failure | undefined;
}

/**
 * Runs a mutation that makes a run, and opens that run. Sending the same request again, as after
 * an answer that was lost on the way, gives the same run.
 */
export function useStart<
  Data extends Record<string, { __typename: string }>,
  Variables extends { idempotencyKey: string },
>(mutation: TadaDocumentNode<Data, Variables>, { toastFailure = false } = {}): Start<Variables> {
  const action = useAction(mutation, { refresh: false, toastFailure });
  const plant = usePlant();
  const router = useRouter();
  const [isOpening, open] = useTransition();
  const last = useRef<{ request: string; key: string }>(undefined);

  async function run(variables: Omit<Variables, 'idempotencyKey'>): Promise<boolean> {
    const request = JSON.stringify(variables);
    if (last.current?.request !== request) last.current = { request, key: newIdempotencyKey() };
    const made = await action.run({ ...variables, idempotencyKey: last.current.key } as Variables);
    if (!made) return false;
    open(() => router.push(plant.path(runPage(made as unknown as ResultOf<typeof startedFragment>))));
    return true;
  }

  return { run, pending: action.pending || isOpening, failure: action.failure };
}
