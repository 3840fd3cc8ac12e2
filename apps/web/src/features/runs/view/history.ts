import { graphql } from '../../../graphql/graphql.ts';

export const historyPointFragment = graphql(`
  fragment HistoryPoint on ConvergencePoint @_unmask {
    elapsedMs
    generation
    cost
    lowerBound
    fitness
    shortfall
  }
`);
