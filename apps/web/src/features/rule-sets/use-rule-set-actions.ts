import { useRouter } from 'next/navigation';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { type Archiving, useArchiving } from '../../graphql/use-archiving.ts';
import { usePlant } from '../../shell/plant.tsx';

export const createRuleSet = graphql(
  `
    mutation CreateRuleSet($plantId: ID!, $input: RuleSetInput!) {
      createRuleSet(plantId: $plantId, input: $input) {
        __typename
        ...Failure
        ... on RuleSet {
          id
        }
      }
    }
  `,
  [failureFragment],
);

const archiveRuleSet = graphql(
  `
    mutation ArchiveRuleSet($id: ID!) {
      archiveRuleSet(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const unarchiveRuleSet = graphql(
  `
    mutation UnarchiveRuleSet($id: ID!) {
      unarchiveRuleSet(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

export function useRuleSetActions(): { archiving: Archiving; open: (ruleSet: { id: string }) => void } {
  const router = useRouter();
  const { path } = usePlant();
  return {
    archiving: useArchiving(archiveRuleSet, unarchiveRuleSet),
    open: ({ id }) => router.push(path(`rule-sets/${id}`)),
  };
}
