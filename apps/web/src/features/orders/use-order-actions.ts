import { useRouter } from 'next/navigation';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { type Archiving, useArchiving } from '../../graphql/use-archiving.ts';
import { usePlant } from '../../shell/plant.tsx';
import { useCopyName } from '../editing/name-dialog.tsx';

export const createOrder = graphql(
  `
    mutation CreateOrder($plantId: ID!, $input: OrderInput!) {
      createOrder(plantId: $plantId, input: $input) {
        __typename
        ...Failure
        ... on Order {
          id
        }
      }
    }
  `,
  [failureFragment],
);

export const updateOrder = graphql(
  `
    mutation UpdateOrder($id: ID!, $baseVersion: Int!, $input: OrderInput!) {
      updateOrder(id: $id, baseVersion: $baseVersion, input: $input) {
        __typename
        ...Failure
        ... on Order {
          version
        }
      }
    }
  `,
  [failureFragment],
);

const duplicateOrder = graphql(
  `
    mutation DuplicateOrder($id: ID!, $name: String!) {
      duplicateOrder(id: $id, name: $name) {
        __typename
        ...Failure
        ... on Order {
          id
        }
      }
    }
  `,
  [failureFragment],
);

const archiveOrder = graphql(
  `
    mutation ArchiveOrder($id: ID!) {
      archiveOrder(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const unarchiveOrder = graphql(
  `
    mutation UnarchiveOrder($id: ID!) {
      unarchiveOrder(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

interface OrderActions {
  archiving: Archiving;
  open: (order: { id: string }) => void;
  /** Copies the saved order, and opens the copy. */
  duplicate: (order: { id: string; name: string }) => Promise<void>;
}

export function useOrderActions(): OrderActions {
  const router = useRouter();
  const { path } = usePlant();
  const copyName = useCopyName();
  const duplicating = useAction(duplicateOrder, { refresh: false, toastFailure: true });
  const open = ({ id }: { id: string }): void => router.push(path(`orders/${id}`));
  return {
    archiving: useArchiving(archiveOrder, unarchiveOrder),
    open,
    async duplicate({ id, name }) {
      const copy = await duplicating.run({ id, name: copyName(name) });
      if (copy) open(copy);
    },
  };
}
