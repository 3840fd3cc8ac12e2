import { createContext, use } from 'react';
import { graphql, type ResultOf } from '../graphql/graphql.ts';

export const viewerQuery = graphql(`
  query Viewer {
    viewer {
      id
      name
      email
      hasPassword
      canCreatePlants
      plants {
        id
        name
        timeZone
        viewerRole
      }
    }
  }
`);

export type Viewer = NonNullable<ResultOf<typeof viewerQuery>['viewer']>;

export const ViewerContext = createContext<Viewer | null>(null);

/** The person who is signed in. */
export function useViewer(): Viewer {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error('useViewer needs <SignedIn> above it.');
  return viewer;
}
