import { failureFragment } from '../../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../../graphql/graphql.ts';
import { useData } from '../../../graphql/use-data.ts';
import { usePlant } from '../../../shell/plant.tsx';

const profilesQuery = graphql(`
  query ImportProfiles($plantId: ID!) {
    plant(id: $plantId) {
      importProfiles {
        id
        name
        headers
        savedAt
        downloadPath
      }
    }
  }
`);

export const updateProfile = graphql(
  `
    mutation UpdateImportProfile($id: ID!, $name: String, $content: JSON) {
      updateImportProfile(id: $id, name: $name, content: $content) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

export type Profile = NonNullable<ResultOf<typeof profilesQuery>['plant']>['importProfiles'][number];

/** The plant's import profiles, the latest saved first. */
export function useProfiles(): Profile[] {
  return useData(profilesQuery, { plantId: usePlant().id }).data?.plant?.importProfiles ?? [];
}

/** What the dashboard reads of a profile's `content`. Its words are the command's: `due`, not `DUE`. */
export interface ProfileContent {
  headers: string[];
  options: {
    partsPerSkid?: number;
    quantityUnit?: 'skids' | 'parts';
    dayColumns?: 'due' | 'sum' | 'first';
    priorities?: 'weights' | 'ranks';
    dateOrder?: string;
    dateSystem?: string;
    keepStatuses?: string[];
  };
}

/** Whether a profile has answers that only a plan has a use for. */
export function isForPlans({
  dayColumns,
  priorities,
  dateOrder,
  dateSystem,
}: ProfileContent['options']): boolean {
  return dayColumns === 'due' || Boolean(priorities ?? dateOrder ?? dateSystem);
}
