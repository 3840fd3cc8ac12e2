import { graphql } from '../../graphql/graphql.ts';

export const installationQuery = graphql(`
  query Installation {
    installation {
      needsSetup
      companySignIn
    }
  }
`);
